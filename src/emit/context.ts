// What emitting one module needs, and how it refers to things outside the current function.
import ts from "typescript";
import type { GoObject } from "../check/objects.ts";
import type { TypeParam } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Module } from "../ir/program.ts";
import { NO_POS, type Pos } from "../syntax/source.ts";
import { LocalNames } from "./local-names.ts";
import type { ModuleNames } from "./module-names.ts";
import { Printout } from "./printout.ts";
import { HOST_NAMES } from "./reserved.ts";
import { type Answer, Answers, type Question, type Subject, type Surroundings } from "./surroundings.ts";

export const RUNTIME = "$";

export class EmitContext {
  readonly module: Module;
  readonly names: ModuleNames;
  readonly locals = new LocalNames((expr) => this.pathOf(expr)?.[0]);
  readonly printout: Printout;
  /** Whether types are written. */
  readonly typed: boolean;
  readonly typeParamNames = new Map<TypeParam, string>();
  /** The Go name of the function being emitted. */
  functionName: string | undefined;
  /** Of the statement or call that was last begun. */
  latestPos: Pos = NO_POS;
  readonly answers = new Answers();
  readonly #surroundings: Surroundings;

  constructor(surroundings: Surroundings, names: ModuleNames, typed: boolean) {
    this.#surroundings = surroundings;
    this.module = names.module;
    this.names = names;
    this.typed = typed;
    this.printout = new Printout(typed);
  }

  /** The only way to learn about the rest of the program. */
  ask<Asked extends Question>(question: Asked, ...subject: Subject<Asked>): Answer<Asked> {
    return this.answers.ask(this.#surroundings, question, subject);
  }

  /** Says whether a call needs a position of its own, because the latest one is on another Go line. */
  movesTo(pos: Pos): boolean {
    const file = this.#surroundings.lowered.program.sources.fileOf(pos);
    const moves = !!file && file.lineOf(pos) !== file.lineOf(this.latestPos);
    this.latestPos = pos;
    return moves;
  }

  mark(node: ts.Node, pos: Pos, frames?: string[]): void {
    this.printout.within(node, { pos, functionName: this.functionName, frames });
  }

  markAfter(node: ts.Node, pos: Pos): void {
    this.latestPos = pos;
    this.printout.after(node, { pos, functionName: this.functionName });
  }

  /** The dotted name of a package-level declaration, or of its companion with a prefix or suffix. */
  declarationPath(object: GoObject, suffix = "", prefix = ""): string[] {
    const pkg = object.pkg!;
    if (pkg === this.module.source.types) return [this.names.of(object) + suffix];
    const member = this.ask("exportedName", object, suffix) ?? prefix + object.name + suffix;
    return [this.names.importOf(pkg), member];
  }

  #valuePath(object: GoObject, suffix?: string, prefix?: string): string[] {
    this.names.valueImports.add(object.pkg!);
    return this.declarationPath(object, suffix, prefix);
  }

  runtimePath(name: string): string[] {
    this.names.usesRuntime = true;
    return [RUNTIME, name];
  }

  /** A JavaScript global, which a Go declaration of the same name may hide. */
  hostPath(name: string): string[] {
    if (!HOST_NAMES.has(name)) throw new Error(`the global ${name} is not listed in HOST_NAMES`);
    return this.names.has(name) ? ["globalThis", name] : [name];
  }

  /** The dotted name of an expression that refers to something outside its function. */
  pathOf(expr: Expr): string[] | undefined {
    switch (expr.kind) {
      case "variable":
        return expr.variable.role === "package" ? this.#valuePath(expr.variable.object!) : undefined;
      case "global":
        return this.#valuePath(
          expr.object,
          expr.aspect === "descriptor" ? "$type" : "",
          expr.aspect === "setter" ? "set$" : "",
        );
      case "provided":
        return expr.from === "runtime" ? this.runtimePath(expr.name) : this.hostPath(expr.name);
      default:
        return undefined;
    }
  }
}

export function dottedValue([first, ...rest]: string[]): ts.Expression {
  const { factory } = ts;
  return rest.reduce<ts.Expression>(
    (left, name) => factory.createPropertyAccessExpression(left, name),
    factory.createIdentifier(first),
  );
}

export function dottedType([first, ...rest]: string[], args: ts.TypeNode[] = []): ts.TypeNode {
  const { factory } = ts;
  const name = rest.reduce<ts.EntityName>(
    (left, right) => factory.createQualifiedName(left, right),
    factory.createIdentifier(first),
  );
  return factory.createTypeReferenceNode(name, args.length > 0 ? args : undefined);
}
