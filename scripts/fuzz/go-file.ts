// Completes generated Go with the imports and helpers that it uses. It gets no others, because one use of a feature
// anywhere can turn an optimisation off.
import path from "node:path";

const PACKAGES =
  `bufio bytes cmp container/heap container/list container/ring context encoding/base64 encoding/binary encoding/hex
  encoding/json errors flag fmt io iter log maps math math/bits math/rand net/url os reflect regexp runtime slices sort
  strconv strings sync sync/atomic text/template time unicode/utf8 unsafe m/lib m/trace`.split(/\s+/);

/** A pattern for the start of a name that is not a selector's. It may follow `...`. */
export const UNQUALIFIED = String.raw`(?<!\w|[^.]\.)`;

const HELPERS: Record<string, string> = {
  id: "func id[X any](v X) X { return v }",
  first: "func first[X, Y any](v X, _ Y) X { return v }",
  store: "func store[X any](p *X, v X) { *p = v }",
  once: "func once[X any](v X) func(func(X) bool) { return func(yield func(X) bool) { yield(v) } }",
  report: 'func report() { if r := recover(); r != nil { fmt.Println("panic:", r) } }',
};

/** Adds each declaration whose name the text, or an added declaration, mentions. */
export function withDeclarations(text: string, declarations: Record<string, string>): string {
  const missing = new Map(Object.entries(declarations));
  for (let size = 0; size !== missing.size;) {
    size = missing.size;
    for (const [name, declaration] of missing)
      if (new RegExp(`${UNQUALIFIED}${name}(?![\\w@])`).test(text) && missing.delete(name))
        text += `\n${declaration}\n`;
  }
  return text;
}

export function goFile(packageName: string, declarations: string, otherImports: string[] = []): string {
  const text = withDeclarations(declarations, HELPERS);
  const used = PACKAGES.filter((name) =>
    new RegExp(`${UNQUALIFIED}${path.posix.basename(name)}\\.[A-Z]`).test(text),
  );
  const imports = [...used.map((name) => `"${name}"`), ...otherImports];
  return `package ${packageName}\n\n${imports.map((spec) => `import ${spec}\n`).join("")}\n${text}\n`;
}
