import type { Comment, Ident, ImportSpec } from "./ast.ts";
import { SPELLINGS } from "./grammar.generated.ts";
import { importPath } from "./import-path.ts";
import { Scanner } from "./scanner.ts";
import type { SourceFile } from "./source.ts";

export interface Header {
  /** Absent if the file does not start with a package clause. */
  name?: Ident;
  imports: ImportSpec[];
  /** Those before the package clause, where build constraints are. */
  comments: Comment[];
}

/** Reads no further than the imports. It stops quietly at a syntax error, which `parseFile` will report. */
export function parseHeader(source: SourceFile): Header {
  const scanner = new Scanner(source);
  const { tokens } = scanner;
  let ahead = SPELLINGS[scanner.next()];
  const header: Header = { imports: [], comments: [...tokens.comments] };

  function take(spelling: string): boolean {
    if (ahead !== spelling) return false;
    ahead = SPELLINGS[scanner.next()];
    return true;
  }

  function takeName(spelling: string): Ident | undefined {
    const token = tokens.count - 1;
    if (!take(spelling)) return undefined;
    return { kind: "Ident", pos: tokens.pos(token), end: tokens.end(token), name: tokens.text(token) };
  }

  function takeImport(): boolean {
    const name = takeName("<identifier>") ?? takeName(".");
    const token = tokens.count - 1;
    if (scanner.problems.length > 0 || !take("<string>")) return false;
    const pathPos = tokens.pos(token);
    const path = importPath(tokens.text(token));
    header.imports.push({
      kind: "ImportSpec",
      pos: name?.pos ?? pathPos,
      end: tokens.end(token),
      name,
      path,
      pathPos,
    });
    return true;
  }

  if (take("package")) header.name = takeName("<identifier>");
  while (header.name && take(";") && take("import")) {
    if (take("(")) {
      while (takeImport() && take(";"));
      if (!take(")")) break;
    } else if (!takeImport()) break;
  }
  return header;
}
