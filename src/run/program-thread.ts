// The entry of the thread that runs a compiled Go program.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { workerData } from "node:worker_threads";
import type { Executable } from "../compile/executable.ts";
import { findToolchain } from "../load/toolchain.ts";
import { ancestors } from "../load/paths.ts";
// eslint-disable-next-line no-restricted-imports -- This thread is the program's, and writes as the program does.
import { host } from "../runtime/host.ts";
import type { Launch } from "./launch.ts";
import { functionLocator, locator } from "./locate.ts";
import { namingVariables } from "./stand-in.ts";

const hooks = globalThis as Record<symbol, unknown>;

function writeModules({ modules, companion }: Executable, dir: string): void {
  for (const { name, code } of modules) fs.writeFileSync(path.join(dir, name), code);
  const packages = (companion ? ancestors(path.dirname(companion)) : [])
    .map((ancestor) => path.join(ancestor, "node_modules"))
    .find((candidate) => fs.existsSync(candidate));
  if (packages) fs.symlinkSync(packages, path.join(dir, "node_modules"), "junction");
}

/** A thread's streams go by way of the main thread, which would put `console.log` out of order with Go's output. */
function writeDirectly(stream: NodeJS.WriteStream, fd: number): void {
  stream._writev = (chunks, done) => {
    for (const { chunk } of chunks) host().write(fd, chunk as string | Uint8Array);
    done();
  };
}

const { executable, name, args, testBinary } = workerData as Launch;
process.argv = [process.execPath, name, ...args];
writeDirectly(process.stdout, 1);
writeDirectly(process.stderr, 2);
hooks[Symbol.for("go2ts.locate")] = locator(executable);
hooks[Symbol.for("go2ts.locateFunction")] = functionLocator(executable);
hooks[Symbol.for("go2ts.goroot")] = (): string | undefined => findToolchain(process.cwd()).installation?.root;
if (testBinary) hooks[Symbol.for("go2ts.testBinary")] = { path: testBinary, namingVariables };

// Node reads every module before it runs any, so the first to run can delete them all: a kill then leaves nothing.
const dir = fs.mkdtempSync(path.join(os.tmpdir(), "go2ts-"));
const removeFiles = (): void => fs.rmSync(dir, { recursive: true, force: true });
hooks[Symbol.for("go2ts.loaded")] = removeFiles;
try {
  writeModules(executable, dir);
  const signal = `data:text/javascript,globalThis[Symbol.for('go2ts.loaded')]()`;
  const entry = path.join(dir, "entry.mjs");
  fs.writeFileSync(entry, `import "${signal}";\nimport "./${executable.modules[0].name}";\n`);
  await import(pathToFileURL(entry).href);
} finally {
  removeFiles();
}
