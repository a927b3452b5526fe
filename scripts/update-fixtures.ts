// npm run fixtures:update [-- [--goldens] [REGEX]]
// Records each fixture's output from real Go and rewrites its golden file. --goldens does only the second.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { formatDiagnostic } from "../src/index.ts";
import { type Fixture, listFixtures, transpileFixture } from "../test/support/fixtures.ts";
import { newestGo } from "../test/support/newest-go.ts";

function update(fixture: Fixture, extension: string, content: Buffer | undefined): void {
  const file = fixture.file(extension);
  if (fs.existsSync(file) ? content?.equals(fs.readFileSync(file)) : !content) return;
  if (content) fs.writeFileSync(file, content);
  else fs.rmSync(file);
  console.log(`updated ${fixture.name}${extension}`);
}

function record(fixture: Fixture): void {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "go2ts-record-"));
  try {
    const program = path.join(fs.mkdtempSync(path.join(cwd, "bin-")), `${path.basename(fixture.name)}.exe`);
    const env = { ...process.env, ...(fixture.name.startsWith("go1.27/") && newestGo) };
    const build = spawnSync("go", ["build", "-o", program, fixture.file(".go")], {
      cwd,
      env,
      encoding: "utf8",
    });
    if (build.error) throw new Error("recording needs Go on PATH; --goldens does without");
    if (build.status !== 0) throw new Error(build.stderr);
    const workDir = fs.mkdtempSync(path.join(cwd, "work-"));
    const { stdout, status } = spawnSync(program, {
      cwd: workDir,
      input: fixture.read(".in") ?? "",
      timeout: 60_000,
    });
    if (status === null) throw new Error("the program did not finish under Go");
    update(fixture, ".out", stdout);
    update(fixture, ".exit", status === 0 ? undefined : Buffer.from(`${status}\n`));
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

async function rewriteGolden(fixture: Fixture): Promise<void> {
  const { ok, files, diagnostics } = await transpileFixture(fixture);
  if (!ok) throw new Error(diagnostics.map(formatDiagnostic).join("\n"));
  update(fixture, ".ts", Buffer.from(files[0].text));
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { goldens: { type: "boolean" } },
});
for (const fixture of listFixtures().filter(({ name }) => new RegExp(positionals[0] ?? "").test(name))) {
  try {
    if (!values.goldens) record(fixture);
    if (fixture.hasGolden) await rewriteGolden(fixture);
  } catch (error) {
    console.error(`${fixture.name}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
