// Orders the checker's work. A declaration is worked out when it is first needed, so the order of the
// source does not matter, and needing one that is under way is a cycle.
import type { GoObject } from "../objects.ts";
import type { Place, Reporter } from "../report/reporter.ts";
import { reportCycle } from "./cycles.ts";

interface Task {
  at: Place;
  run: () => void;
}

export class Agenda {
  readonly #reporter: Reporter;
  readonly #underWay: GoObject[] = [];
  readonly #later: Task[] = [];
  readonly #last: Task[] = [];

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  /** Has `work` run when any of the objects, which it declares together, is first needed. */
  onDemand(objects: GoObject[], work: () => void): void {
    let depth: number | undefined;
    let reported = false;
    const resolve = (object: GoObject): void => {
      if (depth !== undefined) {
        // A signature may mention its own function, as the operand of `unsafe.Sizeof`.
        if (object.kind === "func") return;
        if (!reported) reportCycle(this.#reporter, this.#underWay.slice(depth));
        reported = true;
        return;
      }
      depth = this.#underWay.push(object) - 1;
      try {
        work();
      } finally {
        this.#underWay.length = depth;
        for (const each of objects) each.resolve = undefined;
      }
    };
    for (const object of objects) object.resolve = () => resolve(object);
  }

  /** For work that needs every package-level declaration to be known. */
  later(at: Place, run: () => void): void {
    this.#later.push({ at, run });
  }

  /** For rules that Go applies only to an otherwise correct package. */
  last(at: Place, run: () => void): void {
    this.#last.push({ at, run });
  }

  /** Runs a piece of work, and turns running out of stack into an error at its place. */
  now(at: Place, run: () => void): void {
    try {
      run();
    } catch (error) {
      if (!(error instanceof RangeError) || !error.message.includes("call stack")) throw error;
      this.#reporter.error(
        at,
        "go2ts cannot check a declaration that is nested so deeply, or depends on so long a chain of others",
      );
    }
  }

  runLater(): void {
    // Tasks add further tasks, which the loop reaches too.
    for (const { at, run } of this.#later) this.now(at, run);
    this.#later.length = 0;
  }

  runLast(): void {
    for (const { at, run } of this.#last) this.now(at, run);
  }
}
