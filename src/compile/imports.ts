const SPECIFIER = /\b(from\s*|import\s*\(?\s*)(["'])([^"'\n]+)\2/g;

/** Rewrites the specifiers in library or companion TypeScript. One that `replace` does not know stays as it is. */
export function rewriteImports(code: string, replace: (specifier: string) => string | undefined): string {
  return code.replace(SPECIFIER, (whole, keyword: string, _quote, specifier: string) => {
    const replacement = replace(specifier);
    return replacement === undefined ? whole : keyword + JSON.stringify(replacement);
  });
}
