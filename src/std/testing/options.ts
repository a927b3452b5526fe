import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import * as flag from "../flag/index.ts";
import { testBinary } from "../internal/test-binary.ts";
import { verbosity } from "./output.ts";
import { chattyFlag } from "./verbosity.ts";

export const options = {
  short: false,
  failfast: false,
  fullpath: false,
  benchmem: false,
  keepgoing: false,
  run: "",
  skip: "",
  list: "",
  bench: "",
  benchtime: "1s",
  shuffle: "off",
  count: 1,
  // Tests that wait for each other need room, and one thread is shared however many there are.
  parallel: 8,
  timeout: 0n,
};

const usage: Record<keyof typeof options, string> = {
  short: "tell long tests to shorten themselves",
  failfast: "start no test after one has failed",
  fullpath: "show whole paths in messages",
  benchmem: "accepted, but allocations cannot be measured",
  keepgoing:
    "let a test that panics, exits, deadlocks or takes a fifth of the timeout fail alone; GO2TS_TEST_KEEP_GOING=1 does the same",
  run: "run only the tests and examples that match `regexp`",
  skip: "do not run the tests and examples that match `regexp`",
  list: "list what matches `regexp`, and run nothing",
  bench: "run the benchmarks that match `regexp`",
  benchtime: "run each benchmark for a duration, or `N`x times",
  shuffle: "run the tests and benchmarks in a random order: off, on, or a seed",
  count: "run each test and benchmark `n` times",
  parallel: "run at most `n` tests at once",
  timeout: "panic after duration `d`; 0 for never",
};

let initialized = false;
let isTest = false;

export function Init(): void {
  if (initialized) return;
  initialized = true;
  options.keepgoing = host().env.GO2TS_TEST_KEEP_GOING === "1";
  // A test that starts its own program again counts on how that ends.
  delete host().env.GO2TS_TEST_KEEP_GOING;
  flag.Var(new chattyFlag(), "test.v", "list each test and print its log");
  for (const key of Object.keys(options) as (keyof typeof options)[]) {
    const [pointer, name, value] = [$.fieldRef(options, key), `test.${key}`, options[key]];
    if (typeof value === "boolean") flag.BoolVar(pointer as $.Ref<boolean>, name, value, usage[key]);
    else if (typeof value === "string") flag.StringVar(pointer as $.Ref<string>, name, value, usage[key]);
    else if (typeof value === "number") flag.IntVar(pointer as $.Ref<number>, name, value, usage[key]);
    else flag.DurationVar(pointer as $.Ref<bigint>, name, value, usage[key]);
  }
}

export function markAsTest(): void {
  isTest = true;
}

/** Package variables are set before `MainStart` runs, so the launcher must tell too. */
export function Testing(): boolean {
  return isTest || testBinary() !== undefined;
}

function checkParsed(caller: string): void {
  if (!initialized) throw $.panic(`testing: ${caller} called before Init`);
  if (!flag.Parsed()) throw $.panic(`testing: ${caller} called before Parse`);
}

export function Short(): boolean {
  checkParsed("Short");
  return options.short;
}

export function Verbose(): boolean {
  checkParsed("Verbose");
  return verbosity.isOn;
}

/** Coverage is never measured, which Go reports in this way. */
export function CoverMode(): string {
  return "";
}

export function Coverage(): number {
  return 0;
}
