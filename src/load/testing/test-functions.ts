// Finds the tests, benchmarks, fuzz targets and examples in test files.
import type * as ast from "../../syntax/ast.ts";
import type { Problem } from "../../syntax/problem.ts";
import type { Pos, SourceSet } from "../../syntax/source.ts";
import type { LoadedFile } from "../program.ts";

export interface TestFunction {
  kind: "Test" | "Benchmark" | "Fuzz" | "Example" | "TestMain";
  name: string;
  pos: Pos;
  /** What an example must print. */
  output?: { text: string; unordered: boolean };
}

const PARAMETER_TYPES = { Test: "T", Benchmark: "B", Fuzz: "F", TestMain: "M" };

function takes({ type, typeParams }: ast.FuncDecl, typeName: string): boolean {
  const [param, extra] = type.params;
  if (!param || extra || param.names.length > 1 || type.results.length + typeParams.length > 0) return false;
  const pointee = param.type.kind === "Star" ? param.type.operand : undefined;
  const name = pointee?.kind === "Selector" ? pointee.name : pointee;
  return name?.kind === "Ident" && name.name === typeName;
}

/** The text of the last group of comments in a block, without markers. */
function lastCommentText(sources: SourceSet, file: ast.File, body: ast.Block): string {
  const source = sources.fileOf(body.pos)!;
  const comments = file.comments.filter(({ pos }) => body.pos < pos && pos < body.end);
  const startsLine = ({ pos }: ast.Comment): boolean =>
    source.slice(source.base + source.lineStarts[source.lineOf(pos) - 1], pos).trim() === "";
  const joins = (a: ast.Comment, b: ast.Comment): boolean =>
    startsLine(a) && /^[^\S\n]*\n?[^\S\n]*$/.test(source.slice(a.end, b.pos));
  let first = comments.length - 1;
  while (first > 0 && joins(comments[first - 1], comments[first])) first--;
  return comments
    .slice(first)
    .filter(({ text }) => !/^\/\/[a-z0-9]+:[a-z0-9]/.test(text))
    .map(({ text }) => (text.startsWith("//") ? text.replace(/^\/\/ ?/, "") : text.slice(2, -2)))
    .join("\n")
    .replace(/[ \t\r]+(?=\n|$)/g, "")
    .replace(/\n{3,}/g, "\n\n");
}

function expectedOutput(comment: string): TestFunction["output"] {
  const header = /^\s*(unordered )?output: *\n?/i.exec(comment);
  if (!header) return undefined;
  const text = comment.slice(header[0].length).trimEnd();
  return { text: text && `${text}\n`, unordered: header[1] !== undefined };
}

export function findTestFunctions(
  sources: SourceSet,
  files: LoadedFile[],
): { functions: TestFunction[]; problems: Problem[] } {
  const functions: TestFunction[] = [];
  const problems: Problem[] = [];
  for (const { syntax } of files) {
    for (const decl of syntax.decls) {
      if (decl.kind !== "FuncDecl" || decl.receiver || !decl.body) continue;
      const { name, pos } = decl.name;
      const prefix = /^(Test|Benchmark|Fuzz|Example)(?!\p{Ll})/u.exec(name)?.[1] as
        TestFunction["kind"] | undefined;
      const kind = name === "TestMain" && !takes(decl, "T") ? "TestMain" : prefix;
      if (kind === "Example") {
        const isPlain = decl.type.params.length + decl.type.results.length + decl.typeParams.length === 0;
        const output = isPlain && expectedOutput(lastCommentText(sources, syntax, decl.body));
        if (output) functions.push({ kind, name, pos, output });
      } else if (kind && takes(decl, PARAMETER_TYPES[kind])) functions.push({ kind, name, pos });
      else if (kind) {
        const type = PARAMETER_TYPES[kind];
        const message = `wrong signature for ${name}, must be: func ${name}(${type.toLowerCase()} *testing.${type})`;
        problems.push({ pos, message });
      }
    }
  }
  return { functions, problems };
}
