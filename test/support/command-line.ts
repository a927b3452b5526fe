import { spawn } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));
export const binary = path.join(projectRoot, "bin/go2ts.js");

/** An environment in which go2ts can find no Go. */
export const withoutGo = { PATH: "", GOROOT: "", GOENV: "off" };

export interface Options {
  cwd: string;
  input?: string;
  env?: Record<string, string>;
}

export function execute(command: string, args: string[], { cwd, input = "", env }: Options) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const)
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  child.stdin.on("error", () => {}).end(input);
  return new Promise<typeof output & { status: number | null }>((resolve, reject) => {
    child.on("error", reject).on("close", (status) => resolve({ ...output, status }));
  });
}

export const node = (args: string[], options: Options) => execute(process.execPath, args, options);
export const go2ts = (args: string[], options: Options) => node([binary, ...args], options);
