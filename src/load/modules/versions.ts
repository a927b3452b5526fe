function split(version: string): { release: string[]; prerelease: string[] } {
  const [, release, prerelease] = /^v?([^-+]*)(?:-([^+]*))?/.exec(version)!;
  return { release: release.split("."), prerelease: prerelease?.split(".") ?? [] };
}

function compareIdentifiers(a: string[], b: string[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const [x, y] = [a[index], b[index]];
    if (x === y) continue;
    const [xIsNumber, yIsNumber] = [/^\d+$/.test(x), /^\d+$/.test(y)];
    if (xIsNumber !== yIsNumber) return xIsNumber ? -1 : 1;
    return (xIsNumber && x.length - y.length) || (x < y ? -1 : 1);
  }
  return a.length - b.length;
}

/** Semantic version order. */
export function compareVersions(a: string, b: string): number {
  const [x, y] = [split(a), split(b)];
  const byRelease = compareIdentifiers(x.release, y.release);
  if (byRelease !== 0) return byRelease;
  if (x.prerelease.length === 0 || y.prerelease.length === 0)
    return y.prerelease.length - x.prerelease.length;
  return compareIdentifiers(x.prerelease, y.prerelease);
}

/** How the module cache spells a path or version on disks that ignore case. */
export function escapeForCache(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`);
}
