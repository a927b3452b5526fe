import type { Executable } from "../compile/executable.ts";

interface GoFrame {
  file: string;
  line: number;
  functionName: string | undefined;
  /** The frames of the library function that is called there. */
  frames?: string[];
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
    const [markLine, markColumn, goFile, goLine, , functionName, frames] = marks[low - 1];
    const isAtMark = markLine === line - 1 && markColumn === column - 1;
    return {
      file: goFiles[goFile],
      line: goLine + 1,
      functionName: functionName ?? undefined,
      frames: (isAtMark && frames) || undefined,
    };
  };
}

/** Finds a function by its text, since JavaScript does not tell where one is. */
export function functionLocator(executable: Executable): (source: string) => GoFrame | undefined {
  const locate = locator(executable);
  return (source) => {
    const module = executable.modules.find(({ code }) => code.includes(source));
    if (!module) return undefined;
    const first = module.code.slice(0, module.code.indexOf(source)).split("\n").length;
    return { ...locate(module.name, first, Infinity)!, functionName: /\/\*go:(.*?)\*\//.exec(source)?.[1] };
  };
}
