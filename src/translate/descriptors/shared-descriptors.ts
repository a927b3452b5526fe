// The descriptor of an interface literal is slow to look up, so a module makes it once, as a constant.
import { identical } from "../../check/identical.ts";
import type { Const } from "../../check/objects.ts";
import type { Type } from "../../check/types.ts";
import type { Expr } from "../../ir/expressions.ts";
import * as js from "../../ir/js/make.ts";
import { routine as makeRoutine, returning } from "../../ir/make.ts";
import type { Module } from "../../ir/program.ts";
import { UNTYPED, interfaceMethods, isGeneric, makeSignature } from "../../ir/types.ts";

export class SharedDescriptors {
  readonly #module: Module;
  readonly #known: { type: Type; object: Const }[] = [];

  constructor(module: Module) {
    this.#module = module;
  }

  /** Gives the expression to use for a type, given the one that makes its descriptor. */
  share(type: Type, made: Expr): Expr {
    if (type.kind !== "interface" || made.kind !== "invoke" || isGeneric(type)) return made;
    const known = this.#known.find((other) => identical(other.type, type));
    if (known) return js.global(known.object);

    const [{ name: method }] = interfaceMethods(type);
    const name = `has${method[0].toUpperCase()}${method.slice(1)}$type`;
    const pkg = this.#module.source.types;
    const object: Const = {
      kind: "const",
      name,
      pkg,
      type: UNTYPED,
      value: { kind: "unknown" },
      local: false,
      pos: 0,
    };
    const routine = makeRoutine("", makeSignature([], []), [], [returning([{ ...made, pure: true }], 0)], 0);
    this.#known.push({ type, object });
    this.#module.declarations.push({
      kind: "const",
      object,
      routine,
      notes: { leading: [], blankBefore: true },
      pos: 0,
    });
    return js.global(object);
  }
}
