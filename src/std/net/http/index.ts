export { MaxBytesReader, NoBody, noBody } from "./body.ts";
export * from "./client/client.ts";
export { ProxyFromEnvironment, ProxyURL } from "./client/proxy.ts";
export * from "./client/transport.ts";
export * from "./constants.ts";
export {
  Cookie,
  type SameSite,
  SameSite$type,
  SameSiteDefaultMode,
  SameSiteLaxMode,
  SameSiteNoneMode,
  SameSiteStrictMode,
  SetCookie,
} from "./cookie.ts";
export * from "./errors.ts";
export { ServeContent } from "./files/content.ts";
export * from "./files/file-server.ts";
export * from "./files/file-system.ts";
export {
  AllowQuerySemicolons,
  Error,
  HandlerFunc,
  HandlerFunc$type,
  MaxBytesHandler,
  NotFound,
  NotFoundHandler,
  Redirect,
  RedirectHandler,
  StripPrefix,
} from "./handlers.ts";
export { CanonicalHeaderKey, Header, Header$type, ParseHTTPVersion, ParseTime } from "./header.ts";
export {
  type CloseNotifier,
  CloseNotifier$type,
  type CookieJar,
  CookieJar$type,
  type Flusher,
  Flusher$type,
  type Handler,
  Handler$type,
  type Hijacker,
  Hijacker$type,
  type Pusher,
  Pusher$type,
  PushOptions,
  type ResponseWriter,
  ResponseWriter$type,
  type RoundTripper,
  RoundTripper$type,
} from "./interfaces.ts";
export { NewRequest, NewRequestWithContext } from "./new-request.ts";
export { ParseCookie, ParseSetCookie } from "./parse-cookies.ts";
export { connectionState, Request } from "./request.ts";
export * from "./response.ts";
export * from "./routing/mux.ts";
export * from "./server/conn-state.ts";
export * from "./server/context-keys.ts";
export * from "./server/controller.ts";
export * from "./server/server.ts";
export * from "./server/timeout.ts";
export { DetectContentType } from "./sniff.ts";
export { StatusText } from "./status.ts";
export * from "./wire/read.ts";
export { fileHeader, multipartForm, type uploadedFile, uploadedFile$type } from "./uploads.ts";
