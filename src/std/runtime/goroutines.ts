import { host } from "../../runtime/host.ts";
import { Goexit as Exit } from "../../runtime/panics/fatal.ts";
import { goroutineCount, yieldTurn } from "../../runtime/tasks/scheduler.ts";
import { counts } from "../internal/runtime-counts.ts";

export function Gosched(): void {
  return yieldTurn() as unknown as void;
}

export function Goexit(): void {
  throw new Exit();
}

export function NumGoroutine(): number {
  return 1 + goroutineCount() + counts.coroutines;
}

/** Goroutines share one thread whatever this says. */
let processors = 1;

export function GOMAXPROCS(n: number): number {
  const previous = processors;
  if (n > 0) processors = n;
  return previous;
}

export function SetDefaultGOMAXPROCS(): void {
  processors = 1;
}

export function NumCPU(): number {
  return 1;
}

export function NumCgoCall(): bigint {
  return 0n;
}

export function LockOSThread(): void {}

export function UnlockOSThread(): void {}

/** `go2ts run` and `go2ts test` supply the installation, as Go's linker does. */
export function GOROOT(): string {
  const hooks = globalThis as Record<symbol, (() => string | undefined) | undefined>;
  return host().env.GOROOT || (hooks[Symbol.for("go2ts.goroot")]?.() ?? "");
}
