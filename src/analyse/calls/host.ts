// TypeScript's part in the graph. It may call any export, hand back any function or value that it was given, and supply
// functions and interface values of its own. Those cannot block, but they may call any export in turn.
import { callableMethods } from "../../check/method-set.ts";
import type { Func } from "../../check/objects.ts";
import { isInterface } from "../../check/predicates.ts";
import type { Named, Type } from "../../check/types.ts";
import { underlying } from "../../check/underlying.ts";
import { CallNode } from "../../ir/call-node.ts";
import type { Module } from "../../ir/program.ts";
import { componentsOf, isBundled, isExported } from "../../ir/types.ts";
import type { Callees } from "./callees.ts";
import { Outside } from "./outside.ts";

export class Host {
  /** Stands for running TypeScript's own code. */
  readonly code = new CallNode();
  /** Runs whatever TypeScript can call. */
  readonly exports = new CallNode();
  readonly outside: Outside;
  /** The types that TypeScript can get from the exports. */
  readonly types = new Set<Type>();
  readonly #callees: Callees;
  /** The methods of the interfaces among them. */
  readonly #methods = new Set<string>();

  constructor(callees: Callees) {
    this.#callees = callees;
    this.outside = new Outside(callees.flow);
    this.outside.others.calls(this.code);
    this.exports.calls(this.outside.all);
    callees.library.companions.calls(this.code);

    for (const module of callees.exposure.entered) this.#addExports(module);
    for (const type of this.types) this.#addType(type);
  }

  /** Once every call through an interface is known. */
  link(): void {
    const { abstract, methodsNamed, hidden } = this.#callees;
    if (![...this.types].some(isInterface)) return;
    // An object that is supplied for one interface may be asked for any other.
    const maySupply = (method: Pick<Func, "name">): boolean =>
      /^\p{Lu}/u.test(method.name) || this.#methods.has(method.name);
    for (const [method, call] of abstract) {
      if (!maySupply(method)) continue;
      call.node.calls(this.code);
      if (this.#methods.has(method.name)) this.outside.implement(call);
    }
    for (const [name, node] of methodsNamed) if (maySupply({ name })) node.calls(this.code);
    hidden.others.calls(this.code);
    this.#callees.reflected.calls(this.code);
  }

  #addExports({ declarations }: Module): void {
    for (const declaration of declarations) {
      if (declaration.kind === "var") {
        for (const variable of declaration.variables.filter(({ object }) => object && isExported(object))) {
          this.outside.take(this.#callees.variable(variable), variable.type);
          this.types.add(variable.type);
        }
      } else if (declaration.kind !== "code" && isExported(declaration.object)) {
        const { object } = declaration;
        if (object.kind === "func") this.#addFunction(undefined, object);
        else this.types.add(object.type);
      }
    }
  }

  #addFunction(owner: Named | undefined, object: Func): void {
    const callable = this.#callees.method(owner, object);
    if (!callable) return;
    this.outside.call(callable);
    this.exports.calls(callable.node);
    this.types.add(object.type);
    const receiver = this.#callees.tree.routines.get(object)?.receiver;
    if (receiver) this.outside.give(this.#callees.variable(receiver), receiver.type);
  }

  #addType(type: Type): void {
    if (type.kind === "struct") {
      for (const field of type.fields.filter((field) => isExported(field) || field.embedded)) {
        this.outside.share(this.#callees.field(type, field), field.type);
        this.types.add(field.type);
      }
      return;
    }
    for (const part of componentsOf(type)) this.types.add(part);
    if (type.kind === "interface") {
      for (const method of type.methods) {
        this.#methods.add(method.name);
        this.outside.call(this.#callees.of(method)!);
      }
    }
    if (type.kind !== "named") return;
    this.types.add(type.origin).add(underlying(type.origin));
    if (type.origin !== type || isBundled(type.object) || isInterface(type)) return;
    this.#callees.live.add(type);
    for (const method of callableMethods(type)) if (isExported(method)) this.#addFunction(type, method);
  }
}
