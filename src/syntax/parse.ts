import type * as ast from "./ast.ts";
import { pairBrackets } from "./brackets.ts";
import { MAX_ERRORS, MAX_NESTING } from "./limits.ts";
import { Matcher, SyntaxFailure } from "./matcher.ts";
import type { Problem } from "./problem.ts";
import { Scanner } from "./scanner.ts";
import type { Pos, SourceFile } from "./source.ts";
import type { Token, Tokens } from "./tokens.ts";

export interface Parsed {
  /** Absent if there are problems. */
  file?: ast.File;
  /** In source order, and at most one for a line. */
  problems: Problem[];
}

const DECLARATION_KEYWORDS = ["func", "type", "var", "const", "import"];
const TOO_DEEP = `nested too deeply: go2ts's limit is ${MAX_NESTING} levels`;
const OUT_OF_STACK = "declaration is nested too deeply for go2ts to parse";

export function parseFile(source: SourceFile): Parsed {
  const scanner = new Scanner(source);
  const tokens = scanner.scanAll();
  const problems = [...scanner.problems];
  const { partners, tooDeep } = pairBrackets(tokens);
  let file: ast.File | undefined;
  if (tooDeep !== undefined) problems.push({ pos: tokens.pos(tooDeep), message: TOO_DEEP });
  else if (tokens.spelling(0) !== "package") problems.push(missingPackageClause(tokens));
  else file = parseDeclarations(tokens, new Matcher(tokens, partners, problems), problems);
  return problems.length === 0 ? { file, problems } : { problems: firstOnEachLine(source, problems) };
}

function missingPackageClause(tokens: Tokens): Problem {
  const { text } = tokens.source;
  const hint =
    text.includes("\r") && !text.includes("\n")
      ? "this file's lines end in a bare carriage return; save it with LF or CRLF line ends"
      : 'the package clause is missing: a Go file starts with a line such as "package main"';
  return { pos: tokens.pos(0), message: "syntax error: package statement must be first", hint };
}

function parseDeclarations(tokens: Tokens, matcher: Matcher, problems: Problem[]): ast.File | undefined {
  const last = tokens.count - 1;
  const imports: ast.ImportSpec[] = [];
  const decls: ast.Decl[] = [];
  let name: ast.Ident | undefined;

  function parseOne(first: Token, limit: Token): void {
    const keyword = tokens.spelling(first);
    const pos = tokens.pos(first);
    if (first === 0) name = matcher.parse("go.PackageClause", first, limit) as ast.Ident;
    else if (keyword === "import") {
      if (decls.length > 0)
        problems.push({ pos, message: "syntax error: imports must appear before other declarations" });
      for (const spec of matcher.parse("go.ImportDecl", first, limit) as ast.ImportSpec[]) imports.push(spec);
    } else if (DECLARATION_KEYWORDS.includes(keyword)) {
      decls.push(matcher.parse("go.TopLevelDecl", first, limit) as ast.Decl);
    } else {
      const previous = decls.at(-1);
      const strayBody = keyword === "{" && previous?.kind === "FuncDecl" && !previous.body;
      const message = strayBody
        ? "unexpected semicolon or newline before {"
        : "non-declaration statement outside function body";
      throw new SyntaxFailure({ pos, message: `syntax error: ${message}` });
    }
  }

  for (let first = 0; first < last && problems.length < MAX_ERRORS;) {
    const limit = matcher.seek(first, last, (token) => tokens.spelling(token) === ";");
    try {
      parseOne(first, limit);
      first = limit + 1;
    } catch (error) {
      // Labels on labels, or operators and calls at every level, can pass each limit and still exhaust the stack.
      if (!(error instanceof SyntaxFailure || error instanceof RangeError)) throw error;
      const problem =
        error instanceof SyntaxFailure ? error.problem : { pos: tokens.pos(first), message: OUT_OF_STACK };
      problems.push(problem);
      first = nextDeclaration(tokens, first, problem.pos);
    }
  }

  const { base, text } = tokens.source;
  const { comments, directives } = tokens;
  const span = { pos: base, end: base + text.length };
  return (
    name && {
      kind: "File",
      ...span,
      packagePos: tokens.pos(0),
      name,
      imports,
      decls,
      comments,
      directives: directives.get(0),
    }
  );
}

/** Brackets cannot be trusted after an error, so this looks for a keyword at the start of a line. */
function nextDeclaration(tokens: Tokens, failed: Token, errorPos: Pos): Token {
  const { base, text } = tokens.source;
  let token = failed + 1;
  for (; token < tokens.count - 1; token++) {
    const pos = tokens.pos(token);
    if (
      pos > errorPos &&
      text[pos - base - 1] === "\n" &&
      DECLARATION_KEYWORDS.includes(tokens.spelling(token))
    )
      break;
  }
  return token;
}

/** The first problem found on a line is the likeliest cause of any others there. */
function firstOnEachLine(source: SourceFile, problems: Problem[]): Problem[] {
  const byLine = new Map<number, Problem>();
  for (const problem of problems) {
    const line = source.lineOf(problem.pos);
    if (!byLine.has(line)) byLine.set(line, problem);
  }
  return [...byLine.values()].sort((a, b) => a.pos - b.pos).slice(0, MAX_ERRORS);
}
