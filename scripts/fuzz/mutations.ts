// A damaged fixture must give a diagnostic or valid output, never a crash or a hang.
import { transformSync } from "esbuild";
import { listFixtures } from "../../test/support/fixtures.ts";
import { mutate } from "./mutate.ts";
import type { Random } from "./random.ts";
import { compile, type Workspace, writeFile } from "./workspace.ts";

const fixtures = listFixtures().filter((fixture) => fixture.hasGolden);

export async function tryMutation(workspace: Workspace, random: Random): Promise<string | undefined> {
  writeFile(workspace, "main.go", mutate(random.pick(fixtures).read(".go")!, random));
  const int = random.pick(["exact", "number"] as const);
  const optimize = random.chance(0.7);
  const request = { cwd: workspace.folder, inputs: ["main.go"], int, optimize };
  const blame = (fault: string): string =>
    `--int ${int}${optimize ? "" : " --no-optimize"}: ${fault.slice(0, 1500)}`;
  const { value, diagnostics } = await compile(workspace, "mainExecutable", request);
  const crash = diagnostics.find(({ message }) => /^(internal error|the compiler )/.test(message));
  if (crash) return blame(crash.message);
  if (!value) return diagnostics.length > 0 ? undefined : blame("no output and no diagnostic");
  try {
    for (const { code } of value.modules) transformSync(code, { format: "esm" });
  } catch (error) {
    return blame(`invalid output: ${(error as Error).message}`);
  }
  return undefined;
}
