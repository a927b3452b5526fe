/** What no binding of a module may be called. */
export const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function globalThis if implements import in Infinity instanceof interface let NaN new null
  package private protected public return static super switch this throw true try typeof undefined var void while
  with yield async of type`.split(/\s+/),
);

/** What a top-level declaration may not be called besides: TypeScript's own types, and what CommonJS loaders bind. */
export const RESERVED_AT_TOP_LEVEL = new Set(
  `any as asserts bigint boolean exports infer intrinsic keyof module never number object readonly require string
  symbol unique unknown __dirname __filename`.split(/\s+/),
);

/** The name itself if it is free, else with a mark or a number. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  const base = RESERVED.has(wanted) ? `${wanted}_` : wanted;
  if (!isTaken(base)) return base;
  const stem = /\d$/.test(base) ? `${base}_` : base;
  let number = 2;
  while (isTaken(stem + number)) number++;
  return stem + number;
}
