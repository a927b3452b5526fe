// Packs independent scenarios into one program, since building a program costs far more than running it.
// A scenario is Go declarations that include `func run@()`. Each `@` becomes a suffix of the scenario's own.
import { goFile } from "./go-file.ts";
import type { Program } from "./program.ts";
import type { Random } from "./random.ts";

const HEADING = "== scenario ";

function pack(scenarios: string[], fitsNumber: boolean): Program {
  const declarations = scenarios.map((text, index) => text.replaceAll("@", `_${index}`));
  const calls = scenarios.map(
    (_, index) => `fmt.Println("${HEADING}${index}")\nfunc() { defer report(); run_${index}() }()`,
  );
  const text = `${declarations.join("\n\n")}\n\nfunc main() {\n${calls.join("\n")}\n}`;
  const isolate = (printed: string[]): Program | undefined => {
    const started = printed.filter((line) => line.startsWith(HEADING)).length;
    return scenarios.length > 1 && started > 0 ? pack([scenarios[started - 1]], fitsNumber) : undefined;
  };
  return { files: { "main.go": goFile("main", text) }, fitsNumber, isolate };
}

/** Some programs are small, because one scenario can make the compiler cautious about the others. */
export function packScenarios(
  random: Random,
  scenario: () => string,
  { most, fitsNumber }: { most: number; fitsNumber: boolean },
): Program {
  const length = random.pick([2, Math.ceil(most / 4), most, most]);
  return pack(Array.from({ length }, scenario), fitsNumber);
}
