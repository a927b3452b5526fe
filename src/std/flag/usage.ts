import * as $ from "../../runtime/index.ts";
import { Sprint } from "../fmt/index.ts";
import { Quote } from "../strconv/index.ts";
import { type Flag, isSwitch, type Value } from "./flag.ts";
import { BasicValue, stringValue } from "./values.ts";

export function UnquoteUsage(flag: Flag | null): [name: string, usage: string] {
  const { Usage: usage, Value: value } = flag!;
  const quoted = /`([^`]*)`/.exec(usage);
  if (quoted) return [quoted[1], usage.replace(quoted[0], () => quoted[1])];
  return [value instanceof BasicValue ? value.placeholder : isSwitch(value) ? "" : "value", usage];
}

/** The pieces of text that PrintDefaults writes. */
export function* describeFlags(flags: Flag[]): $.Task<string[]> {
  const entries: string[] = [];
  const problems: string[] = [];
  for (const flag of flags) {
    const [placeholder, usage] = UnquoteUsage(flag);
    const synopsis = `  -${flag.Name}${placeholder && ` ${placeholder}`}`;
    let text = synopsis + ($.len(synopsis) <= 4 ? "\t" : "\n    \t") + usage.replaceAll("\n", "\n    \t");
    const [zero, panicked] = yield* zeroText(flag.Value);
    if (panicked) {
      problems.push(`panic calling String method on zero ${panicked} for flag ${flag.Name}: ${zero}\n`);
    } else if (flag.DefValue !== zero) {
      text += ` (default ${flag.Value instanceof stringValue ? Quote(flag.DefValue) : flag.DefValue})`;
    }
    entries.push(`${text}\n`);
  }
  return problems.length > 0 ? [...entries, "\n", ...problems] : entries;
}

/** How the zero value of a flag's type prints; or what it panics with, and the type. */
function* zeroText(value: Value | null): $.Task<[text: string, panicked?: $.Type]> {
  const type = $.typeOf(value)!;
  const base = type.kind === "pointer" ? type.elem : type;
  const defers = new $.Defers();
  let recovered: unknown = null;
  try {
    return [yield* $.wait(type.box<Value>(base === type ? type.zero() : $.newPointer(base)).String())];
  } catch (thrown) {
    defers.push((recover) => void (recovered = recover()));
    defers.unwind(thrown);
    defers.run();
    return [yield* $.wait(Sprint(recovered)), base];
  }
}
