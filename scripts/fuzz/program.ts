// What a generator makes.

/** A module named `m`, whose main package ends normally and prints the same on every run. */
export interface Program {
  /** By path in the module. */
  files: Record<string, string>;
  /** Whether every `int` stays below 2^53, so that `--int number` must be right too. */
  fitsNumber: boolean;
  /** JavaScript that does with the package `m/lib`, imported from `./program.ts`, what the main package does. */
  driver?: string;
  /** A smaller program: only the part that printed the last of these lines. */
  isolate?: (printed: string[]) => Program | undefined;
}

/** The same program with all its code in an imported package, which must not change what it does. */
export function movedToPackage(program: Program): Program {
  const { "main.go": main, ...others } = program.files;
  return {
    ...program,
    files: {
      ...others,
      "main.go": 'package main\n\nimport "m/moved"\n\nfunc main() { moved.Main() }\n',
      "moved/moved.go": main.replace("package main", "package moved").replace("func main()", "func Main()"),
    },
    isolate: (printed) => {
      const part = program.isolate?.(printed);
      return part && movedToPackage(part);
    },
  };
}
