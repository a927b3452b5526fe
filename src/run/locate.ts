import type { Executable } from "../compile/executable.ts";

interface GoFrame {
  file: string;
  line: number;
  functionName: string | undefined;
}

/** Turns a JavaScript stack frame, whose line and column count from 1, into the Go statement that it is in. */
export function locator({
  modules,
}: Executable): (file: string, line: number, column: number) => GoFrame | undefined {
  const byName = new Map(modules.map((module) => [module.name, module]));
  return (file, line, column) => {
    const module = byName.get(file.slice(file.lastIndexOf("/") + 1));
    if (!module) return undefined;
    const { marks, goFiles } = module;
    let low = 0;
    for (let high = marks.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((marks[middle][0] - (line - 1) || marks[middle][1] - (column - 1)) <= 0) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return undefined;
    const [, , goFile, goLine, , functionName] = marks[low - 1];
    return { file: goFiles[goFile], line: goLine + 1, functionName: functionName ?? undefined };
  };
}
