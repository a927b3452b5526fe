import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { errno } from "../syscall/errno.ts";
import { Getenv as LookupEnv } from "../syscall/process.ts";
import { NewSyscallError } from "./errors.ts";

export { LookupEnv };

export function Getenv(key: string): string {
  return LookupEnv(key)[0];
}

export function Setenv(key: string, value: string): $.error {
  if (/^$|[=\0]/.test(key) || value.includes("\0")) return NewSyscallError("setenv", errno("EINVAL"));
  host().env[key] = value;
  return null;
}

export function Unsetenv(key: string): $.error {
  delete host().env[key];
  return null;
}

export function Clearenv(): void {
  Object.keys(host().env).forEach(Unsetenv);
}

export function Environ(): $.Slice<string> {
  return $.slice(Object.entries(host().env).map(([key, value]) => `${key}=${value}`));
}

export function Expand(s: string, mapping: ((name: string) => $.Awaitable<string>) | null): string {
  // Text and references alternate. An empty or unclosed brace is dropped.
  const parts = s.split(/\$(\{[^}]*\}|\{|[*#$@!?\d-]|\w+)/);
  return $.drive(function* (): $.Task<string> {
    let expanded = parts[0];
    for (let i = 1; i < parts.length; i += 2) {
      const name = parts[i].replace(/^\{|\}$/g, "");
      expanded = $.concat(expanded, name && (yield* $.wait(mapping!(name))), parts[i + 1]);
    }
    return expanded;
  });
}

export function ExpandEnv(s: string): string {
  return Expand(s, Getenv);
}

export function TempDir(): string {
  const onWindows = host().process?.platform === "win32";
  return Getenv("TMPDIR") || (onWindows && Getenv("TEMP").replaceAll("\\", "/")) || "/tmp";
}

export function UserHomeDir(): [dir: string, err: $.error] {
  const home = Getenv(host().process?.platform === "win32" ? "USERPROFILE" : "HOME");
  return [home, home ? null : New("$HOME is not defined")];
}

export function UserCacheDir(): [dir: string, err: $.error] {
  return userFolder("XDG_CACHE_HOME", ".cache");
}

export function UserConfigDir(): [dir: string, err: $.error] {
  return userFolder("XDG_CONFIG_HOME", ".config");
}

function userFolder(variable: string, inHome: string): [string, $.error] {
  const chosen = Getenv(variable);
  if (chosen) return chosen.startsWith("/") ? [chosen, null] : ["", New(`path in $${variable} is relative`)];
  const [home] = UserHomeDir();
  return home ? [`${home}/${inHome}`, null] : ["", New(`neither $${variable} nor $HOME are defined`)];
}
