// Damages a Go program a little. Most mutations keep it parsing, so that they reach the later stages.
import type { Random } from "./random.ts";

const TOKEN =
  /\/\/.*|"(?:\\.|[^"\\\n])*"|`[^`]*`|'(?:\\.|[^'\\\n])+'|[\p{L}_][\p{L}\d_]*|\d[\w.]*|:=|\.\.\.|<-|[-+*/%&|^<>=!]+|\s+|./gsu;

const FAMILIES = [
  "int int8 uint8 int32 uint int64 uint64 float32 float64 complex128 string bool any error",
  "+ - * / % & | ^ << >> &^",
  "== != < <= > >=",
  "= := += -= *= <<= |=",
  "break continue return fallthrough",
  "go defer",
  "len cap new make append copy min max clear delete panic print",
  "nil true false iota _ 0 1 255 1e3 1i 9223372036854775807",
].map((family) => family.split(" "));
const NOISE = [
  ..."(){}[],.;:*&",
  "...",
  "<-",
  "func",
  "struct{}",
  "\u2026",
  "\u201c",
  "\u00a0",
  "\0",
  "`",
  '"',
  "/*",
];

function isName(token: string): boolean {
  return /^[\p{L}_]/u.test(token);
}

function mutateToken(source: string, random: Random): string {
  const tokens: string[] = source.match(TOKEN) ?? [""];
  const candidates = tokens.flatMap((token, index) => (/^(\s|\/\/)/.test(token) ? [] : [index]));
  const at = random.pick(candidates);
  const token = tokens[at] ?? "";
  const family = FAMILIES.find((members) => members.includes(token));
  const nearby = tokens.slice(Math.max(0, at - 60), at + 60).filter(isName);
  if (family && random.chance(0.9)) tokens[at] = random.pick(family);
  else if (/^\d/.test(token)) tokens[at] = random.pick(FAMILIES.at(-1)!);
  else if (isName(token) && random.chance(0.8)) {
    tokens[at] = random.oneOf(
      () => random.pick(nearby),
      () => `(${token})`,
      () => `${random.pick(["&", "*", "*&", "-"])}${token}`,
      () => "_",
    );
  } else tokens[at] = random.chance(0.5) ? "" : token + random.pick(NOISE);
  return tokens.join("");
}

function mutateLine(source: string, random: Random): string {
  const lines = source.split("\n");
  const simple = lines.flatMap((line, index) =>
    /^\t.*[^{(,:]$/.test(line) && !/^\s*[})]/.test(line) ? [index] : [],
  );
  if (simple.length === 0) return source;
  const [at, other] = [random.pick(simple), random.pick(simple)];
  const line = lines[at];
  lines[at] = random.oneOf(
    () => "",
    () => `${line}\n${line}`,
    () => lines[other],
    () => `func() {\n${line}\n}()`,
    () => `defer func() {\n${line}\n}()`,
    () => `for range 2 {\n${line}\n}`,
    () => `for range func(yield func() bool) { yield() } {\n${line}\n}`,
    () => `${random.pick(["go", "defer"])} ${line}`,
  );
  return lines.join("\n");
}

export function mutate(source: string, random: Random): string {
  let mutated = source;
  do mutated = random.chance(0.5) ? mutateToken(mutated, random) : mutateLine(mutated, random);
  while (random.chance(0.3));
  return mutated;
}
