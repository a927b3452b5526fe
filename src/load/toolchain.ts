// Which Go installation a build reads, and which release it follows. It chooses as the go command does
// (https://go.dev/doc/toolchain), but only among the toolchains that are already on the disk.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { findGoRoot, goSetting, isGoRoot, moduleCacheDir } from "./go-environment.ts";
import { ancestors } from "./paths.ts";
import { compareGoVersions, minorOf, NEWEST_RELEASE, OLDEST_RELEASE } from "./releases.ts";

export interface Installation {
  root: string;
  /** Such as `go1.27.3`. Empty if it does not say. */
  version: string;
}

/** The `go` line of the main module or workspace. */
export interface GoLine {
  file: string;
  text: string;
  offset: number;
  version: string;
}

export interface Toolchain {
  installation?: Installation;
  goLine?: GoLine;
  /** The toolchain that GOTOOLCHAIN names, if it is not on the disk. */
  absent?: string;
  /** The release whose build tags hold, and whose behaviour the bundled packages have. */
  release: number;
}

/** A file that cannot be read says nothing here; loading reports it. */
function textOf(file: string): string | undefined {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
}

function installationAt(root: string): Installation {
  const stated = /go1\.\S+/.exec(textOf(path.join(root, "VERSION")) ?? "")?.[0];
  // A build from Go's repository has no VERSION file.
  const source = stated ? undefined : textOf(path.join(root, "src/internal/goversion/goversion.go"));
  const minor = /const Version = (\d+)/.exec(source ?? "")?.[1];
  return { root, version: stated ?? (minor ? `go1.${minor}` : "") };
}

/** Those that the go command or golang.org/dl has downloaded, newest first. */
function downloaded(): Installation[] {
  const under = (dir: string, prefix: string): string[] =>
    (fs.existsSync(dir) ? fs.readdirSync(dir) : [])
      .filter((name) => name.startsWith(prefix))
      .map((name) => path.join(dir, name));
  return [
    ...under(path.join(moduleCacheDir(), "golang.org"), "toolchain@"),
    ...under(path.join(os.homedir(), "sdk"), "go1"),
  ]
    .filter(isGoRoot)
    .map(installationAt)
    .sort((a, b) => compareGoVersions(b.version, a.version));
}

function settingsFile(dir: string): string | undefined {
  const nearest = (name: string): string | undefined =>
    ancestors(dir)
      .map((ancestor) => path.join(ancestor, name))
      .find((file) => fs.existsSync(file));
  const stated = goSetting("GOWORK") ?? "auto";
  const work = stated === "auto" ? nearest("go.work") : stated === "off" ? undefined : stated;
  return work ?? nearest("go.mod");
}

function wantedBy(dir: string): { goLine?: GoLine; toolchain?: string } {
  const file = settingsFile(dir);
  const text = file && textOf(file);
  if (!text) return {};
  const line = /^[ \t]*go[ \t]+"?(1\.\d[\w.]*)/m.exec(text);
  return {
    goLine: line ? { file, text, offset: line.index, version: line[1] } : undefined,
    toolchain: /^[ \t]*toolchain[ \t]+"?(go1[\w.-]+|default)/m.exec(text)?.[1],
  };
}

function toolchainSetting(local: Installation | undefined): string {
  const defaults = local && textOf(path.join(local.root, "go.env"));
  return goSetting("GOTOOLCHAIN") ?? /^GOTOOLCHAIN=(\S+)/m.exec(defaults ?? "")?.[1] ?? "local";
}

/** The downloaded one of that version, or else the newest later one of the same release. */
function upgrade(version: string): Installation | undefined {
  const fitting = downloaded().filter(
    (found) => minorOf(found.version) === minorOf(version) && compareGoVersions(found.version, version) >= 0,
  );
  return fitting.find((found) => compareGoVersions(found.version, version) === 0) ?? fitting[0];
}

/** For a build whose main module holds `dir`. */
export function findToolchain(dir: string): Toolchain {
  const localRoot = findGoRoot();
  const local = localRoot === undefined ? undefined : installationAt(localRoot);
  const { goLine, toolchain } = wantedBy(dir);
  const setting = toolchainSetting(local);
  const named = /^go1[^+]*/.exec(setting)?.[0];
  const switched =
    named && named !== local?.version ? downloaded().find(({ version }) => version === named) : local;
  let installation = switched ?? local;
  if (/(^|\+)(auto|path)$/.test(setting) && toolchain !== "default") {
    for (const wanted of [goLine?.version, toolchain]) {
      if (wanted && compareGoVersions(wanted, installation?.version ?? "") > 0)
        installation = upgrade(wanted) ?? installation;
    }
  }
  const minors = [installation?.version, goLine?.version, named].map((version) => minorOf(version) ?? 0);
  const release = Math.min(Math.max(OLDEST_RELEASE, ...minors), NEWEST_RELEASE);
  return { installation, goLine, absent: switched ? undefined : named, release };
}

/** The language of a file that belongs to no module. */
export function defaultLanguage({ installation, release }: Toolchain): number {
  return installation ? release : NEWEST_RELEASE;
}
