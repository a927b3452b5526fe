// Which named types need descriptors, and which generic declarations need those of their type arguments.
import { isGenericMethod } from "../../check/generics/method-instance.ts";
import type { Func, TypeName } from "../../check/objects.ts";
import type { Named, Type, TypeParam } from "../../check/types.ts";
import { underlying } from "../../check/underlying.ts";
import type { Invoke } from "../../ir/js/expressions.ts";
import type { Declaration, Routine, TypeDeclaration, Variable } from "../../ir/program.ts";
import {
  componentsOf,
  interfaceMethods,
  isBundled,
  isExported,
  typeParamsOf,
  typeParamsOfFunc,
} from "../../ir/types.ts";
import { declarationsOf, inspectDeep, type Node, routinesOf } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";
import type { Lowering } from "../context.ts";
import { ShortDescriptors } from "./short-descriptors.ts";

/** A generic function or method, which takes descriptors, or a class, whose instances keep them. */
export type Holder = Func | TypeName;

function parametersOf(holder: Holder): TypeParam[] {
  return holder.kind === "func" ? typeParamsOfFunc(holder) : typeParamsOf(holder);
}

export function holderOf(declaration: Declaration, routine: Routine): Holder | undefined {
  if (declaration.kind === "type") return routine.static ? routine.object : declaration.object;
  return declaration.kind === "function" ? declaration.object : undefined;
}

/** The generic method of which a routine is the instance form. It takes only its own type arguments. */
export function instanceFormOf(routine: Routine): Func | undefined {
  const isInstanceForm = routine.member !== undefined && !routine.static;
  return isInstanceForm && routine.signature.typeParams.length > 0
    ? (routine.object ?? routine.delegatesTo)
    : undefined;
}

/** A method has its own copies of its type's parameters, and a local type sees those of its function. */
export function positionOf(param: TypeParam, routine: Routine, holder: Holder): number {
  const index = routine.typeParams.indexOf(param);
  return index >= 0 || holder.kind === "func" ? index : typeParamsOf(holder).indexOf(param);
}

export class DescriptorNeeds {
  readonly short: ShortDescriptors;
  readonly #lowering: Lowering;
  readonly #needs = new Map<Holder, Set<number>>();
  #changed = false;

  constructor(lowering: Lowering) {
    this.short = new ShortDescriptors(lowering.tree);
    this.#lowering = lowering;
    const declarations = declarationsOf(lowering.tree);
    const calls: { generic: NonNullable<Invoke["generic"]>; want: (type: Type) => void }[] = [];
    for (const declaration of declarations) {
      for (const routine of routinesOf(declaration)) {
        const holder = holderOf(declaration, routine);
        const method = instanceFormOf(routine);
        const want = (type: Type): void =>
          this.#want(type, (param) => {
            const taker = method?.type.typeParams.includes(param) ? method : holder;
            if (taker) this.#add(taker, positionOf(param, routine, taker));
          });
        const code: Node[] = [...routine.params.flatMap((param) => param.fallback ?? []), ...routine.body];
        inspectDeep(code, (node) => {
          if (node.kind === "descriptor") want(node.of);
          else if (node.kind === "invoke" && node.generic?.typeArgs.length)
            calls.push({ generic: node.generic, want });
        });
      }
    }

    const types = new Map(
      declarations.flatMap((found) => (found.kind === "type" ? [[found.object, found] as const] : [])),
    );
    const defined = new Set<TypeName>();
    do {
      this.#changed = false;
      for (const { generic, want } of calls) this.passedTo(generic).forEach(want);
      for (const object of lowering.described) {
        if (!defined.has(object) && types.has(object)) this.#define(types.get(object)!);
        defined.add(object);
      }
    } while (this.#changed);
  }

  /** The declared methods that the descriptor lists. */
  listedMethods({ methods }: TypeDeclaration): Routine[] {
    const { dynamicMethods, reflects } = this.#lowering.tree;
    const isAskedFor = (method: Func): boolean =>
      dynamicMethods.has(method.name) || (reflects && isExported(method));
    return methods.filter(({ object }) => object && !isGenericMethod(object) && isAskedFor(object));
  }

  /** The type arguments of a call whose descriptors are passed. */
  passedTo({ object, typeArgs }: NonNullable<Invoke["generic"]>): Type[] {
    const kept = parametersOf(object).length - typeArgs.length;
    return this.of(object).flatMap((index) => (index < kept ? [] : [typeArgs[index - kept]]));
  }

  /** The positions of the type parameters whose descriptors are passed. */
  of(holder: Holder): number[] {
    const params = parametersOf(holder);
    const all = params.map((_, index) => index);
    // The runtime passes every descriptor to whatever it may call.
    const isCalledByName = holder.kind === "func" && (!holder.type.receiver || isGenericMethod(holder));
    if (isCalledByName && !this.#lowering.tree.routines.has(holder)) {
      return (directive(holder, "types") ?? []).map((name) =>
        params.findIndex((param) => param.object.name === name),
      );
    }
    if (isBundled(holder)) return all;
    const needed = this.#needs.get(holder);
    return needed ? all.filter((index) => !isCalledByName || needed.has(index)) : [];
  }

  #add(holder: Holder, index: number): void {
    const needed = this.#needs.get(holder) ?? new Set();
    this.#changed ||= !needed.has(index);
    this.#needs.set(holder, needed.add(index));
  }

  #want(type: Type, wantParameter: (param: TypeParam) => void): void {
    if (type.kind === "typeParam") return wantParameter(type);
    if (type.kind === "named") this.#lowering.described.add(type.origin.object);
    const parts =
      type.kind === "interface" ? interfaceMethods(type).map((method) => method.type) : componentsOf(type);
    for (const part of parts) this.#want(part, wantParameter);
  }

  #define(declaration: TypeDeclaration): void {
    const { object } = declaration;
    const methods = this.listedMethods(declaration);
    const signed = this.short.suits(declaration) && this.short.namesSuffice(declaration) ? [] : methods;
    this.#changed = true;
    for (const type of [underlying(object.type as Named), ...signed.map((method) => method.signature)])
      this.#want(type, () => {});
    if (typeParamsOf(object).length === 0) return;
    // The runtime makes instances, and calls static forms, with every argument.
    this.#add(object, 0);
    for (const method of methods) if (method.static) this.#add(method.object!, 0);
  }
}

export function descriptorVariable(param: TypeParam, index: number, all: TypeParam[]): Variable {
  const { name, pos } = param.object;
  // A local type can reuse the name of one of its function's parameters.
  const isTaken = all.findIndex((other) => other.object.name === name) < index;
  return {
    name: name === "_" || isTaken ? `${name === "_" ? "T" : name}$${index}` : name,
    type: param,
    pos,
    role: "param",
    holds: "descriptor",
  };
}
