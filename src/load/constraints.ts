// Build constraints: `//go:build` lines and file name suffixes.

const OPERATING_SYSTEMS = new Set(
  "aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd plan9 solaris wasip1 windows zos".split(
    " ",
  ),
);
const ARCHITECTURES = new Set(
  `386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 mips64p32le
   ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm`.split(/\s+/),
);

export type Constraint =
  | { kind: "tag"; name: string }
  | { kind: "not"; operand: Constraint }
  | { kind: "and" | "or"; operands: Constraint[] };

export function buildTags(release: number, extra: string[]): Set<string> {
  const releases = Array.from({ length: release }, (_, index) => `go1.${index + 1}`);
  // `math_big_pure_go` is math/big's own spelling of `purego`.
  return new Set(["js", "wasm", "gc", "go2ts", "purego", "math_big_pure_go", ...releases, ...extra]);
}

export function nameMatches(fileName: string, tags: ReadonlySet<string>): boolean {
  const parts = fileName.split(".")[0].split("_").slice(1);
  if (parts.at(-1) === "test") parts.pop();
  const [beforeLast, last] = [parts.at(-2) ?? "", parts.at(-1) ?? ""];
  if (OPERATING_SYSTEMS.has(beforeLast) && ARCHITECTURES.has(last))
    return tags.has(beforeLast) && tags.has(last);
  return !(OPERATING_SYSTEMS.has(last) || ARCHITECTURES.has(last)) || tags.has(last);
}

export function satisfies(constraint: Constraint, tags: ReadonlySet<string>): boolean {
  switch (constraint.kind) {
    case "tag":
      return tags.has(constraint.name);
    case "not":
      return !satisfies(constraint.operand, tags);
    case "and":
      return constraint.operands.every((operand) => satisfies(operand, tags));
    case "or":
      return constraint.operands.some((operand) => satisfies(operand, tags));
  }
}

/** The oldest Go release that can satisfy a constraint, or 0 when it names none. */
export function oldestRelease(constraint: Constraint, negated = false): number {
  if (constraint.kind === "tag") return negated ? 0 : Number(/^go1\.(\d+)$/.exec(constraint.name)?.[1] ?? 0);
  if (constraint.kind === "not") return oldestRelease(constraint.operand, !negated);
  const releases = constraint.operands.map((operand) => oldestRelease(operand, negated));
  return (constraint.kind === "and") !== negated ? Math.max(...releases) : Math.min(...releases);
}

export class ConstraintError extends Error {
  offset = 0;
}

const TAG = /^[\p{L}\p{N}_.]+$/u;
const MOST_TOKENS = 4000;

function parseExpression(text: string): Constraint {
  const tokens = text.match(/&&|\|\||[\p{L}\p{N}_.]+|\S/gu) ?? [];
  if (tokens.length > MOST_TOKENS) throw new ConstraintError("build expression too large");
  let at = 0;
  const accept = (token: string): boolean => tokens[at] === token && ++at > 0;
  const chain = (kind: "and" | "or", operator: string, operand: () => Constraint): Constraint => {
    const operands = [operand()];
    while (accept(operator)) operands.push(operand());
    return operands.length === 1 ? operands[0] : { kind, operands };
  };
  const or = (): Constraint => chain("or", "||", () => chain("and", "&&", unary));
  const unary = (): Constraint => {
    if (accept("!")) return { kind: "not", operand: unary() };
    if (accept("(")) {
      const inner = or();
      if (!accept(")")) throw new ConstraintError("missing close paren");
      return inner;
    }
    if (at === tokens.length) throw new ConstraintError("unexpected end of expression");
    if (!TAG.test(tokens[at])) throw new ConstraintError(`unexpected token ${tokens[at]}`);
    return { kind: "tag", name: tokens[at++] };
  };
  const constraint = or();
  if (at < tokens.length) throw new ConstraintError(`unexpected token ${tokens[at]}`);
  return constraint;
}

/** A line in the older syntax, where a space means "or" and a comma "and". */
function parseLegacyLine(text: string): Constraint {
  const term = (word: string): Constraint =>
    word.startsWith("!") ? { kind: "not", operand: term(word.slice(1)) } : { kind: "tag", name: word };
  const options = text.trim().split(/\s+/);
  return {
    kind: "or",
    operands: options.map((option) => ({ kind: "and", operands: option.split(",").map(term) })),
  };
}

/** The constraint in the comments that precede a file's package clause. */
export function findConstraint(text: string): Constraint | undefined {
  const legacy: string[] = [];
  // Lines in the older syntax count only when a blank line follows them.
  let legacyInForce = 0;
  let found: Constraint | undefined;
  for (const piece of text.matchAll(/\s+|\/\/.*|\/\*[^]*?\*\//gy)) {
    const expression = /^\/\/go:build(?:\s(.*))?$/.exec(piece[0]);
    const legacyLine = /^\/\/\s*\+build\s(.*)/.exec(piece[0]);
    if (legacyLine) legacy.push(legacyLine[1]);
    else if (/^[^\S\n]*\n\s*\n/.test(piece[0])) legacyInForce = legacy.length;
    else if (expression) {
      try {
        if (found) throw new ConstraintError("multiple //go:build comments");
        found = parseExpression(expression[1] ?? "");
      } catch (error) {
        if (error instanceof ConstraintError) error.offset = piece.index;
        throw error;
      }
    }
  }
  if (found || legacyInForce === 0) return found;
  return { kind: "and", operands: legacy.slice(0, legacyInForce).map(parseLegacyLine) };
}
