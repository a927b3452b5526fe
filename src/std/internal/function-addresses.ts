// What reflect tells runtime.FuncForPC.
import type { Frame } from "../../runtime/panics/trace.ts";

/** The functions whose addresses reflect has given out. */
export const functionsByAddress = /* @__PURE__ */ new Map<number, WeakRef<object>>();

/** Where Go would say that a function is, for those that reflect makes. */
export const madeFunctions = /* @__PURE__ */ new WeakMap<object, () => Frame>();
