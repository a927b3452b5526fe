import * as $ from "../../runtime/index.ts";
import { type Context, Context$type } from "../context/index.ts";
import { type Writer, Writer$type } from "../io/index.ts";

export type Args = $.Variadic<unknown>;

export interface TB {
  ArtifactDir(): string;
  Attr(key: string, value: string): void;
  Chdir(dir: string): void;
  Cleanup(f: (() => $.Awaitable<void>) | null): void;
  Context(): Context | null;
  Error(...args: Args): void;
  Errorf(format: string, ...args: Args): void;
  Fail(): void;
  FailNow(): void;
  Failed(): boolean;
  Fatal(...args: Args): void;
  Fatalf(format: string, ...args: Args): void;
  Helper(): void;
  Log(...args: Args): void;
  Logf(format: string, ...args: Args): void;
  Name(): string;
  Output(): Writer | null;
  Setenv(key: string, value: string): void;
  Skip(...args: Args): void;
  SkipNow(): void;
  Skipf(format: string, ...args: Args): void;
  Skipped(): boolean;
  TempDir(): string;
  private(): void;
}

export function commonMethods(): Record<string, $.Type> {
  const signatures: [names: string, type: $.Type][] = [
    ["Fail FailNow Helper SkipNow private", $.funcOf([], [])],
    ["Failed Skipped", $.funcOf([], [$.bool])],
    ["ArtifactDir Name TempDir", $.funcOf([], [$.string])],
    ["Attr Setenv", $.funcOf([$.string, $.string], [])],
    ["Error Fatal Log Skip", $.funcOf([$.any.slice], [], true)],
    ["Errorf Fatalf Logf Skipf", $.funcOf([$.string, $.any.slice], [], true)],
    ["Chdir", $.funcOf([$.string], [])],
    ["Cleanup", $.funcOf([$.funcOf([], [])], [])],
    ["Context", $.funcOf([], [Context$type])],
    ["Output", $.funcOf([], [Writer$type])],
  ];
  return Object.fromEntries(
    signatures.flatMap(([names, type]) => names.split(" ").map((name) => [name, type])),
  );
}

export const TB$type: $.Type<TB | null> = /* @__PURE__ */ $.named("testing.TB", () => ({
  underlying: $.interfaceOf(commonMethods(), "testing"),
}));
