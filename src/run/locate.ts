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

/** Finds a function by its text, since JavaScript does not tell where one is. Of two with one text it takes the first. */
export function functionLocator(executable: Executable): (source: string) => GoFrame | undefined {
  const locate = locator(executable);
  return (source) => {
    const module = executable.modules.find(({ code }) => code.includes(source));
    if (!module) return undefined;
    const first = module.code.slice(0, module.code.indexOf(source)).split("\n").length;
    const last = first + source.split("\n").length - 1;
    // Only the marks of the statements inside it carry its name.
    const inside = module.marks.find(([line]) => line >= first && line < last);
    return { ...locate(module.name, first, Infinity)!, functionName: inside?.[5] ?? undefined };
  };
}
