// The GODEBUG settings that a program starts with: https://go.dev/doc/godebug
import type { Problem } from "../syntax/problem.ts";
import type { Pos } from "../syntax/source.ts";
import { LoadError } from "./load-error.ts";
import type { DebugSetting, ModFile } from "./modules/mod-file.ts";
import type { LoadedFile } from "./program.ts";

/** Only those that are not at the release's own default. */
export type DebugSettings = ReadonlyMap<string, string>;

/** By release, the settings that bring back what it changed. A module for an earlier one starts with them. */
const REVERSALS: Record<number, string> = {
  19: "netedns0=0",
  21: "panicnil=1",
  22: "httplaxcontentlength=1 httpmuxgo121=1 tls10server=1 tlsrsakex=1 tlsunsafeekm=1",
  23: `asynctimerchan=1 gotypesalias=0 httpservecontentkeepheaders=1 tls3des=1 winreadlinkvolume=0 winsymlink=0
       x509keypairleaf=0 x509negativeserial=1`,
  24: `gotestjsonbuildtext=1 httpcookiemaxnum=0 multipathtcp=0 randseednop=0 rsa1024min=0 tlsmlkem=0
       urlmaxqueryparams=0 x509rsacrt=0 x509usepolicies=0`,
  25: "containermaxprocs=0 decoratemappings=0 tlssha1=1 updatemaxprocs=0 x509sha256skid=0",
  26: "cryptocustomrand=1 tlssecpmlkem=0 urlstrictcolons=0",
  27: "tracebacklabels=0 x509sslcertoverrideplatform=0",
};
/** Those that no `go` line implies. */
const OTHERS =
  `allowmultiplevcs dataindependenttiming embedfollowsymlinks execerrdot fips140 fips140ems gocachehash
  gocachetest gocacheverify htmlmetacontenturlescape http2client http2debug http2server httpservecontentmaxranges
  installgoroot jstmpllitinterp multipartmaxheaders multipartmaxparts netdns randautoseed tarinsecurepath
  tlsmaxrsasize x509usefallbackroots zipinsecurepath`.split(/\s+/);
/** The release that dropped each, and with it the old behaviour. */
const REMOVALS = new Map([
  ...["x509sha1", "tlskyber"].map((name) => [name, 24] as const),
  ...[
    "asynctimerchan",
    "gotypesalias",
    "tls10server",
    "tls3des",
    "tlsrsakex",
    "tlsunsafeekm",
    "x509keypairleaf",
  ].map((name) => [name, 27] as const),
]);
/** The values that go2ts can honour, where that is not all. */
const SUPPORTED_VALUES = new Map([
  ["fips140", "off"],
  ["randautoseed", "1"],
  ["httpservecontentmaxranges", "0"],
]);
/** What Go assumes of a module without a `go` line. */
const UNSTATED_GO_VERSION = 16;

const DIRECTIVE = "//go:debug setting";

const split = (text: string): [name: string, value: string] => {
  const at = text.indexOf("=");
  return [text.slice(0, at), text.slice(at + 1)];
};

function impliedBy(goVersion: number, release: number): Map<string, string> {
  const reversals = Object.entries(REVERSALS)
    .filter(([changed]) => goVersion < Number(changed) && Number(changed) <= release)
    .flatMap(([, settings]) => settings.split(/\s+/).map(split));
  return new Map(reversals.filter(([name]) => (REMOVALS.get(name) ?? Infinity) > release));
}

function faultIn(text: string, verb: string, release: number): string | undefined {
  if (!text.includes("=")) return `${verb}: missing key=value`;
  if (/[\s,]/.test(text)) return `${verb}: a key or value contains a space or a comma`;
  const [name, value] = split(text);
  if (name === "default")
    return /^go1(\.\d+\w*){0,2}$/.test(value) ? undefined : "value for default= must be goVERSION";
  const removal = REMOVALS.get(name) ?? Infinity;
  if (removal <= release) {
    const isOld = impliedBy(0, removal - 1).get(name) === value || value === "2";
    return isOld || removal < 27 ? `use of removed ${verb} "${name}"` : undefined;
  }
  if (!OTHERS.includes(name) && !impliedBy(0, release).has(name)) return `unknown ${verb} "${name}"`;
  return undefined;
}

/** The `//go:debug` lines of a main package, or of a package's tests. */
function debugDirectives(files: LoadedFile[]): DebugSetting[] {
  return files.flatMap(({ syntax }) =>
    syntax.comments.flatMap(({ pos, text }) => {
      const setting = pos < syntax.packagePos ? /^\/\/go:debug(?:\s(.*))?$/s.exec(text) : null;
      return setting ? [{ text: (setting[1] ?? "").trim(), locate: (): Pos => pos }] : [];
    }),
  );
}

/** Go rejects these in any package, although it heeds only those of a program. */
export function misusedDebugDirectives(files: LoadedFile[], release: number): Problem[] {
  const seen = new Set<string>();
  return debugDirectives(files).flatMap(({ text, locate }) => {
    const [name] = split(text);
    const message =
      faultIn(text, DIRECTIVE, release) ?? (seen.has(name) && `repeated //go:debug for ${name}`);
    seen.add(name);
    return message ? [{ pos: locate(), message }] : [];
  });
}

/** `top` is go.work, or else the main module's go.mod. */
function debugSettings(top: ModFile | undefined, directives: DebugSetting[], release: number): DebugSettings {
  const stated = new Map<string, string>();
  for (const [verb, settings] of [
    ["godebug", top?.godebug ?? []],
    [DIRECTIVE, directives],
  ] as const) {
    for (const { text, locate } of settings) {
      const fault = faultIn(text, verb, release);
      if (fault) throw new LoadError(fault, { pos: locate() });
      const [name, value] = split(text);
      if ((SUPPORTED_VALUES.get(name) ?? value) !== value)
        throw new LoadError(`the setting ${text} is not supported by go2ts`, { pos: locate() });
      stated.set(name, value);
    }
  }
  const base = stated.has("default")
    ? Number(/^go1\.(\d+)/.exec(stated.get("default")!)?.[1] ?? 0)
    : top
      ? (top.goVersion ?? UNSTATED_GO_VERSION)
      : release;
  stated.delete("default");
  return new Map([...new Map([...impliedBy(base, release), ...stated])].sort());
}

export function spellSettings(settings: Iterable<[string, string]>): string {
  return [...settings].map((setting) => setting.join("=")).join(",");
}

/** Programs that are compiled together share their dependencies, which can have only one set of defaults. */
export function sharedDebugSettings(
  top: ModFile | undefined,
  programs: LoadedFile[][],
  release: number,
): DebugSettings {
  const directives = programs.map(debugDirectives);
  const [first, ...rest] = (programs.length > 0 ? directives : [[]]).map((own) =>
    debugSettings(top, own, release),
  );
  if (rest.every((other) => spellSettings(other) === spellSettings(first))) return first;
  throw new LoadError("go2ts cannot compile programs with different //go:debug settings together", {
    pos: directives.flat()[0].locate(),
    hint: "compile this one on its own, or move the setting to a godebug line in go.mod",
  });
}
