// Go initialises, again and again, the first package by import path whose imports are done. So the order of two unrelated
// packages depends on what the standard packages that they use import in turn, which the bundled ones do not show.
import type { LoadedPackage } from "./program.ts";
import { STANDARD_IMPORTS } from "./standard-imports.ts";

interface Task {
  key: string;
  /** Absent for a package that only Go's own library has. */
  pkg?: LoadedPackage;
  waitsFor: Task[];
}

/** `dirOf` tells packages of one path apart. */
export function initializationOrder(
  roots: LoadedPackage[],
  dirOf: (pkg: LoadedPackage) => string,
): LoadedPackage[] {
  const standard = new Map<string, Task>();
  const standardTask = (path: string): Task => {
    if (!standard.has(path)) {
      const imports = STANDARD_IMPORTS.get(path)!.split(" ").filter(Boolean);
      standard.set(path, { key: `${path}\0`, waitsFor: imports.map(standardTask) });
    }
    return standard.get(path)!;
  };
  const loaded = new Map<LoadedPackage, Task>();
  const taskOf = (pkg: LoadedPackage): Task => {
    if (!loaded.has(pkg)) {
      const { path } = pkg.types;
      const waitsFor = pkg.imports.map(taskOf);
      const isBundled = pkg.role === "bundled";
      if (isBundled && STANDARD_IMPORTS.has(path)) waitsFor.push(standardTask(path));
      // A bundled package has nothing of its own to do, so it is done as soon as it can be.
      loaded.set(pkg, { key: isBundled ? `\0${path}` : `${path}\0${dirOf(pkg)}`, pkg, waitsFor });
    }
    return loaded.get(pkg)!;
  };
  roots.forEach(taskOf);

  const waiting = [...loaded.values(), ...standard.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
  const done = new Set<Task>();
  while (waiting.length > 0) {
    const next = waiting.findIndex(({ waitsFor }) => waitsFor.every((task) => done.has(task)));
    done.add(waiting.splice(next, 1)[0]);
  }
  return [...done].flatMap(({ pkg }) => pkg ?? []);
}
