// Real Go, for the tests that take it as their judge.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { describe, test } from "vitest";
import { newestGo } from "./newest-go.ts";

const probe = spawnSync("go", ["env", "GOROOT"], { encoding: "utf8" });

export const hasGo = probe.status === 0;
/** Empty without Go. */
export const goRoot = hasGo ? probe.stdout.trim() : "";

if (!hasGo && process.env.CI === "true")
  throw new Error("Go is not on PATH, and CI must run the tests that need it");

/** `test` and `describe` for what needs Go: skipped, visibly, without it. */
export const testWithGo = test.skipIf(!hasGo);
export const describeWithGo = describe.skipIf(!hasGo);

const newestProbe = spawnSync("go", ["version"], { env: { ...process.env, ...newestGo, GOPROXY: "off" } });
const hasNewestGo = newestProbe.status === 0;

if (!hasNewestGo && process.env.CI === "true")
  throw new Error(`${newestGo.GOTOOLCHAIN} has not been downloaded, and CI must run the tests that need it`);

/** For what needs that toolchain, which `GOTOOLCHAIN=… go version` downloads. */
export const testWithNewestGo = test.skipIf(!hasNewestGo);

export interface Finished {
  stdout: string;
  stderr: string;
  status: number | null;
}

/** Builds a program of one file with real Go and runs it. Throws if it does not build. */
export function runGo(source: string, { input = "", args = [] as string[], env = {} } = {}): Finished {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "go2ts-go-"));
  try {
    fs.writeFileSync(path.join(dir, "main.go"), source);
    const options = {
      cwd: dir,
      encoding: "utf8",
      maxBuffer: 1 << 28,
      env: { ...process.env, ...env },
    } as const;
    const build = spawnSync("go", ["build", "-o", "main.exe", "main.go"], options);
    if (build.status !== 0) throw new Error(`go build failed:\n${build.stderr}`);
    const { stdout, stderr, status } = spawnSync(path.join(dir, "main.exe"), args, { ...options, input });
    return { stdout, stderr, status };
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
