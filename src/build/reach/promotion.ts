import type { Func, Var } from "../../check/objects.ts";
import type { Named } from "../../check/types.ts";
import { selectMethod } from "../../ir/selectors.ts";
import { forwarder, use } from "../../ir/make.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { pointerTo, typeParamsOf } from "../../ir/types.ts";

/** A class needs a member for a method of an embedded field, if an interface or TypeScript may call it. */
export function promotedMethod(owner: Named, method: Func, path: Var[]): Routine {
  const { pos, pkg, name } = owner.object;
  const receiver: Variable = { name: "self", type: pointerTo(owner), pos, role: "receiver" };
  const traceName = `${pkg!.path}.(*${name}).${method.name}`;
  const routine = forwarder(traceName, method.type, pos, () => selectMethod(use(receiver), path, method));
  return { ...routine, receiver, promoted: method, typeParams: typeParamsOf(owner.object) };
}
