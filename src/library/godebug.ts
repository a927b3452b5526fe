// The GODEBUG settings that bundled packages and the runtime read. The others that Go has either belong to packages
// that are compiled from source, or change nothing for js/wasm.
import type { Func } from "../check/objects.ts";

interface Reader {
  packages: string[];
  /** The functions and methods of those through which it can matter. */
  functions?: RegExp;
  /** Go's default, where the library starts with another. */
  unset?: string;
}

const HTTP = ["net/http", "net/http/httptest"];
const READERS: Record<string, Reader> = {
  asynctimerchan: { packages: ["time"], functions: /^New(Timer|Ticker)$/ },
  execerrdot: { packages: ["os/exec"] },
  httpcookiemaxnum: { packages: HTTP },
  httplaxcontentlength: { packages: HTTP },
  httpmuxgo121: { packages: HTTP },
  httpservecontentkeepheaders: { packages: HTTP },
  // Code that was emitted before this setting was read counts on Seed to seed.
  randseednop: { packages: ["math/rand"], functions: /^Seed$/, unset: "1" },
  urlmaxqueryparams: { packages: ["net/url", ...HTTP] },
  urlstrictcolons: { packages: ["net/url", ...HTTP] },
};

/** The settings that a package must make before it runs. `used` holds the functions of the whole program. */
export function settingsToMake(
  settings: ReadonlyMap<string, string>,
  imports: string[],
  used: ReadonlySet<Func>,
): [name: string, value: string][] {
  return Object.entries(READERS).flatMap(([name, { packages, functions, unset }]): [string, string][] => {
    const value = settings.get(name) ?? unset;
    if (value === undefined || !packages.some((path) => imports.includes(path))) return [];
    const isReader = (object: Func): boolean =>
      packages.includes(object.pkg?.path ?? "") &&
      (!functions || (!object.type.receiver && functions.test(object.name)));
    return [...used].some(isReader) ? [[name, value]] : [];
  });
}
