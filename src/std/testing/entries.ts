// The lists that a generated main passes to MainStart.
import * as $ from "../../runtime/index.ts";
import { B } from "./benchmark.ts";
import { F } from "./fuzz.ts";
import { T } from "./test.ts";

export class InternalTest extends $.Struct {
  static $type: $.Type<InternalTest> = /* @__PURE__ */ $.struct("testing.InternalTest", InternalTest, () => ({
    fields: { Name: $.string, F: $.funcOf([T.$type.ptr], []) },
  }));

  Name = "";
  F: ((t: T) => $.Awaitable<void>) | null = null;

  constructor(init: Partial<InternalTest> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class InternalBenchmark extends $.Struct {
  static $type: $.Type<InternalBenchmark> = /* @__PURE__ */ $.struct(
    "testing.InternalBenchmark",
    InternalBenchmark,
    () => ({
      fields: { Name: $.string, F: $.funcOf([B.$type.ptr], []) },
    }),
  );

  Name = "";
  F: ((b: B) => $.Awaitable<void>) | null = null;

  constructor(init: Partial<InternalBenchmark> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class InternalFuzzTarget extends $.Struct {
  static $type: $.Type<InternalFuzzTarget> = /* @__PURE__ */ $.struct(
    "testing.InternalFuzzTarget",
    InternalFuzzTarget,
    () => ({
      fields: { Name: $.string, Fn: $.funcOf([F.$type.ptr], []) },
    }),
  );

  Name = "";
  Fn: ((f: F) => $.Awaitable<void>) | null = null;

  constructor(init: Partial<InternalFuzzTarget> = {}) {
    super();
    Object.assign(this, init);
  }
}

export class InternalExample extends $.Struct {
  static $type: $.Type<InternalExample> = /* @__PURE__ */ $.struct(
    "testing.InternalExample",
    InternalExample,
    () => ({
      fields: { Name: $.string, F: $.funcOf([], []), Output: $.string, Unordered: $.bool },
    }),
  );

  Name = "";
  F: (() => $.Awaitable<void>) | null = null;
  Output = "";
  Unordered = false;

  constructor(init: Partial<InternalExample> = {}) {
    super();
    Object.assign(this, init);
  }
}
