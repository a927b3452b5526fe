import * as $ from "../../runtime/index.ts";

/** Whether the error has the method, and it says yes. */
export function hasTrait(err: $.error, method: "Timeout" | "Temporary"): boolean {
  const trait = $.interfaceOf({ [method]: $.funcOf([], [$.bool]) });
  return trait.is(err) && (err as unknown as Record<string, () => boolean>)[method]();
}
