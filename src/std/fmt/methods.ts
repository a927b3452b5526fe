// Values that print themselves.
import * as $ from "../../runtime/index.ts";
import { Fatal, Goexit } from "../../runtime/panics/fatal.ts";
import { asPanic } from "../../runtime/panics/thrown.ts";
import { Formatter$type, GoStringer$type, Stringer$type } from "./interfaces.ts";
import type { Output } from "./output.ts";
import type { Pending } from "./pending.ts";

import { plain } from "./spec.ts";
import { printOperand } from "./values.ts";

type MethodName = "Format" | "GoString" | "Error" | "String";
type Receiver = Record<MethodName, (...args: unknown[]) => $.Awaitable<string>>;
type Abilities = Record<MethodName, boolean>;

const abilities = /* @__PURE__ */ new Map<$.Type, Abilities>();

export function abilitiesOf(type: $.Type): Abilities {
  let found = abilities.get(type);
  if (found === undefined) {
    found = {
      Format: type.implements(Formatter$type),
      GoString: type.implements(GoStringer$type),
      Error: type.implements($.error),
      String: type.implements(Stringer$type),
    };
    abilities.set(type, found);
  }
  return found;
}

export function methodFor(type: $.Type, verb: string, goSyntax: boolean): MethodName | undefined {
  const has = abilitiesOf(type);
  if (has.Format) return "Format";
  if (goSyntax) return has.GoString ? "GoString" : undefined;
  if (!(has.Error || has.String) || !"vsxXq".includes(verb)) return undefined;
  return has.Error ? "Error" : "String";
}

export function printByMethod(
  out: Output,
  verb: string,
  method: MethodName,
  type: $.Type,
  value: unknown,
): Pending {
  const receiver = type.box<Receiver>(value);
  const isNil = type.kind === "pointer" && value === null;
  try {
    const result = method === "Format" ? receiver.Format(out, verb.codePointAt(0)) : receiver[method]();
    if (!$.isPending(result)) return printResult(out, verb, method, result);
    return result.then(
      (text) => printResult(out, verb, method, text),
      (thrown: unknown) => printPanic(out, verb, method, isNil, thrown),
    );
  } catch (thrown) {
    return printPanic(out, verb, method, isNil, thrown);
  }
}

function printResult(out: Output, verb: string, method: MethodName, text: string): void {
  if (method !== "Format") out.writeFormatted(method === "GoString" ? "s" : verb, text);
}

function printPanic(out: Output, verb: string, method: MethodName, isNil: boolean, thrown: unknown): Pending {
  const panic = thrown instanceof Goexit || thrown instanceof Fatal ? undefined : asPanic(thrown);
  if (panic === undefined || (out.panicking && !isNil)) throw thrown;
  if (isNil) return out.write("<nil>");
  const spec = out.spec;
  out.write(`%!${verb}(PANIC=${method} method: `);
  out.spec = plain;
  out.panicking = true;
  return $.after(printOperand(out, "v", panic.value), () => {
    out.panicking = false;
    out.spec = spec;
    out.write(")");
  });
}
