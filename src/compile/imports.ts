const SPECIFIER = /(?<=\bfrom\s*|\bimport\s*\(?\s*)(["'])([^"'\n]+)\1/g;

/** Rewrites the specifiers in library or companion TypeScript. One that `replace` does not know stays as it is. */
export function rewriteImports(code: string, replace: (specifier: string) => string | undefined): string {
  return code.replace(SPECIFIER, (quoted, _quote, specifier: string) => {
    const replacement = replace(specifier);
    return replacement === undefined ? quoted : JSON.stringify(replacement);
  });
}
