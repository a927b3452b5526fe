// Runs the installed Go's tests of a bundled package through `go2ts test`, and sorts them by outcome.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const cli = fileURLToPath(new URL("../../bin/go2ts.js", import.meta.url));

function goTest(...args) {
  // Go's tests of package time set this zone through its internals.
  const env = args.at(-1) === "time" ? { ...process.env, TZ: "America/Los_Angeles" } : process.env;
  const options = { encoding: "utf8", maxBuffer: 1 << 28, input: "", env };
  const { stdout, stderr } = spawnSync(process.execPath, [cli, "test", ...args], options);
  if (stdout.includes("[build failed]")) throw new Error(`go2ts test ${args.join(" ")}\n${stderr}`);
  return stdout;
}

const namesAfter = (prefix, output) =>
  [...output.matchAll(new RegExp(`^${prefix}((?:Test|Example|Fuzz)[\\p{L}\\d_]*)(?: |$)`, "gmu"))].map(
    (match) => match[1],
  );

/** Maps each top-level test and example that matches to "pass", "fail" or "left out". */
export function runGoTests(importPath, pattern) {
  const outcomes = new Map();
  const record = (names, outcome) => names.forEach((name) => outcomes.set(name, outcome));
  for (let skip = []; ;) {
    const output = goTest("-v", "-short", "-timeout", "2m", "-run", pattern, ...skip, importPath);
    const started = namesAfter("=== RUN   ", output);
    const ended = (verdict) => namesAfter(`.*?(?<! )--- ${verdict}: `, output);
    record(started, "fail");
    record(ended("PASS"), "pass");
    record([...ended("SKIP"), ...ended("LEFT OUT")], "left out");
    if (/^(PASS|FAIL)$\n(ok|FAIL)\s+\t?\S+\t/m.test(output) || started.length === 0) break;

    // A crash or a timeout ended the run. Go on without what has run, but retry the parallel tests that it cut off.
    const resumed = namesAfter("=== CONT  ", output);
    const finished = [...ended("PASS"), ...ended("FAIL"), ...ended("SKIP")];
    const waiting = namesAfter("=== PAUSE ", output).filter(
      (name) => !resumed.includes(name) && !finished.includes(name),
    );
    if (waiting.length < started.length) waiting.forEach((name) => outcomes.delete(name));
    skip = ["-skip", `^(${[...outcomes.keys()].join("|")})$`];
  }
  outcomes.delete("TestMain");
  return outcomes;
}
