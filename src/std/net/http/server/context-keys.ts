import * as $ from "../../../../runtime/index.ts";
import { signatures } from "../../../internal/signatures.ts";

export class contextKey extends $.Struct {
  static $type: $.Type<contextKey> = /* @__PURE__ */ $.struct("net/http.contextKey", contextKey, () => ({
    fields: { name: $.string },
    pointerMethods: signatures("String", [], [$.string]),
  }));

  name: string;

  constructor(init: Partial<contextKey> = {}) {
    super();
    this.name = init.name ?? "";
  }

  String(): string {
    return `net/http context value ${this.name}`;
  }
}

export const ServerContextKey: contextKey = /* @__PURE__ */ new contextKey({ name: "http-server" });
export const LocalAddrContextKey: contextKey = /* @__PURE__ */ new contextKey({ name: "local-addr" });
