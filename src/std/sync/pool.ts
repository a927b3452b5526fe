import * as $ from "../../runtime/index.ts";
import { counts } from "../internal/runtime-counts.ts";

/** No collector trims a pool here, so it drops what comes beyond this. */
const mostItems = 1024;

export class Pool extends $.Struct {
  static $type: $.Type<Pool> = /* @__PURE__ */ $.struct("sync.Pool", Pool, () => ({
    layout: { size: 40 },
    fields: { New: $.funcOf([], [$.any]) },
    pointerMethods: { Get: $.funcOf([], [$.any]), Put: $.funcOf([$.any], []) },
  }));

  New: (() => unknown) | null;
  /** As in Go, the first item put is the first taken, and the rest are a stack. */
  private first: unknown = null;
  private rest: unknown[] | null = null;
  private lastPutAt = 0;

  constructor(init: Partial<Pool> = {}) {
    super();
    this.New = init.New ?? null;
  }

  Get(): unknown {
    this.expire();
    const item = this.first ?? this.rest?.pop() ?? null;
    this.first = null;
    return item ?? (this.New === null ? null : this.New());
  }

  Put(x: unknown): void {
    if (x === null) return;
    this.expire();
    this.lastPutAt = counts.collections;
    if (this.first === null) this.first = x;
    else if ((this.rest ??= []).length < mostItems) this.rest.push(x);
  }

  private expire(): void {
    if (counts.collections - this.lastPutAt >= 2) this.first = this.rest = null;
  }
}
