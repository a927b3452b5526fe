import { spawn } from "node:child_process";
import path from "node:path";
import { distDir } from "../load/installation.ts";
import type { Launch } from "./launch.ts";

export interface SpawnOptions {
  cwd: string;
  input?: string | Uint8Array;
  /** The program is killed after this many milliseconds. */
  timeLimit?: number;
  onOutput(data: Buffer, stream: "stdout" | "stderr"): void;
  /** Whether standard error goes down the same pipe as standard output, which keeps their order. */
  mergeStreams?: boolean;
}

/** How long to wait for output that a program's own children may be holding open. */
const DRAIN_TIME = 2000;

/** Runs a program in a process of its own. Gives its exit status, or the signal that killed it. */
export function spawnProgram(launch: Launch, options: SpawnOptions): Promise<number | NodeJS.Signals> {
  const { cwd, input, timeLimit, onOutput, mergeStreams } = options;
  const command = [process.execPath, path.join(distDir, "program-process.js")];
  // Node cannot give one pipe to two descriptors, but a shell can.
  if (mergeStreams && process.platform !== "win32") command.unshift("/bin/sh", "-c", 'exec "$0" "$@" 2>&1');
  const child = spawn(command[0], command.slice(1), {
    cwd,
    env: { ...process.env, PWD: cwd },

    stdio: [input === undefined ? "ignore" : "pipe", "pipe", "pipe", "ipc"],
    timeout: timeLimit,
    killSignal: "SIGKILL",
  });
  child.send(launch, () => {});
  child.stdin?.on("error", () => {}).end(input);
  for (const stream of ["stdout", "stderr"] as const)
    child[stream]!.on("data", (data: Buffer) => onOutput(data, stream));
  child.on("exit", () =>
    setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe!.destroy()), DRAIN_TIME).unref(),
  );
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => resolve(status ?? signal!));
  });
}
