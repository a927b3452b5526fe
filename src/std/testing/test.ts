import * as $ from "../../runtime/index.ts";
import { Time } from "../time/index.ts";
import { Common } from "./common.ts";
import { Execution } from "./execution.ts";
import type { Names } from "./names.ts";
import { options } from "./options.ts";
import { announce, returnTo, verbosity } from "./output.ts";
import { commonMethods } from "./tb.ts";

/** One pass over a package's tests. */
export interface Suite {
  readonly names: Names;
  readonly deadline: Time | undefined;
  ran: boolean;
  /** The unnamed parent of the top-level tests. */
  readonly root: Common;
}

/** A test or fuzz target, which can have subtests. */
export class Parent extends Common {
  suite!: Suite;
  execution!: Execution;

  /** Runs a child, unless the flags leave it out. */
  async start<C extends Parent>(child: C, name: string, body: (child: C) => unknown): Promise<boolean> {
    const { suite } = this;
    child.name = this.name === "" ? name : suite.names.subtest(this.name, name);
    if (!suite.names.selects(child.name) || (options.failfast && suite.root.failed)) return true;
    suite.ran = true;
    child.suite = suite;
    child.creation = new Error();
    child.execution = new Execution(child, this.execution);
    if (verbosity.isOn) announce(child.name, `=== RUN   ${child.name}\n`);
    await child.execution.run(() => body(child));
    returnTo(this.name);
    return !child.failed;
  }
}

export class T extends Parent {
  static $type: $.Type<T> = /* @__PURE__ */ $.struct("testing.T", T, () => ({
    layout: { size: 24 },
    fields: { name: $.string },
    pointerMethods: {
      ...commonMethods(),
      Deadline: $.funcOf([], [Time.$type, $.bool]),
      Parallel: $.funcOf([], []),
      Run: $.funcOf([$.string, $.funcOf([T.$type.ptr], [])], [$.bool]),
    },
  }));

  constructor(_init: Partial<T> = {}) {
    super();
  }

  Deadline(): [deadline: Time, ok: boolean] {
    const { deadline } = this.suite;
    return [deadline?.clone() ?? new Time(), deadline !== undefined];
  }

  Parallel(): void {
    return this.execution.parallel() as unknown as void;
  }

  Run(name: string, f: ((t: T) => $.Awaitable<void>) | null): boolean {
    return this.start(new T(), name, f!) as unknown as boolean;
  }
}
