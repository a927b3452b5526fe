// A fixture is fixtures/<group>/NAME.go with what real Go prints (NAME.out), and optionally its input (NAME.in)
// and exit status (NAME.exit). NAME.ts is the golden output, which the group `library` and a NAME that starts
// with `library_` do without.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { transpile } from "../../src/index.ts";

export const fixturesDir = fileURLToPath(new URL("../../fixtures", import.meta.url));

export interface Fixture {
  /** `group/NAME`. */
  name: string;
  hasGolden: boolean;
  file(extension: string): string;
  read(extension: string): string | undefined;
}

export function listFixtures(): Fixture[] {
  const names = fs.readdirSync(fixturesDir, { recursive: true, encoding: "utf8" });
  return names
    .map((name) => name.replaceAll(path.sep, "/"))
    .filter((name) => /^[^/]+\/[^/]+\.go$/.test(name))
    .sort()
    .map((goFile) => {
      const name = goFile.slice(0, -".go".length);
      const file = (extension: string) => path.join(fixturesDir, name + extension);
      const read = (extension: string) =>
        fs.existsSync(file(extension)) ? fs.readFileSync(file(extension), "utf8") : undefined;
      return { name, hasGolden: !/^library\/|\/library_/.test(name), file, read };
    });
}

/** The first file is the fixture's own module. */
export function transpileFixture(fixture: Fixture, optimize = true) {
  return transpile({
    cwd: fixturesDir,
    inputs: [fixture.file(".go")],
    output: fixture.file(".ts"),
    runtime: "package",
    format: fixture.hasGolden && optimize,
    optimize,
  });
}
