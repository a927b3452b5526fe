// What to tell the user when the Go that a build asks for or reads is not one that go2ts follows.
import path from "node:path";
import type { Problem } from "../syntax/problem.ts";
import { NO_POS, type Pos } from "../syntax/source.ts";
import type { LoadContext } from "./context.ts";
import { displayPath, within } from "./paths.ts";
import { minorOf, NEWEST_RELEASE, OLDEST_RELEASE, SUPPORTED_RELEASES } from "./releases.ts";
import type { GoLine } from "./toolchain.ts";

function positionOf({ cwd, sources }: LoadContext, { file, text, offset }: GoLine): Pos {
  return sources.add(displayPath(cwd, file), text).base + offset;
}

function newerLanguage(context: LoadContext, failed: boolean): Problem | undefined {
  const { goLine } = context.toolchain;
  if (!goLine || minorOf(goLine.version)! <= NEWEST_RELEASE) return undefined;
  const outcome = failed ? "which may be why it fails" : `and compiles it as Go 1.${NEWEST_RELEASE}`;
  const message = `this module is for Go ${goLine.version}; go2ts knows Go up to 1.${NEWEST_RELEASE}, ${outcome}`;
  return { severity: "note", pos: positionOf(context, goLine), message };
}

function otherInstallation({ toolchain, disk }: LoadContext, failed: boolean): Problem | undefined {
  const { installation, absent, release } = toolchain;
  if (!installation) return undefined;
  const { root, version } = installation;
  const minor = minorOf(version) ?? 0;
  const sourceDir = path.join(root, "src");
  const wasRead = disk.touched("read").some((file) => within(sourceDir, file) !== undefined);
  const isSupported = minor >= OLDEST_RELEASE && minor <= NEWEST_RELEASE;
  // A failure may be for want of a package that only the wanted release has.
  const wasSought = disk.observations.some(([, file]) => within(sourceDir, file) !== undefined);
  const note = (wanted: string, hint: string): Problem => ({
    severity: "note",
    pos: NO_POS,
    message: `${wanted}, but standard packages are read from ${version || "an unknown version"} in ${root}`,
    hint,
  });
  if (!wasRead && !(failed && wasSought)) return undefined;
  if (absent) return note(`GOTOOLCHAIN names ${absent}`, "run `go version` once to download it");
  const advice = "put it on PATH, set GOROOT, or name it in GOTOOLCHAIN and run `go version` once";
  if (!isSupported) return note(`go2ts is made for ${SUPPORTED_RELEASES}`, `install one of those: ${advice}`);
  if (failed && minor < release)
    return note(`this module needs Go 1.${release}`, `install Go 1.${release}: ${advice}`);
  return undefined;
}

/** Once the build has ended. */
export function toolchainNotes(context: LoadContext, failed: boolean): Problem[] {
  return [newerLanguage(context, failed), otherInstallation(context, failed)].filter(
    (note) => note !== undefined,
  );
}
