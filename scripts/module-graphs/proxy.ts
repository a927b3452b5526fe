// A module proxy in a folder, as GOPROXY=file:// reads it.
import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import { escapeForCache } from "../../src/load/modules/versions.ts";

export type Files = Record<string, string>;

export function writeFiles(dir: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), content);
  }
}

const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
const halves = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer);

/** A zip archive without compression, of ASCII files. */
function zip(files: [name: string, text: string][]): Buffer {
  let [entries, index] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [name, text] of files) {
    const header = [
      halves(10, 0, 0, 0, 33),
      words(crc32(text), text.length, text.length),
      halves(name.length, 0),
    ];
    const place = [halves(0, 0, 0), words(0, entries.length), Buffer.from(name)];
    index = Buffer.concat([index, words(0x02014b50), halves(10), ...header, ...place]);
    entries = Buffer.concat([entries, words(0x04034b50), ...header, Buffer.from(name + text)]);
  }
  const end = [
    words(0x06054b50),
    halves(0, 0, files.length, files.length),
    words(index.length, entries.length),
  ];
  return Buffer.concat([entries, index, ...end, halves(0)]);
}

export function publish(proxyDir: string, module: string, version: string, files: Files): void {
  const dir = path.join(proxyDir, escapeForCache(module), "@v");
  writeFiles(dir, {
    [`${version}.mod`]: files["go.mod"],
    [`${version}.info`]: JSON.stringify({ Version: version }),
    [`${version}.zip`]: zip(
      Object.entries(files).map(([name, text]) => [`${module}@${version}/${name}`, text]),
    ),
  });
  fs.appendFileSync(path.join(dir, "list"), `${version}\n`);
}
