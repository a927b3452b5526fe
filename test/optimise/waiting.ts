import os from "node:os";
import { Compilation } from "../../src/compile/compilation.ts";
import { emitProgram } from "../../src/emit/emit-program.ts";
import type { OptimizationName } from "../../src/lower/optimization-names.ts";

/** The unformatted TypeScript of a library, or of a program if it has a `main`. */
export async function written(body: string, ...skipOptimizations: OptimizationName[]) {
  const source = new TextEncoder().encode(`package ${body.includes("func main(") ? "main" : "p"}\n${body}\n`);
  const compilation = new Compilation(
    { cwd: os.tmpdir(), inputs: ["in.go"], source, skipOptimizations },
    () => {},
  );
  const { value, diagnostics } = await compilation.run(() => {
    const lowered = compilation.lower(compilation.load().program);
    return emitProgram(lowered, { language: "ts", specifier: () => "module" }).at(-1)!.code;
  });
  if (value === undefined) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return value;
}

/** The names of the functions and methods that are asynchronous. */
export async function asyncNames(body: string, ...skipped: OptimizationName[]) {
  return [...(await written(body, ...skipped)).matchAll(/async (?:function )?(\w+)[(<]/g)].map(
    ([, name]) => name,
  );
}
