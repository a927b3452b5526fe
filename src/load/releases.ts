// The Go releases that go2ts follows, by their minor numbers.

export const OLDEST_RELEASE = 26;
export const NEWEST_RELEASE = 27;

/** As messages name them. */
export const SUPPORTED_RELEASES = `Go 1.${OLDEST_RELEASE} or 1.${NEWEST_RELEASE}`;

const VERSION = /^(?:go)?1\.(\d+)(?:\.(\d+)|(alpha|beta|rc)(\d+))?/;

/** Of `go1.27.3`, `1.27` or `go1.27rc1`. */
export function minorOf(version: string | undefined): number | undefined {
  const minor = VERSION.exec(version ?? "")?.[1];
  return minor === undefined ? undefined : Number(minor);
}

/** Go's order, in which 1.27 comes before 1.27rc1, and that before 1.27.0. */
export function compareGoVersions(a: string, b: string): number {
  const [left, right] = [a, b].map((version) => {
    const [, minor = 0, patch, stage, turn] = VERSION.exec(version) ?? [];
    const rank = patch === undefined ? ["alpha", "beta", "rc"].indexOf(stage) : 3;
    return [Number(minor), rank, Number(patch ?? turn ?? 0)];
  });
  return left[0] - right[0] || left[1] - right[1] || left[2] - right[2];
}
