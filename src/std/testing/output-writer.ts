import * as $ from "../../runtime/index.ts";
import type { Common } from "./common.ts";

/** Adds to a test's log a line at a time. */
export class outputWriter extends $.Struct {
  static $type: $.Type<outputWriter> = /* @__PURE__ */ $.struct("testing.outputWriter", outputWriter, () => ({
    pointerMethods: { Write: $.funcOf([$.byte.slice], [$.int, $.error]) },
  }));

  private readonly test: Common | null;
  private partial = "";

  constructor(test: Common | null = null) {
    super();
    this.test = test;
  }

  Write(p: $.Slice<number>): [n: number, err: $.error] {
    const text = $.concat(this.partial, $.fromBytes(p));
    const end = text.lastIndexOf("\n") + 1;
    this.partial = text.slice(end);
    if (end > 0) this.test!.write(text.slice(0, end));
    return [p.length, null];
  }

  flush(): void {
    if (this.partial !== "") this.Write($.toBytes("\n"));
  }
}
