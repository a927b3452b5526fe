import * as $ from "../../../runtime/index.ts";
import type { Context } from "../../context/index.ts";
import { Is } from "../../errors/index.ts";
import { Errorf } from "../../fmt/index.ts";
import type { Child } from "../child.ts";
import { ErrProcessDone } from "../errors.ts";
import type { Cmd } from "./command.ts";
import { ErrWaitDelay } from "./errors.ts";

/** Applies a command's context and WaitDelay to its running process. */
export class Supervisor {
  private readonly command: Cmd;
  private readonly child: Child;
  private readonly exited = $.makeChan($.bool);
  private readonly interruption = $.makeChan($.error, 1);
  private cancelDelay: (() => void) | undefined;
  private isOverdue = false;

  constructor(command: Cmd, child: Child) {
    this.command = command;
    this.child = child;
    const { context } = command;
    if (context === null) this.interruption.send(null);
    else $.go(() => $.after($.drive(this.watch(context)), (err) => this.interruption.send(err)));
  }

  /** Once the process has exited: what Wait reports if its status was 0. */
  *finish(): $.Task<$.error> {
    this.exited.close();
    const interruption = yield* $.wait(this.interruption.receive());
    this.startDelay();
    const copyError = yield* this.child.streams.finish();
    this.cancelDelay?.();
    return interruption ?? (this.isOverdue ? ErrWaitDelay : copyError);
  }

  private *watch(context: Context): $.Task<$.error> {
    const done = yield* $.wait(context.Done());
    const { index } = yield* $.wait($.select([done.receiving(), this.exited.receiving()]));
    if (index === 1) return null;
    this.startDelay();
    if (this.command.Cancel === null) return null;
    const err = yield* $.wait(this.command.Cancel());
    if (err === null) return yield* $.wait(context.Err());
    return (yield* $.wait(Is(err, ErrProcessDone)))
      ? null
      : yield* $.wait(Errorf("exec: canceling Cmd: %w", err));
  }

  private startDelay(): void {
    if (this.command.WaitDelay === 0n) return;
    this.cancelDelay ??= $.startTimer(Number(this.command.WaitDelay) / 1e6, () => {
      this.isOverdue = true;
      this.command.Process!.Kill();
      this.child.streams.abandon();
    });
  }
}
