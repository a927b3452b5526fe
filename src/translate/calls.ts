// Calls of functions, methods and function values, awaited exactly where they may block.
import type { Var } from "../check/objects.ts";
import { isInterface } from "../check/predicates.ts";
import { errorType } from "../check/universe.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Call, MethodUse } from "../ir/go/expressions.ts";
import type { Invoke } from "../ir/js/expressions.ts";
import type { Step } from "../ir/pass.ts";
import type { Variable } from "../ir/program.ts";
import { isLibrary, mayBeNil, staticCallee } from "../ir/queries.ts";
import { traceName, tracePath } from "../ir/trace-names.ts";
import {
  classOf,
  core,
  isBundled,
  isExported,
  isNullable,
  namedOf,
  originOf,
  ownerOf,
  signatureOf,
  typeArgsOf,
  UNTYPED,
} from "../ir/types.ts";
import { routinesOf } from "../ir/walk.ts";
import { blockingOf, callsBack, isFunctionType } from "../library/calls.ts";
import { directive } from "../library/directives.ts";
import type { Lowering } from "./context.ts";
import { representing } from "./representing.ts";
import * as js from "../ir/js/make.ts";

export function lowerCalls(lowering: Lowering): Step {
  const fromTypeScript = publicParameters(lowering);
  const calls = representing((expr) => {
    if (expr.kind === "spread") return js.helper("spread", expr.operand);
    if (expr.kind === "expand") return js.prefix("...", expr.operand);
    if (expr.kind !== "call") return undefined;
    const call = lowerCall(expr, lowering);
    call.written = true;
    call.openPos = expr.openPos;
    call.frames = libraryFrames(expr);
    if (expr.waits) return js.prefix("await", call);
    const source =
      expr.callee.kind === "method" && isInterface(expr.callee.receiver.type)
        ? expr.callee.receiver
        : expr.callee;
    const isForeign =
      source.kind === "field"
        ? keepsCallback(source.field, lowering)
        : source.kind === "variable" && fromTypeScript.has(source.variable);
    return isForeign || seemsToWait(expr, lowering) ? js.helper("immediate", call) : call;
  });
  const values = representing((expr) => (expr.kind === "function" ? js.global(expr.object) : undefined));
  return (declaration, module) => {
    calls(declaration, module);
    values(declaration, module);
  };
}

function libraryFrames({ callee }: Call): string[] | undefined {
  const object = staticCallee(callee);
  if (!object || !isBundled(object) || !callsBack(object)) return undefined;
  const inner = (directive(object, "frames") ?? []).map((name) => `${tracePath(object.pkg!)}.${name}`);
  return [traceName(object), ...inner].reverse();
}

/** Whether a promise could come of a call that is not awaited, for all that TypeScript can tell. */
function seemsToWait({ callee, args }: Call, { tree }: Lowering): boolean {
  const mayPromise = (value: Expr): boolean => {
    if (value.kind === "convert") return mayPromise(value.operand);
    if (value.kind === "closure" || value.kind === "function" || core(value.type).kind !== "signature")
      return false;
    // Operands have been lowered already.
    if (value.kind === "invoke" && value.callee.kind === "global" && isBundled(value.callee.object))
      return false;
    if (value.kind === "variable" && value.variable.blocks !== undefined) return value.variable.blocks;
    const signature = signatureOf(value.type);
    // The library's named function types always allow a promise.
    return (
      tree.awaitable.signature(signature) ||
      (isBundled(namedOf(value.type)?.object) && signature.results.length > 0)
    );
  };
  if (callee.kind !== "function" && callee.kind !== "method") return mayPromise(callee);
  const object = staticCallee(callee);
  if (!object || !isBundled(object) || directive(object, "keeps")) return false;
  const isCalled = (index: number): boolean => isFunctionType(object.type.params[index]?.type ?? UNTYPED);
  return blockingOf(object) === "channels" || args.some((arg, index) => isCalled(index) && mayPromise(arg));
}

/** TypeScript may pass these a callback that returns a promise, which must not go unnoticed. */
function publicParameters({ tree }: Lowering): Set<Variable> {
  const routines = tree.modules
    .filter(isLibrary)
    .flatMap((module) => module.declarations.flatMap(routinesOf));
  const exported = routines.filter(
    (routine) =>
      routine.object &&
      isExported(routine.object) &&
      isExported(ownerOf(routine.object)?.object ?? routine.object),
  );
  return new Set(exported.flatMap((routine) => routine.params.filter((param) => param.type !== errorType)));
}

/** A library's field may keep such a callback, or an object that implements one of the library's interfaces. */
function keepsCallback({ pkg, type }: Var, { tree }: Lowering): boolean {
  const isOpen =
    !isInterface(type) || (type.kind === "named" && type.object.pkg === pkg && isExported(type.object));
  return isOpen && tree.modules.some((module) => module.source.types === pkg && isLibrary(module));
}

function lowerCall(call: Call, lowering: Lowering): Invoke {
  const { callee, args } = call;
  if (call.iterates) return js.helper("iterate", callee, ...args);
  if (callee.kind === "method") return lowerMethodCall(call, callee, lowering);
  if (callee.kind !== "function") return js.invoke(js.nonNull(callee), args);
  const { object, typeArgs } = callee;
  if (typeArgs.length === 0) return js.invoke(js.global(object), args);
  const isOurs = lowering.tree.routines.has(object);
  return js.invoke(js.global(object), args, {
    typeArgs: isOurs ? typeArgs : undefined,
    generic: { object, typeArgs },
  });
}

function lowerMethodCall(call: Call, { receiver, object }: MethodUse, { members, tree }: Lowering): Invoke {
  const origin = originOf(object);
  const owner = isInterface(receiver.type) ? undefined : namedOf(receiver.type);
  const routine = tree.routines.get(origin);
  const hasStaticForm = routine?.static ?? directive(origin, "nilsafe") !== undefined;
  const ownArgs = object.typeArgs ?? [];
  if (owner && (!classOf(owner) || routine?.onlyStatic || (hasStaticForm && mayBeNil(receiver)))) {
    const generic = { object: origin, typeArgs: [...typeArgsOf(owner), ...ownArgs] };
    const typeArgs = routine ? generic.typeArgs : undefined;
    return js.invoke(
      js.member(js.global(owner.origin.object), members.ofStatic(object)),
      [routine?.expectsReceiver ? js.nonNull(receiver) : receiver, ...call.args],
      { generic, typeArgs },
    );
  }
  const name = members.of(object) + (directive(origin, "locks") && !call.waits ? "Now" : "");
  const member = js.member(isNullable(receiver.type) ? js.nonNull(receiver) : receiver, name);
  if (ownArgs.length === 0) return js.invoke(member, call.args);
  return js.invoke(member, call.args, {
    typeArgs: routine ? ownArgs : undefined,
    generic: { object: origin, typeArgs: ownArgs },
  });
}
