// The cache on disk. An entry is renamed into place and starts with its own digest, so parallel runs, a kill
// and damage can at worst cause a miss. A cache that cannot be written is no error.
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const DIGEST_LENGTH = 32;
const DAY = 24 * 60 * 60 * 1000;
const KEEP_UNUSED_FOR = 14 * DAY;
const ENTRY_NAME = /^[0-9a-f]{32}(\.[\w-]+)?$/;

export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, DIGEST_LENGTH);
}

export function cacheDir(): string | undefined {
  const { GO2TS_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (GO2TS_CACHE) return GO2TS_CACHE === "off" ? undefined : path.resolve(GO2TS_CACHE);
  if (process.platform === "win32" && LOCALAPPDATA) return path.join(LOCALAPPDATA, "go2ts");
  if (process.platform === "darwin") return path.join(os.homedir(), "Library/Caches/go2ts");
  return path.join(XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "go2ts");
}

const age = (file: string): number => Date.now() - fs.statSync(file).mtimeMs;

/** `key` is a digest of everything that the entry depends on. */
export function readCache(key: string): Buffer | undefined {
  try {
    const dir = cacheDir();
    if (!dir) return undefined;
    const file = path.join(dir, key);
    const entry = fs.readFileSync(file);
    const data = entry.subarray(DIGEST_LENGTH);
    if (entry.toString("latin1", 0, DIGEST_LENGTH) !== digest(key, data)) return undefined;
    if (age(file) > DAY) fs.utimesSync(file, new Date(), new Date());
    return data;
  } catch {
    return undefined;
  }
}

export function writeCache(key: string, content: string | Uint8Array): void {
  try {
    const dir = cacheDir();
    if (!dir) return;
    fs.mkdirSync(dir, { recursive: true, mode: 0o700 });
    const data = typeof content === "string" ? Buffer.from(content) : content;
    const temporary = path.join(dir, `${key}.${randomUUID()}`);
    fs.writeFileSync(temporary, Buffer.concat([Buffer.from(digest(key, data)), data]));
    fs.renameSync(temporary, path.join(dir, key));
    trimDaily(dir);
  } catch {
    // The next run does the work again.
  }
}

export function readCachedJson<T>(key: string): T | undefined {
  const data = readCache(key);
  return data && (JSON.parse(data.toString()) as T);
}

function trimDaily(dir: string): void {
  const stamp = path.join(dir, "last-trimmed");
  if (fs.existsSync(stamp) && age(stamp) < DAY) return;
  fs.writeFileSync(stamp, "");
  for (const name of fs.readdirSync(dir)) {
    const file = path.join(dir, name);
    if (ENTRY_NAME.test(name) && age(file) > KEEP_UNUSED_FOR) fs.rmSync(file, { force: true });
  }
}
