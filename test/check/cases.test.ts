// In cases/*.go, `// ERROR column: message` gives the first line of each diagnostic that Go prints.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { gapsIn } from "./coverage.ts";
import { check } from "./support.ts";
import { testWithGo, testWithNewestGo } from "../support/go.ts";
import { newestGo } from "../support/newest-go.ts";

const folder = path.join(import.meta.dirname, "cases");

function markedErrors(text) {
  return text.split("\n").flatMap((line, index) => {
    const marks = line.split(" // ERROR ").slice(1);
    return marks.map((mark) => `${index + 1}:${mark}`);
  });
}

function errorsFromGo(name, env) {
  const scratch = mkdtempSync(path.join(tmpdir(), "go2ts-check-"));
  const args = ["tool", "compile", "-e", "-p", "p", "-o", path.join(scratch, "p.o"), name];
  const { stdout } = spawnSync("go", args, { cwd: folder, encoding: "utf8", env });
  rmSync(scratch, { recursive: true });
  return [...stdout.matchAll(/^[\w.]+\.go:(.*)/gm)].map((match) => match[1].replaceAll(name, "p.go"));
}

describe.each(readdirSync(folder))("%s", (name) => {
  const text = readFileSync(path.join(folder, name), "utf8");
  const expected = markedErrors(text);
  const isNewest = name === "go1.27.go";

  test("gets the marked errors and no others", () => {
    const { errors, file, info } = check(text, { goVersion: isNewest ? 27 : 26 });
    expect(errors.map((error) => error.split("\n")[0])).toEqual(expected);
    if (expected.length === 0) expect(gapsIn(file, info)).toEqual([]);
  });

  (isNewest ? testWithNewestGo : testWithGo)("is marked as Go reports it", () => {
    expect(errorsFromGo(name, { ...process.env, ...(isNewest && newestGo) })).toEqual(expected);
  });
});
