// Finds the user's Go installation and module cache, where possible without starting `go`.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

function userConfigDir(): string {
  if (process.platform === "win32") return process.env.APPDATA ?? os.homedir();
  if (process.platform === "darwin") return path.join(os.homedir(), "Library/Application Support");
  return process.env.XDG_CONFIG_HOME || path.join(os.homedir(), ".config");
}

/** A variable from the environment, or as `go env -w` stored it. */
export function goSetting(name: string): string | undefined {
  if (process.env[name]) return process.env[name];
  try {
    const stored = fs.readFileSync(process.env.GOENV || path.join(userConfigDir(), "go/env"), "utf8");
    return new RegExp(`^${name}=(.+?)\\r?$`, "m").exec(stored)?.[1];
  } catch {
    return undefined;
  }
}

export function isGoRoot(dir: string): boolean {
  return dir !== "" && fs.existsSync(path.join(dir, "src/unsafe/unsafe.go"));
}

/** The one on PATH or at GOROOT, which may yet switch to another toolchain. */
export function findGoRoot(): string | undefined {
  const stated = goSetting("GOROOT");
  if (stated) return isGoRoot(stated) ? path.resolve(stated) : undefined;
  // A thread's environment is case-sensitive even on Windows, which spells it `Path`.
  const command = (process.env.PATH ?? process.env.Path ?? "")
    .split(path.delimiter)
    .filter((dir) => path.isAbsolute(dir))
    .map((dir) => path.join(dir, process.platform === "win32" ? "go.exe" : "go"))
    .find((file) => fs.existsSync(file));
  if (!command) return undefined;
  const beside = path.resolve(fs.realpathSync(command), "../..");
  if (isGoRoot(beside)) return beside;
  // A version manager's wrapper. GOTOOLCHAIN keeps it off the network.
  const env = { ...process.env, GOTOOLCHAIN: "local" };
  const reported = spawnSync(command, ["env", "GOROOT"], { env, encoding: "utf8" }).stdout?.trim() ?? "";
  return isGoRoot(reported) ? reported : undefined;
}

export function moduleCacheDir(): string {
  const goPath = goSetting("GOPATH")?.split(path.delimiter)[0] || path.join(os.homedir(), "go");
  return goSetting("GOMODCACHE") ?? path.join(goPath, "pkg/mod");
}
