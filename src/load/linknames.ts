// Libraries borrow a few functions from Go's runtime with `//go:linkname`. Those that have a portable meaning get
// bodies, in a made-up file that overlays the declarations.
import { NEWEST_RELEASE } from "./releases.ts";
import type { GoFile } from "./package-files.ts";

interface Definition {
  /** The parameters, the results and the body. */
  text: string;
  uses?: string;
}

const RANDOM = "math/rand/v2";
const DEFINITIONS = new Map<string, Definition>([
  ["getAuxv", { text: "() []uintptr { return nil }" }],
  ["nanotime", { text: "() int64 { return _time.Now().UnixNano() }", uses: "time" }],
  ["cputicks", { text: "() int64 { return _time.Now().UnixNano() }", uses: "time" }],
  ["procPin", { text: "() int { return 0 }" }],
  ["procUnpin", { text: "() {}" }],
  ["rand", { text: "() uint64 { return _rand.Uint64() }", uses: RANDOM }],
  ["cheaprandn", { text: "(n uint32) uint32 { return _rand.Uint32N(max(n, 1)) }", uses: RANDOM }],
  ["fastrand", { text: "() uint32 { return _rand.Uint32() }", uses: RANDOM }],
  ["cheaprand", { text: "() uint32 { return _rand.Uint32() }", uses: RANDOM }],
  ["fastrand64", { text: "() uint64 { return _rand.Uint64() }", uses: RANDOM }],
  ["fastrandn", { text: "(n uint32) uint32 { return _rand.Uint32N(max(n, 1)) }", uses: RANDOM }],
]);

export function linkedBodies(file: GoFile): GoFile | undefined {
  const linked = [...file.text.matchAll(/^\/\/go:linkname (\S+) runtime\.(\w+)\s*$/gm)].flatMap(
    ([, name, target]) => {
      const definition = DEFINITIONS.get(target);
      return definition ? [{ name, ...definition }] : [];
    },
  );
  const clause = linked.length > 0 && /^package \S+/m.exec(file.text);
  if (!clause) return undefined;
  const imports = new Set(
    linked.flatMap(({ uses }) => (uses ? `import _${uses === RANDOM ? "rand" : uses} "${uses}"` : [])),
  );
  const functions = linked.map(({ name, text }) => `func ${name}${text}`);
  return {
    path: file.path.replace(/\.go$/, ".linked.go"),
    text: [clause[0], ...imports, ...functions, ""].join("\n"),
    goVersion: NEWEST_RELEASE,
  };
}
