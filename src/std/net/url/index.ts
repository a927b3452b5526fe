export * from "./errors.ts";
export { PathEscape, PathUnescape, QueryEscape, QueryUnescape } from "./escape.ts";
export { Parse, ParseRequestURI } from "./parse.ts";
export { JoinPath, URL } from "./url.ts";
export * from "./userinfo.ts";
export * from "./values.ts";
