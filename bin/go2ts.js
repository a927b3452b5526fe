#!/usr/bin/env node
import fs from "node:fs";

if (fs.existsSync(new URL("../dist/manifest.json", import.meta.url))) {
  const { main } = await import("../dist/cli.js");
  await main(process.argv.slice(2));
} else {
  console.error("go2ts: this checkout is not built; run `npm ci` or `npm run build` in it");
  process.exitCode = 1;
}
