import os from "node:os";
import { expect, test } from "vitest";
import { Compilation } from "../../src/compile/compilation.ts";
import { emitProgram } from "../../src/emit/emit-program.ts";
import type { OptimizationName } from "../../src/lower/optimization-names.ts";

/** A source with `func main` is a program, and any other a library. */
export async function emitted(body: string, skipOptimizations: string[] = []) {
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

/** Function `F`, or the whole module if it has none. */
function subjectOf(code: string) {
  return /^(export )?(async )?function F\b[^]*?^}/m.exec(code)?.[0] ?? code;
}

type Cases = Record<string, string>;

/** Tests that leaving an optimisation out changes the code of some sources, and not that of others. */
export function firing(name: OptimizationName, { fires, holdsBack }: { fires: Cases; holdsBack: Cases }) {
  const both = async (source: string) => [
    subjectOf(await emitted(source, [])),
    subjectOf(await emitted(source, [name])),
  ];
  test.each(Object.entries(fires))(`${name} fires on %s`, async (_, source) => {
    const [optimised, plain] = await both(source);
    expect(optimised).not.toBe(plain);
  });
  test.each(Object.entries(holdsBack))(`${name} does not fire on %s`, async (_, source) => {
    const [optimised, plain] = await both(source);
    expect(optimised).toBe(plain);
  });
}
