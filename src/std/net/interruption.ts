// The errors with which waiting on the network ends early.

import * as $ from "../../runtime/index.ts";
import { signatures } from "../internal/signatures.ts";
import { errorMethods } from "./errors.ts";

export class Interruption extends $.Struct {
  static $type: $.Type<Interruption> = /* @__PURE__ */ $.struct("net.interruption", Interruption, () => ({
    fields: { text: $.string, isTimeout: $.bool, cause: $.error },
    pointerMethods: { ...errorMethods(), ...signatures("Is", [$.error], [$.bool]) },
  }));

  text: string;
  isTimeout: boolean;
  cause: $.error;

  constructor(init: Partial<Interruption> = {}) {
    super();
    this.text = init.text ?? "";
    this.isTimeout = init.isTimeout ?? false;
    this.cause = init.cause ?? null;
  }

  Error(): string {
    return this.text;
  }

  Is(target: $.error): boolean {
    return this.cause !== null && $.equal(target, this.cause);
  }

  Temporary(): boolean {
    return this.isTimeout;
  }

  Timeout(): boolean {
    return this.isTimeout;
  }
}

export const ErrClosed: $.error = /* @__PURE__ */ new Interruption({
  text: "use of closed network connection",
});
