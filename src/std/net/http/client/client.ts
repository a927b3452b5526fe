import * as $ from "../../../../runtime/index.ts";
import { signatures } from "../../../internal/signatures.ts";
import * as io from "../../../io/index.ts";
import * as strings from "../../../strings/index.ts";
import * as time from "../../../time/index.ts";
import * as url from "../../url/index.ts";
import { Header } from "../header.ts";
import { type CookieJar, CookieJar$type, type RoundTripper, RoundTripper$type } from "../interfaces.ts";
import { NewRequest } from "../new-request.ts";
import { Request } from "../request.ts";
import { Response } from "../response.ts";
import { perform } from "./perform.ts";
import { DefaultTransport } from "./transport.ts";

type Result = [resp: Response | null, err: $.error];

export class Client extends $.Struct {
  static $type: $.Type<Client> = /* @__PURE__ */ $.struct("net/http.Client", Client, () => ({
    fields: {
      Transport: RoundTripper$type,
      CheckRedirect: $.funcOf([Request.$type.ptr, Request.$type.ptr.slice], [$.error]),
      Jar: CookieJar$type,
      Timeout: time.Duration$type,
    },
    pointerMethods: {
      ...signatures("CloseIdleConnections", [], []),
      ...signatures("Do", [Request.$type.ptr], [Response.$type.ptr, $.error]),
      ...signatures("Get Head", [$.string], [Response.$type.ptr, $.error]),
      ...signatures("Post", [$.string, $.string, io.Reader$type], [Response.$type.ptr, $.error]),
      ...signatures("PostForm", [$.string, url.Values$type], [Response.$type.ptr, $.error]),
    },
  }));

  Transport: RoundTripper | null;
  CheckRedirect: ((req: Request | null, via: $.Slice<Request | null>) => $.Awaitable<$.error>) | null;
  Jar: CookieJar | null;
  Timeout: time.Duration;

  constructor(init: Partial<Client> = {}) {
    super();
    this.Transport = init.Transport ?? null;
    this.CheckRedirect = init.CheckRedirect ?? null;
    this.Jar = init.Jar ?? null;
    this.Timeout = init.Timeout ?? 0n;
  }

  Do(req: Request | null): Result {
    return $.drive(perform(this, req!));
  }

  Get(target: string): Result {
    return this.request("GET", target, null);
  }

  Head(target: string): Result {
    return this.request("HEAD", target, null);
  }

  Post(target: string, contentType: string, body: io.Reader | null): Result {
    return this.request("POST", target, body, contentType);
  }

  PostForm(target: string, data: url.Values): Result {
    return this.Post(target, "application/x-www-form-urlencoded", strings.NewReader(url.Values.Encode(data)));
  }

  CloseIdleConnections(): void {
    const transport = (this.Transport ?? DefaultTransport) as { CloseIdleConnections?(): void } | null;
    return transport?.CloseIdleConnections?.();
  }

  private request(method: string, target: string, body: io.Reader | null, contentType?: string): Result {
    const [req, err] = NewRequest(method, target, body);
    if (req === null) return [null, err];
    if (contentType !== undefined) Header.Set(req.Header, "Content-Type", contentType);
    return this.Do(req);
  }
}

export let DefaultClient: Client | null = /* @__PURE__ */ new Client();

export function set$DefaultClient(value: Client | null): void {
  DefaultClient = value;
}

export function Get(target: string): Result {
  return DefaultClient!.Get(target);
}

export function Head(target: string): Result {
  return DefaultClient!.Head(target);
}

export function Post(target: string, contentType: string, body: io.Reader | null): Result {
  return DefaultClient!.Post(target, contentType, body);
}

export function PostForm(target: string, data: url.Values): Result {
  return DefaultClient!.PostForm(target, data);
}
