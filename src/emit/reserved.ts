import ts from "typescript";

/** What no binding of a module may be called. */
export const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function globalThis if implements import in Infinity instanceof interface let NaN new null
  package private protected public return static super switch this throw true try typeof undefined var void while
  with yield async of type`.split(/\s+/),
);

/** What a top-level declaration may not be called besides: TypeScript's own types, and what CommonJS loaders bind. */
export const RESERVED_AT_TOP_LEVEL = new Set(
  `any as asserts bigint boolean exports infer intrinsic keyof module never number object readonly require satisfies string
  symbol unique unknown __dirname __filename`.split(/\s+/),
);

/** The globals that emitted code mentions. A declaration may hide one, but nothing that is named later may. */
export const HOST_NAMES = new Set("BigInt Map Math NonNullable Number Object Partial Promise".split(" "));

/** `out` would be a modifier. */
export const RESERVED_FOR_TYPE_PARAMETERS = new Set([...RESERVED_AT_TOP_LEVEL, ...HOST_NAMES, "out"]);

const NON_ASCII = /[^\0-\x7f]/gu;

/**
 * Go has letters that JavaScript lacks, such as U+2E2F. TypeScript's tables decide, because those of esbuild, Babel
 * and Node are no older, and because the output must not depend on the engine that runs go2ts.
 */
function spelled(name: string): string {
  return name.replace(NON_ASCII, (letter, offset: number) => {
    const code = letter.codePointAt(0)!;
    const isAllowed = offset === 0 ? ts.isIdentifierStart : ts.isIdentifierPart;
    return isAllowed(code, ts.ScriptTarget.ES2022) ? letter : `_u${code.toString(16).toUpperCase()}_`;
  });
}

export function isIdentifier(goName: string): boolean {
  return spelled(goName) === goName;
}

/** The name itself if it is valid and free, else with a mark or a number. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  const base = RESERVED.has(wanted) ? `${wanted}_` : spelled(wanted);
  if (!isTaken(base)) return base;
  const stem = /\d$/.test(base) ? `${base}_` : base;
  let number = 2;
  while (isTaken(stem + number)) number++;
  return stem + number;
}
