// The calls of a library's exports, written once in Go and once in JavaScript.
import { goFile } from "../go-file.ts";

export type Step =
  | { kind: "change"; name: string; argument: number }
  /** `meanwhile` runs in a callback that is a function or an object's method, or while the export waits. */
  | { kind: "function" | "object" | "wait"; name: string; meanwhile: Step[] };

function inGo(step: Step): string {
  if (step.kind === "change") return `lib.${step.name}(${step.argument})`;
  const meanwhile = step.meanwhile.map(inGo).join("\n");
  if (step.kind === "wait")
    return `{
pending := make(chan int)
go func() { pending <- lib.${step.name}() }()
for !lib.Paused() { runtime.Gosched() }
${meanwhile}
lib.Resume()
fmt.Println("${step.name}", <-pending)
}`;
  const callback = `func() {\n${meanwhile}\n}`;
  return `fmt.Println("${step.name}", lib.${step.name}(${step.kind === "object" ? `visitor(${callback})` : callback}))`;
}

export function goDriver(steps: Step[]): string {
  const visitor = "type visitor func()\nfunc (v visitor) Visit() { v() }";
  return goFile("main", `${visitor}\nfunc main() {\n${steps.map(inGo).join("\n")}\n}`);
}

function inJavaScript(step: Step): string {
  if (step.kind === "change") return `yield lib.${step.name}(${step.argument});`;
  const meanwhile = step.meanwhile.map(inJavaScript).join("\n");
  if (step.kind === "wait")
    return `{
const pending = lib.${step.name}();
while (!(yield lib.Paused())) yield new Promise(setImmediate);
${meanwhile}
yield lib.Resume();
console.log("${step.name}", String(yield pending));
}`;
  const callback = `() => drive(function* () {\n${meanwhile}\n}())`;
  return `console.log("${step.name}", String(yield lib.${step.name}(${step.kind === "object" ? `{ Visit: ${callback} }` : callback})));`;
}

/** Which exports are `async` differs between builds, so `drive` waits only where it is given a promise. */
export function javaScriptDriver(steps: Step[]): string {
  return `import * as lib from "./program.ts";

function drive(steps, result) {
  for (;;) {
    const { done, value } = steps.next(result);
    if (done) return;
    if (value instanceof Promise) return value.then((settled) => drive(steps, settled));
    result = value;
  }
}

await drive(function* () {\n${steps.map(inJavaScript).join("\n")}\n}());
`;
}
