// A parameter, a receiver or a loop's variable takes its own copy of the struct or array that it is handed.
import * as js from "../ir/js/make.ts";
import { copyOf, declare, use } from "../ir/make.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";
import type { Variable } from "../ir/program.ts";
import { inspect, rewrite } from "../ir/walk.ts";

export function lowerArrivals(): Step {
  return eachRoutine((routine) => {
    const incoming = new Map<Variable | undefined, Variable>();
    rewrite(routine, {
      stmt(stmt) {
        if (stmt.kind !== "renew") return undefined;
        const { variable } = stmt;
        if (variable.role === "param") return js.store(use(variable), copyOf(use(variable)));
        // The others stay constants, so the value arrives under another name.
        const name = variable.role === "receiver" ? `${variable.name}Value` : "item";
        const role = variable.role === "package" ? "temporary" : variable.role;
        incoming.set(variable, { name, type: variable.type, pos: variable.pos, role });
        return declare(variable, copyOf(use(incoming.get(variable)!)));
      },
    });
    if (incoming.size === 0) return;
    routine.params = routine.params.map((param) => incoming.get(param) ?? param);
    routine.receiver = incoming.get(routine.receiver) ?? routine.receiver;
    inspect(routine.body, (node) => {
      if (node.kind === "forOf" || (node.kind === "declare" && node.variables.length > 1)) {
        node.variables = node.variables.map((variable) => incoming.get(variable) ?? variable);
      }
    });
  });
}
