// A method's receiver becomes `this`, or its first parameter where the method needs the static form.
import type { Func } from "../check/objects.ts";
import type { Expr } from "../ir/expressions.ts";
import * as js from "../ir/js/make.ts";
import { evaluate, returning, use } from "../ir/make.ts";
import { eachRoutine, type Step } from "../ir/pass.ts";
import type { Routine, TypeDeclaration, Variable } from "../ir/program.ts";
import { mayBeNil } from "../ir/queries.ts";
import { classOf, isExported, isNullable, namedOf, typeParamsOfFunc } from "../ir/types.ts";
import { contains, inspectDeep, rewrite, routinesChanged, withClosures } from "../ir/walk.ts";
import type { Lowering } from "./context.ts";

/** A method is static if it has no class to be a member of, or may have no instance to be called on. */
export function chooseMethodForms(): Step {
  return eachRoutine((routine) => {
    const { receiver, object, neverNilReceiver } = routine;
    if (receiver)
      routine.static =
        !classOf(namedOf(receiver.type)!) || (!!object && isNullable(receiver.type) && !neverNilReceiver);
  });
}

export function lowerReceivers(lowering: Lowering): Step {
  const { tree, demands } = lowering;
  const calledOnInstances = new Set(
    demands.calls.flatMap(([{ callee }, method]) =>
      callee.kind === "method" && !mayBeNil(callee.receiver) ? [method] : [],
    ),
  );
  for (const [object, method] of tree.routines) {
    const isDynamic = tree.dynamicMethods.has(object.name) || isExported(object);
    if (method.static && !isDynamic && !calledOnInstances.has(method)) method.onlyStatic = true;
  }
  return (declaration) => {
    if (declaration.kind !== "type") return;
    declaration.methods = declaration.methods
      .filter((method) => method.object?.name !== "_")
      .flatMap((method) => lowerMethod(method, declaration, lowering));
    routinesChanged(declaration);
  };
}

function lowerMethod(method: Routine, owner: TypeDeclaration, { members, usage }: Lowering): Routine[] {
  const receiver = method.receiver!;
  const object = method.object ?? method.promoted!;
  method.receiver = undefined;
  if (method.static && method.object) {
    method.member = members.ofStatic(object);
    const instanceForm =
      classOf(owner.object.type) && !method.onlyStatic
        ? [delegate(method, object, owner, members.of(object))]
        : [];
    method.params = [receiver, ...method.params];
    return [...instanceForm, method];
  }
  method.static = false;
  method.member = members.of(object);
  const isRebound =
    usage.of(receiver).assigned ||
    contains(
      method.body,
      (node) => {
        return (
          node.kind === "infix" &&
          node.operator === "=" &&
          node.left.kind === "variable" &&
          node.left.variable === receiver
        );
      },
      inspectDeep,
    );
  if (isRebound) {
    method.body.unshift({
      kind: "declare",
      variables: [receiver],
      values: [js.self(receiver.type)],
      annotated: true,
      pos: method.pos,
    });
    return [method];
  }
  const expr = (found: Expr): Expr | undefined => {
    if (found.kind !== "variable" || found.variable !== receiver) return undefined;
    // Through an interface, a method that tolerates nil is called with a null `this`.
    return {
      ...js.self(receiver.type),
      pos: found.pos,
      nonNil: !isNullable(receiver.type) || found.nonNil || found.checked,
    };
  };
  for (const routine of withClosures(method)) rewrite(routine, { expr });
  return [method];
}

/** The instance method that interfaces and TypeScript call. */
function delegate(method: Routine, object: Func, owner: TypeDeclaration, member: string): Routine {
  const params = method.params.map((param): Variable => ({
    ...param,
    name: param.name === "_" ? "arg" : param.name,
    object: undefined,
  }));
  const args = params.map((param) =>
    param.holds === "arguments" || param.holds === "listed" ? js.prefix("...", use(param)) : use(param),
  );
  const generic = { object, typeArgs: typeParamsOfFunc(object) };
  const call = js.invoke(
    js.member(js.global(owner.object), method.member!),
    [js.self(owner.object.type), ...args],
    { generic },
  );
  const result = method.async ? js.prefix("await", call) : call;
  const body = [
    method.signature.results.length > 0
      ? returning([result], method.pos)
      : { ...evaluate(result), pos: method.pos },
  ];
  const { notes } = method;
  method.notes = undefined;
  return {
    ...method,
    object: undefined,
    params,
    body,
    notes,
    member,
    static: false,
    forwards: true,
    delegatesTo: object,
  };
}
