// The Go release that the library follows where releases differ. All code that shares a runtime gets the newest asked for.

let release = 26;
const adaptations: (() => void)[] = [];

/** A module that is built for a later release than 1.26 calls this first, with its minor number. */
export function useGoRelease(minor: number): void {
  if (minor <= release) return;
  release = minor;
  for (const adapt of adaptations) adapt();
}

export function isSince(minor: number): boolean {
  return release >= minor;
}

/** For a variable that the library sets as it loads, before any module has named its release. */
export function perRelease<T>(make: () => T, replace: (value: T) => void): T {
  adaptations.push(() => replace(make()));
  return make();
}
