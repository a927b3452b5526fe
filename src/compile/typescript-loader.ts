// The build puts this in place of `typescript`. Compiling its 9 MB of JavaScript is most of a short run's time,
// so V8's compiled code is kept in the cache.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { digest, readCache, writeCache } from "../load/cache.ts";
import { afterJob } from "./after-job.ts";

const file = createRequire(import.meta.url).resolve("typescript");
const { size, mtimeMs } = fs.statSync(file);
const key = digest("code", file, `${size} ${mtimeMs}`, process.version, process.arch);
const cachedData = readCache(key);
const script = new vm.Script(
  `(function (module, require, __filename, __dirname) {${fs.readFileSync(file, "utf8")}\n})`,
  {
    filename: file,
    cachedData,
  },
);
const loaded: { exports: unknown } = { exports: {} };
script.runInThisContext()(loaded, createRequire(file), file, path.dirname(file));

// By the end of the job, the functions that a job needs have been compiled too.
if (!cachedData || script.cachedDataRejected) afterJob.push(() => writeCache(key, script.createCachedData()));

export default loaded.exports;
