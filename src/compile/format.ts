// Formats a module in pieces of whole declarations. Each is cached, so an edit reformats only its own piece,
// and prettier never holds the tree of a whole large module.
import type { Options } from "prettier";
import { digest, readCache, writeCache } from "../load/cache.ts";
import { LoadError } from "../load/load-error.ts";
import type { GeneratedModule } from "./generate.ts";
import { prettierVersion, runPrettier } from "./prettier.ts";
import { Misprint } from "./read-back.ts";

const FEWEST_LINES = 100;
/** One in this many declarations may start a piece. */
const CUT_ODDS = 4;
const DECLARATION = /^(export|function|async|class|const|let|interface|type) /;

/** Depends on the line alone, so that an edit does not move the cuts after it. */
function isChosen(line: string): boolean {
  let sum = 0;
  for (let index = 0; index < line.length; index++) sum = (sum * 31 + line.charCodeAt(index)) % 1_000_003;
  return sum % CUT_ODDS === 0;
}

/** Cuts only before a marked statement, because only those are sure not to be inside a string or a comment. */
function splitIntoPieces({ code, marks }: GeneratedModule): string[] {
  const lines = code.split("\n");
  const pieces: string[] = [];
  let start = 0;
  for (const [line, column] of marks) {
    if (
      column !== 0 ||
      line - start < FEWEST_LINES ||
      !DECLARATION.test(lines[line]) ||
      !isChosen(lines[line])
    )
      continue;
    pieces.push(`${lines.slice(start, line).join("\n")}\n`);
    start = line;
  }
  return [...pieces, lines.slice(start).join("\n")];
}

async function formatPiece(
  piece: string,
  options: Options,
  file: string,
  firstLine: number,
): Promise<string> {
  const key = digest("format", prettierVersion(), JSON.stringify(options), piece);
  const cached = readCache(key)?.toString();
  if (cached !== undefined) return cached;
  try {
    const formatted = await runPrettier(piece, options, file);
    writeCache(key, formatted);
    return formatted;
  } catch (error) {
    // Emitted code that does not parse is our fault; anything else is the configuration's.
    if (error instanceof SyntaxError) {
      const line = (error as { loc?: { start?: { line: number } } }).loc?.start?.line ?? 1;
      throw new Misprint(
        `the emitted text does not parse: ${error.message.split("\n")[0]}`,
        firstLine + line - 1,
      );
    }
    throw new LoadError(`prettier failed on ${file}: ${(error as Error).message}`, {
      hint: "--no-format skips prettier",
    });
  }
}

export async function formatModule(module: GeneratedModule, options: Options): Promise<string> {
  const needsWholeFile = options.plugins?.length || options.insertPragma || options.requirePragma;
  const pieces = needsWholeFile ? [module.code] : splitIntoPieces(module);
  let [formatted, firstLine] = ["", 0];
  for (const [index, piece] of pieces.entries()) {
    const text = await formatPiece(piece, options, module.path, firstLine);
    firstLine += piece.split("\n").length - 1;
    const keepsBlankLine = index < pieces.length - 1 && /\n[ \t]*\n$/.test(piece.slice(-200));
    formatted += keepsBlankLine ? text + /\r?\n$|\r$/.exec(text.slice(-2))![0] : text;
  }
  return formatted;
}
