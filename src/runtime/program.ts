// The runtime as a `main` package imports it, which makes the process a Go program. It must come before any package.
import { host } from "./host.ts";
import { crash, exitStatus, Fatal, Goexit, onCrash } from "./panics/fatal.ts";
import { crashReport } from "./panics/report.ts";
import { enterMain, goroutineCount, pendingInitialization } from "./tasks/scheduler.ts";

export * from "./index.ts";

interface ProcessEvents {
  on(event: string, listener: (thrown: unknown) => void): void;
}

const crashStatus = 2;
const tracedFrames = 50;

let mainHasExited = false;
let ending = false;

function end(status: number, report = ""): void {
  if (ending) return;
  ending = true;
  if (report !== "") host().write(2, report);
  host().flush();
  if (host().process) host().exit(status);
}

function die(thrown: unknown): void {
  const failed = (): void => end(crashStatus, "fatal error: panic while printing panic value\n");
  let report: string | Promise<string>;
  try {
    report = crashReport(thrown);
  } catch {
    return failed();
  }
  if (typeof report === "string") end(crashStatus, report);
  else report.then((text) => end(crashStatus, text), failed);
}

/** The event loop has nothing left that could wake a goroutine. */
function reportDeadlock(): void {
  const cause =
    mainHasExited && goroutineCount() === 0
      ? "no goroutines (main called runtime.Goexit)"
      : "all goroutines are asleep";
  crash(Object.assign(new Fatal(`${cause} - deadlock!`), { stack: "" }));
}

function mainFailed(thrown: unknown): void {
  if (!(thrown instanceof Goexit)) return crash(thrown);
  // Goroutines that are ready have already asked for the host's next turn.
  mainHasExited = true;
}

export function run(main: () => unknown, { concurrent = false }: { concurrent?: boolean } = {}): void {
  enterMain(concurrent);
  try {
    const result = pendingInitialization()?.then(main) ?? main();
    if (result instanceof Promise) result.then(() => end(exitStatus), mainFailed);
    else end(exitStatus);
  } catch (thrown) {
    mainFailed(thrown);
  }
}

/** Each index and each division is a small call, so V8's usual budget for inlining runs out inside one hot loop. */
function raiseInliningBudget(): void {
  const { versions } = (host().process ?? {}) as { versions?: Record<string, string> };
  // Other versions and other hosts might complain of the flag.
  if (!versions || versions.bun || versions.deno || !/^1[1-4]\./.test(versions.v8)) return;
  const v8 = host().module<{ setFlagsFromString(flags: string): void }>("v8")!;
  v8.setFlagsFromString("--max-inlined-bytecode-size-cumulative=3000");
}

function takeOverProcess(): void {
  raiseInliningBudget();
  host().ownsProcess = true;
  (Error as { stackTraceLimit?: number }).stackTraceLimit = tracedFrames;
  onCrash(die);
  enterMain(false);
  const process = host().process as ProcessEvents | undefined;
  process?.on("uncaughtException", mainFailed);
  process?.on("unhandledRejection", mainFailed);
  process?.on("beforeExit", reportDeadlock);
}

takeOverProcess();
