import { Compilation, type Request } from "../../src/compile/compilation.ts";

/** Loads and checks packages in this process. Each error is `file:line:column: message`. */
export async function load(cwd: string, inputs: string[], options: Partial<Request> = {}) {
  const compilation = new Compilation({ cwd, inputs, ...options }, () => {});
  const { value: loaded, diagnostics, files } = await compilation.run(() => compilation.load());
  const errors = diagnostics.map(({ location: at, message }) =>
    at ? `${at.file}:${at.line}:${at.column}: ${message}` : message,
  );
  return { loaded: loaded!, errors, diagnostics, files };
}
