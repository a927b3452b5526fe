// npm run fuzz -- all|KIND... [--seconds N] [--cases N] [--seed N] [--jobs N]
// The kinds are listed in `fuzz/kinds.ts`, and share the time equally. `--cases` counts for each kind. A kind and a seed
// name a case, and the files of one that fails are kept.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { Compiler } from "../src/compile/compiler.ts";
import { KINDS } from "./fuzz/kinds.ts";
import { Random } from "./fuzz/random.ts";

interface Settings {
  kinds: string[];
  seconds: number;
  cases: number;
  seed: number;
  jobs: number;
}

interface Tally {
  kind: string;
  cases: number;
  failures: number;
  milliseconds: number;
}

function readSettings(): Settings {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seconds: { type: "string", default: "600" },
      cases: { type: "string", default: String(Number.MAX_SAFE_INTEGER) },
      seed: { type: "string", default: "0" },
      jobs: { type: "string", default: String(os.availableParallelism()) },
    },
  });
  const count = (name: keyof typeof values, least: number): number => {
    if (/^\d+$/.test(values[name]) && Number(values[name]) >= least) return Number(values[name]);
    throw new Error(`--${name} takes a whole number from ${least}, not "${values[name]}"`);
  };
  const known = Object.keys(KINDS);
  const kinds = [...new Set(positionals.flatMap((name) => (name === "all" ? known : [name])))];
  if (kinds.length === 0 || kinds.some((name) => !known.includes(name)))
    throw new Error(`say all, or some of ${known.join(", ")}`);
  return {
    kinds,
    seconds: count("seconds", 1),
    cases: count("cases", 1),
    seed: count("seed", 0),
    jobs: count("jobs", 1),
  };
}

async function fuzz(settings: Settings, root: string): Promise<Tally[]> {
  const deadline = Date.now() + settings.seconds * 1000;
  const tallies = settings.kinds.map((kind): Tally => ({ kind, cases: 0, failures: 0, milliseconds: 0 }));
  const nextTurn = (): Tally | undefined =>
    tallies
      .filter(({ cases }) => cases < settings.cases)
      .sort((a, b) => a.milliseconds - b.milliseconds || a.cases - b.cases)[0];
  const work = async (compiler: Compiler): Promise<void> => {
    for (let tally = nextTurn(); tally && Date.now() < deadline; tally = nextTurn()) {
      const [start, seed] = [Date.now(), settings.seed + tally.cases++];
      const folder = path.join(root, `${tally.kind}-${seed}`);
      fs.mkdirSync(folder);
      const fault = await KINDS[tally.kind]({ compiler, folder }, new Random(seed));
      tally.milliseconds += Date.now() - start;
      if (fault === undefined) fs.rmSync(folder, { recursive: true });
      else {
        tally.failures++;
        console.log(`FAIL ${tally.kind} --seed ${seed} in ${folder}\n${fault.replace(/^/gm, "  ")}`);
      }
    }
  };
  await Promise.all(Array.from({ length: settings.jobs }, () => work(new Compiler())));
  return tallies;
}

let settings: Settings;
try {
  settings = readSettings();
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
// Every case is new, so a cache would only fill the disk.
process.env.GO2TS_CACHE = "off";
process.env.GO2TS_VERIFY = "1";
const root = fs.mkdtempSync(path.join(os.tmpdir(), "go2ts-fuzz-"));
const tallies = await fuzz(settings, root);
for (const { kind, cases, failures, milliseconds } of tallies)
  console.log(`${kind}: ${cases} cases, ${failures} failed, ${Math.round(milliseconds / 1000)} s`);
if (tallies.some(({ failures }) => failures > 0)) process.exitCode = 1;
else fs.rmSync(root, { recursive: true });
