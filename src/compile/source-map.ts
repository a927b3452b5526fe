import { addSegment, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import { SourceFile } from "../syntax/source.ts";
import type { GeneratedModule, Mark } from "./generate.ts";

/** Where each identifier, keyword or other word starts. Numbers are skipped, because prettier respells them. */
function wordOffsets(code: string): number[] {
  const offsets: number[] = [];
  for (const match of code.matchAll(/(\d[\w.]*)|[\p{L}_$][\p{L}\p{N}_$]*/gu))
    if (!match[1]) offsets.push(match.index);
  return offsets;
}

/** Carries marks through prettier, which changes spaces and punctuation but keeps the words in their order. */
export function moveMarks({ code, marks }: GeneratedModule, formatted: string): Mark[] {
  const [before, after] = [code, formatted].map((text) => new SourceFile("", text, 0));
  const [wordsBefore, wordsAfter] = [code, formatted].map(wordOffsets);
  const moved: Mark[] = [];
  let word = 0;
  for (const [line, column, ...origin] of marks) {
    const offset = before.lineStarts[line] + column;
    while (word < wordsBefore.length && wordsBefore[word] < offset) word++;
    if (word >= wordsAfter.length) break;
    let target = wordsAfter[word];
    // The statement starts with punctuation, as in `[a, b] = f()`.
    if (wordsBefore[word] > offset) while (target > 0 && /[([{!+\-"'`]/.test(formatted[target - 1])) target--;
    const newLine = after.lineOf(target) - 1;
    moved.push([newLine, target - after.lineStarts[newLine], ...origin]);
  }
  return moved;
}

/** The JSON of a source map. `nameOf` says how it refers to a Go file. */
export function sourceMapOf(
  { marks, goFiles }: Pick<GeneratedModule, "marks" | "goFiles">,
  file: string,
  nameOf: (goFile: string) => string,
): string {
  const map = new GenMapping({ file });
  const names = goFiles.map((goFile) => nameOf(goFile.path));
  goFiles.forEach(({ text }, index) => setSourceContent(map, names[index], text));
  for (const [line, column, goFile, goLine, goColumn] of marks)
    addSegment(map, line, column, names[goFile], goLine, goColumn);
  return JSON.stringify(toEncodedMap(map));
}
