// From Go 1.27, encoding/json is a layer over encoding/json/v2, and they share types. The bundled encoding/json
// is much smaller and faster, but knows nothing of v2, so a program that meets v2 takes both from the installation.
import type { Problem } from "../syntax/problem.ts";
import type { LoadContext } from "./context.ts";
import { goSetting } from "./go-environment.ts";
import type { LoadedFile } from "./program.ts";
import { minorOf } from "./releases.ts";
import type { Toolchain } from "./toolchain.ts";

export const JSON_PACKAGE = "encoding/json";
const FIRST_WITH_V2 = 27;
const V2_PACKAGES = ["encoding/json/v2", "encoding/json/jsontext"];
/** The options that encoding/json offers for v2, and the options of struct tags that only v2 reads. */
const V2_NAMES =
  /\.(?:DefaultOptionsV1|\w+WithLegacySemantics|Format(?:ByteArrayAsArray|DurationAsNano)|MatchCaseSensitiveDelimiter|Parse\w+WithLooseRFC\d+|UnmarshalArrayFromAnyLength)\b|\bjson\.Options\b/;
const V2_TAGS = /\bjson:\\?"[^"\n]*,(?:embed\b|case:|format:)/;
const V2_METHODS = /\bjson\.(?:RawMessage|Number)\b.*(?:has no field or method|missing method)/;

/** Thrown to have the program loaded again, with encoding/json from the installation. */
export class NeedsInstalledJson extends Error {}

/** Whether the tag `goexperiment.jsonv2` holds. */
export function hasJsonV2({ installation }: Toolchain): boolean {
  const stated = goSetting("GOEXPERIMENT")
    ?.split(",")
    .findLast((name) => /^(no)?jsonv2$/.test(name));
  return stated ? stated === "jsonv2" : (minorOf(installation?.version) ?? 0) >= FIRST_WITH_V2;
}

/** Whether GOEXPERIMENT asks for an encoding/json that is not the release's usual one. */
export function isUnusualJson(toolchain: Toolchain): boolean {
  const { installation } = toolchain;
  return !!installation && hasJsonV2(toolchain) !== (minorOf(installation.version) ?? 0) >= FIRST_WITH_V2;
}

/** Only the installation's `RawMessage` and `Number` have the methods that come from v2. */
export function requireJsonMethods({ installedJson, tags }: LoadContext, problems: Problem[]): void {
  if (installedJson || !tags.has("goexperiment.jsonv2")) return;
  if (problems.some(({ message }) => V2_METHODS.test(message))) throw new NeedsInstalledJson();
}

export function requireFittingJson({ installedJson, tags, sources }: LoadContext, files: LoadedFile[]): void {
  if (installedJson || !tags.has("goexperiment.jsonv2")) return;
  for (const { syntax } of files) {
    const { text } = sources.fileOf(syntax.packagePos)!;
    const imports = (wanted: string): boolean => syntax.imports.some((spec) => spec.path === wanted);
    if (V2_PACKAGES.some(imports) || (imports(JSON_PACKAGE) && V2_NAMES.test(text)) || V2_TAGS.test(text))
      throw new NeedsInstalledJson();
  }
}
