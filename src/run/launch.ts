import os from "node:os";
import path from "node:path";
import { SHARE_ENV, Worker } from "node:worker_threads";
import type { Executable } from "../compile/executable.ts";
import { distDir } from "../load/installation.ts";
import { relaySignals } from "./signals.ts";

export interface Launch {
  executable: Executable;
  /** What the program sees as `os.Args[0]`. */
  name: string;
  args: string[];
  /** Under `go2ts test`, the file that starts the program again. */
  testBinary?: string;
}

const MEGABYTE = 1 << 20;
/** Room for a million frames of a function with dozens of variables. */
const STACK_MB = 400;
/** Go's status for a fatal error. */
const FATAL = 2;

/** Runs a program on a thread, because the main one has too small a stack. Gives its exit status. */
export function launch(workerData: Launch): Promise<number> {
  const resourceLimits = {
    stackSizeMb: STACK_MB,
    maxYoungGenerationSizeMb: 192,
    maxOldGenerationSizeMb: Math.floor(os.totalmem() / MEGABYTE / 2),
  };
  const worker = new Worker(path.join(distDir, "program-thread.js"), {
    workerData: { ...workerData, relaysSignals: true },
    resourceLimits,
    env: SHARE_ENV,
    // The library hands descriptors to sockets, and Node would warn when their numbers come round again.
    trackUnmanagedFds: false,
  });
  relaySignals(worker);
  return new Promise((resolve) => {
    worker.on("exit", resolve).on("error", (error: NodeJS.ErrnoException) => {
      const text =
        error.code === "ERR_WORKER_OUT_OF_MEMORY" ? "runtime: out of memory" : (error.stack ?? String(error));
      process.stderr.write(`fatal error: ${text}\n`);
      resolve(FATAL);
    });
  });
}
