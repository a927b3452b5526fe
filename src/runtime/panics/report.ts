import { isBasic, showAddress, showBasic } from "../print.ts";
import { after } from "../tasks/drive.ts";
import type { Awaitable } from "../tasks/scheduler.ts";
import { methodsOf } from "../types/method-sets.ts";
import type { Type } from "../types/type.ts";
import { Fatal } from "./fatal.ts";
import { nilDereference, type Panic } from "./panic.ts";
import { asPanic, isStackOverflow } from "./thrown.ts";
import { formatTrace, framesOf } from "./trace.ts";

interface PanicValue {
  Error?(): Awaitable<string>;
  String?(): Awaitable<string>;
  readonly $type?: Type;
  readonly $value?: unknown;
}

/** What Go prints when a program dies of this. It is a promise if a panic value's method blocks. */
export function crashReport(thrown: unknown): Awaitable<string> {
  const frames = framesOf((thrown as Error | null)?.stack);
  const trace = frames.length > 0 ? `\n${formatTrace(frames)}` : "";
  if (thrown instanceof Fatal) return `fatal error: ${thrown.message}\n${trace}`;
  const panic = asPanic(thrown);
  if (panic) {
    return after(describeChain(panic), (text) => {
      const signal = text.endsWith(`${nilDereference}\n`) ? "[signal SIGSEGV: segmentation violation]\n" : "";
      return text + signal + trace;
    });
  }
  if (isStackOverflow(thrown))
    return `runtime: goroutine stack exceeds the limit\nfatal error: stack overflow\n${trace}`;
  if (
    /allocation failed|Invalid (typed )?(array|string) length|maximum size exceeded/i.test(String(thrown))
  ) {
    return `fatal error: runtime: out of memory (${thrown})\n${trace}`;
  }
  return `fatal error: unexpected JavaScript exception: ${thrown}\n${trace}`;
}

function describeChain(panic: Panic): Awaitable<string> {
  let first = panic;
  while (first.previous && first.previous.value === panic.value) first = first.previous;
  const note = !first.recovered ? "" : first === panic ? " [recovered]" : " [recovered, repanicked]";
  return after(first.previous ? describeChain(first.previous) : "", (earlier) =>
    after(
      describeValue(panic.value),
      (text) => `${earlier}${earlier && "\t"}panic: ${text.replaceAll("\n", "\n\t")}${note}\n`,
    ),
  );
}

function describeValue(x: unknown): Awaitable<string> {
  if (x === null) return "nil";
  if (typeof x !== "object") return String(x);
  const value = x as PanicValue;
  const declared = (value.constructor as { $type?: unknown } | undefined)?.$type;
  const type = value.$type ?? (typeof declared === "object" ? (declared as Type).ptr : undefined);
  for (const name of ["Error", "String"] as const) {
    const signature =
      type &&
      methodsOf(type)
        .find((method) => method.name === name)
        ?.type.toString();
    if (typeof value[name] === "function" && (signature ?? "func() string") === "func() string")
      return value[name]();
  }
  if (!type || !isBasic(type)) return `(${type ?? "js.Object"}) ${showAddress(x)}`;
  const text = showBasic(value.$value, type);
  if (type.pkgPath === "") return text;
  return type.kind === "string"
    ? `${type}("${text}")`
    : type.kind.startsWith("complex")
      ? `${type}${text}`
      : `${type}(${text})`;
}
