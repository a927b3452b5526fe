// Checks that a module's final text means what was emitted, whatever the printer and prettier did to it.
import { digest, readCache, writeCache } from "../load/cache.ts";
import type { LoadContext } from "../load/context.ts";
import { displayPath } from "../load/paths.ts";
import { NO_POS, type Pos } from "../syntax/source.ts";
import type { GeneratedModule } from "./generate.ts";

/** A fault of go2ts in the text of a module, at a line of its unformatted code, counted from 0. */
export class Misprint extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

/** The Go that a line of a module came from. The module may be from the cache, so its file is added afresh. */
export function originOf(
  { marks, goFiles }: GeneratedModule,
  line: number,
  { sources, cwd }: LoadContext,
): Pos {
  const mark = marks.findLast(([marked]) => marked <= line) ?? marks[0];
  if (!mark) return NO_POS;
  const [, , goFile, goLine, goColumn] = mark;
  const file = sources.add(displayPath(cwd, goFiles[goFile].path), goFiles[goFile].text);
  return file.base + file.lineStarts[goLine] + goColumn;
}

export async function readBack({ statements }: GeneratedModule, text: string): Promise<void> {
  const meant = statements.map(({ fingerprint }) => fingerprint);
  const key = digest("read back", meant.join(), text);
  if (readCache(key)) return;
  // Loading TypeScript is slow, and a build that finds everything in the cache never needs it.
  const { fingerprintsOfText } = await import("../emit/fingerprints.ts");
  const read = fingerprintsOfText(text);
  const wrong = meant.findIndex((fingerprint, index) => fingerprint !== read[index]);
  if (wrong >= 0 || read.length > meant.length) {
    const line = statements.at(wrong)?.line ?? 0;
    throw new Misprint("TypeScript would misread the text written for this declaration", line);
  }
  writeCache(key, "");
}
