// Compiles a set of package folders into what a bundler is served.
import path from "node:path";
import type { BundleModule } from "../compile/bundle/modules.ts";
import type { BundleRequest } from "../compile/bundle/places.ts";
import type { Reply } from "../compile/compilation.ts";
import { compiler } from "../compile/compiler.ts";
import type { Diagnostic } from "../compile/diagnostic.ts";
import type { SpecifierStyle } from "../compile/layout.ts";

export interface Compiled {
  modules: Map<string, BundleModule>;
  /** The module of each folder that compiled. */
  entries: Map<string, string>;
  /** The errors of each that did not. */
  failures: Map<string, Diagnostic[]>;
  notes: Diagnostic[];
  files: Set<string>;
  folders: Set<string>;
  /** The requests that succeeded. */
  requests: BundleRequest[];
  outline: string;
}

export async function compileFolders(base: BundleRequest, style: SpecifierStyle): Promise<Compiled> {
  const compiled: Compiled = {
    modules: new Map(),
    entries: new Map(),
    failures: new Map(),
    notes: [],
    files: new Set(),
    folders: new Set(),
    requests: [],
    outline: "",
  };
  const succeeded = <T>({ value, diagnostics, files, folders }: Reply<T>, dirs: string[]): T | undefined => {
    for (const file of files) compiled.files.add(file);
    for (const folder of folders) compiled.folders.add(folder);
    for (const dir of dirs) {
      if (value === undefined) compiled.failures.set(dir, diagnostics);
      else compiled.failures.delete(dir);
    }
    return value;
  };
  const compileTogether = async (request: BundleRequest): Promise<boolean> => {
    const reply = await compiler.call("bundleModules", { ...request, style });
    const bundle = succeeded(reply, request.inputs);
    if (!bundle) return false;
    for (const module of bundle.modules) compiled.modules.set(module.id, module);
    for (const [dir, id] of Object.entries(bundle.entries)) compiled.entries.set(dir, id);
    compiled.notes.push(...reply.diagnostics);
    compiled.requests.push(request);
    compiled.outline += bundle.outline;
    return true;
  };

  const dirs = base.inputs;
  const groups =
    (dirs.length > 1 && (await compiler.call("groupFolders", base)).value) || dirs.map((dir) => [dir]);
  for (const [index, inputs] of groups.entries()) {
    const request = {
      ...base,
      inputs,
      placeholderDir: path.join(base.placeholderDir, index === 0 ? "go" : `go${index + 1}`),
    };
    if ((await compileTogether(request)) || inputs.length === 1) continue;
    // A package that this bundle never imports must not break it.
    const sound: string[] = [];
    for (const dir of inputs)
      if (succeeded(await compiler.call("check", { ...base, inputs: [dir] }), [dir])) sound.push(dir);
    if (sound.length > 0) await compileTogether({ ...request, inputs: sound });
  }
  return compiled;
}
