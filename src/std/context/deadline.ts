import * as $ from "../../runtime/index.ts";
import { current } from "../../runtime/tasks/goroutine.ts";
import { currentClock } from "../time/clock.ts";
import { Duration, Now, Time, Until } from "../time/index.ts";
import { cancelCtx, type CancelFunc, WithCancel } from "./cancel.ts";
import {
  Canceled,
  checkParent,
  type Context,
  contextMethods,
  type Deadline,
  DeadlineExceeded,
  describe,
} from "./context.ts";

class timerCtx extends cancelCtx {
  static override $type: $.Type<timerCtx> = /* @__PURE__ */ $.struct("context.timerCtx", timerCtx, () => ({
    fields: { deadline: Time.$type },
    pointerMethods: contextMethods(),
  }));

  deadline: Time = new Time();

  override Deadline(): Deadline {
    return [this.deadline.clone(), true];
  }

  override String(): string {
    const { deadline } = this;
    return $.after(
      describe(this.Context),
      (parent) => `${parent}.WithDeadline(${deadline.String()} [${Duration.String(Until(deadline))}])`,
    );
  }

  expireAt(deadline: Time, cause: $.error): void {
    this.deadline.assign(deadline);
    const expire = (): void => this.cancel(DeadlineExceeded, cause);
    const left = Until(deadline);
    if (left <= 0n) expire();
    if (this.err !== null) return;
    this.onCancel = currentClock().startTimer(left, expire);
    // A bubble's time stands still while its goroutines are busy.
    if (current.bubble) return;
    const due = performance.now() + Number(left) / 1e6;
    this.checkClock = () => void (performance.now() >= due && expire());
  }
}

type Cancellable = [ctx: Context, cancel: CancelFunc];

export function WithDeadlineCause(parent: Context | null, d: Time, cause: $.error): Cancellable {
  return $.drive(function* () {
    const [current, limited] = yield* $.wait(checkParent(parent).Deadline());
    if (limited && current.Before(d)) return yield* $.wait(WithCancel(parent));
    const ctx = yield* new timerCtx(parent).follow();
    ctx.expireAt(d, cause);
    return [ctx, () => ctx.cancel(Canceled, null)];
  });
}

export function WithDeadline(parent: Context | null, d: Time): Cancellable {
  return WithDeadlineCause(parent, d, null);
}

export function WithTimeoutCause(parent: Context | null, timeout: Duration, cause: $.error): Cancellable {
  return WithDeadlineCause(parent, Now().Add(timeout), cause);
}

export function WithTimeout(parent: Context | null, timeout: Duration): Cancellable {
  return WithTimeoutCause(parent, timeout, null);
}
