// A fuzz target runs on its seeds and its saved corpus, as under `go test` without -fuzz.
import * as $ from "../../runtime/index.ts";
import { ReadDir, ReadFile } from "../os/index.ts";
import { parseCorpusFile } from "./corpus.ts";
import { type Args, commonMethods } from "./tb.ts";
import { Parent, T } from "./test.ts";

interface Input {
  readonly name: string;
  readonly values: unknown[];
}

function canFuzz(type: $.Type | null): boolean {
  return (
    type === $.byte.slice || (type?.pkgPath === "" && /^(bool|string|u?int\d*|float\d+)$/.test(type.kind))
  );
}

export class F extends Parent {
  static $type: $.Type<F> = /* @__PURE__ */ $.struct("testing.F", F, () => ({
    layout: { size: 24 },
    pointerMethods: {
      ...commonMethods(),
      Add: $.funcOf([$.any.slice], [], true),
      Fuzz: $.funcOf([$.any], []),
    },
  }));

  private inputs: Input[] = [];
  private fuzzed = false;

  constructor(_init: Partial<F> = {}) {
    super();
  }

  Add(...args: Args): void {
    const values = $.variadic(args).toArray();
    for (const type of values.map($.typeOf)) {
      if (!canFuzz(type)) throw $.panic(`testing: unsupported type to Add ${type ?? "<nil>"}`);
    }
    this.inputs.push({ name: `seed#${this.inputs.length}`, values });
  }

  Fuzz(ff: unknown): void {
    if (this.fuzzed) throw $.panic("testing: F.Fuzz called more than once");
    this.fuzzed = true;
    if (this.failed) return;
    const types = parametersOf($.typeOf(ff));
    const inputs = [...this.inputs, ...this.savedInputs()];
    for (const { values } of inputs) {
      if (values.length !== types.length) {
        this.Fatalf("wrong number of values in corpus entry: %d, want %d", values.length, types.length);
      }
      if (values.some((value, i) => $.typeOf(value) !== types[i])) {
        this.Fatal(
          `mismatched types in corpus entry: [${values.map($.typeOf).join(" ")}], want [${types.join(" ")}]`,
        );
      }
    }
    return this.runInputs(inputs, $.valueOf(ff) as (...args: unknown[]) => unknown) as unknown as void;
  }

  private async runInputs(inputs: Input[], target: (...args: unknown[]) => unknown): Promise<void> {
    for (const { name, values } of inputs)
      await this.start(new T(), name, (t) => target(t, ...values.map($.valueOf)));
  }

  private *savedInputs(): Iterable<Input> {
    const dir = `testdata/fuzz/${this.name}`;
    for (const entry of ReadDir(dir)[0]) {
      if (entry!.IsDir()) continue;
      const path = `${dir}/${entry!.Name()}`;
      const values = parseCorpusFile($.fromBytes(ReadFile(path)[0]));
      if (!values) this.Fatalf("%q: malformed corpus file", path);
      yield { name: entry!.Name(), values: values! };
    }
  }
}

function parametersOf(target: $.Type | null): $.Type[] {
  if (target?.kind !== "func") throw $.panic("testing: F.Fuzz must receive a function");
  const [first, ...types] = target.params;
  if (types.length === 0 || first !== T.$type.ptr) {
    throw $.panic(
      "testing: fuzz target must receive at least two arguments, where the first argument is a *T",
    );
  }
  if (target.results.length > 0) throw $.panic("testing: fuzz target must not return a value");
  for (const type of types)
    if (!canFuzz(type)) throw $.panic(`testing: unsupported type for fuzzing ${type}`);
  return types;
}
