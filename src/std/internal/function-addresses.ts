// The addresses that reflect and fmt give for functions, and what runtime.FuncForPC needs of them.
import { addressOf } from "../../runtime/pointers.ts";
import type { Frame } from "../../runtime/panics/trace.ts";

/** The functions whose addresses have been given out. */
export const functionsByAddress = /* @__PURE__ */ new Map<number, WeakRef<object>>();

/** Where Go would say that a function is, for those that reflect makes. */
export const madeFunctions = /* @__PURE__ */ new WeakMap<object, () => Frame>();

const firstClosures = /* @__PURE__ */ new Map<string, object>();
const ARROW_FUNCTION = /^(async ?)?(\(|[\w$]+ ?=>)/;

/** Closures of one literal share their code's address. Its text is all that JavaScript tells of a literal. */
export function codeAddress(fn: object): number {
  const text = String(fn);
  if (ARROW_FUNCTION.test(text) && !madeFunctions.has(fn)) {
    if (!firstClosures.has(text)) firstClosures.set(text, fn);
    fn = firstClosures.get(text)!;
  }
  const address = addressOf(fn);
  functionsByAddress.set(address, new WeakRef(fn));
  return address;
}
