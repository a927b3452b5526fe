import { Compilation } from "../../src/compile/compilation.ts";
import { formatDiagnostic } from "../../src/compile/diagnostic.ts";
import { jobs } from "../../src/compile/jobs.ts";
import { scratchDir, type Tree } from "./scratch.ts";

/** A module `m` with the module x.test/dep in its vendor folder. The names of `dep` are relative to that. */
export function withDependency(dep: Tree, own: Tree): Tree {
  const packages = new Set(Object.keys(dep).map((name) => `x.test/dep/${name}`.replace(/\/[^/]*$/, "")));
  return {
    "go.mod": "module m\ngo 1.26\nrequire x.test/dep v1.0.0\n",
    "vendor/modules.txt": `# x.test/dep v1.0.0\n## explicit; go 1.26\n${[...packages].join("\n")}\n`,
    ...Object.fromEntries(Object.entries(dep).map(([name, text]) => [`vendor/x.test/dep/${name}`, text])),
    ...own,
  };
}

/** What `go2ts check` prints for each diagnostic, without the excerpt. */
export async function checked(files: Tree, inputs = ["."]): Promise<string[]> {
  const request = { cwd: scratchDir(files), inputs };
  const compilation = new Compilation(request, () => {});
  const { diagnostics } = await compilation.run(() => jobs.check(compilation, request));
  return diagnostics.map(({ location, ...rest }) =>
    formatDiagnostic({ ...rest, location: location && { ...location, lineText: "" } }).replaceAll("\\", "/"),
  );
}
