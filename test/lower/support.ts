import os from "node:os";
import { Compilation } from "../../src/compile/compilation.ts";
import { emitProgram } from "../../src/emit/emit-program.ts";

async function compile<T>(
  body: string,
  int: "auto" | "number" | "exact",
  work: (compilation: Compilation) => T,
) {
  const source = new TextEncoder().encode(`package p\n${body}\n`);
  const compilation = new Compilation({ cwd: os.tmpdir(), inputs: ["in.go"], source, int }, () => {});
  const { value, diagnostics } = await compilation.run(() => work(compilation));
  if (value === undefined) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return value;
}

/** The tree of function `F` after a pass. */
export async function after(pass: string, body: string) {
  const dump = await compile(body, "exact", (compilation) => {
    const { dump, problems } = compilation.tryLower(compilation.load().program, pass);
    compilation.report(problems);
    return dump!;
  });
  return dump
    .split("\n\n")
    .find((routine) => /^(async )?func \S*\.F\(/.test(routine))!
    .replaceAll(/[\w-]+\.F\b/g, "F")
    .trim();
}

/** The unformatted TypeScript of a library package. */
export function emitted(body: string, int: "auto" | "number" | "exact" = "exact") {
  return compile(body, int, (compilation) => {
    const lowered = compilation.lower(compilation.load().program);
    return emitProgram(lowered, { language: "ts", specifier: () => "module" }).at(-1)!.code;
  });
}
