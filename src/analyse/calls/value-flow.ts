// Follows function values through the code of one routine, and connects each call to what it may run.
import { isInterface } from "../../check/predicates.ts";
import type { Type } from "../../check/types.ts";
import type { CallNode } from "../../ir/call-node.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { BuiltinCall, Call, Convert } from "../../ir/go/expressions.ts";
import type { Routine } from "../../ir/program.ts";
import { staticCallee } from "../../ir/queries.ts";
import { isBundled, partsOf, resultTypes, signatureOf } from "../../ir/types.ts";
import { forEachChild, isExpr, type Node } from "../../ir/walk.ts";
import { isFunctionType, madeTypes } from "../../library/calls.ts";
import type { Callees } from "./callees.ts";
import { Cell } from "./flow.ts";

/** Their results hold only what their arguments do, and they store only into their arguments. */
const MOVING_BUILTINS = new Set(
  "append appendAll cap clear close copy delete has len make new notNil offerRecover recovering send sending variadic".split(
    " ",
  ),
);

export class ValueFlow {
  readonly #callees: Callees;
  /** For the expressions that make their value, one for each part of a tuple. */
  readonly #made = new Map<Expr, (Cell | undefined)[]>();

  constructor(callees: Callees) {
    this.#callees = callees;
  }

  /** Its operands must have been visited. Gives the node of a call. */
  visit(node: Node, routine: Routine): CallNode | void {
    const callees = this.#callees;
    const { flow, hidden } = callees;
    // prettier-ignore
    switch (node.kind) {
      case "variable": return node.variable.role === "package" ? this.#visitGlobal(node) : undefined;
      case "field":
        // The library reads and sets the fields of its own structs.
        if (isBundled(node.field)) hidden.share(this.#cellOf(node), node.type);
        return;
      case "call": return this.#visitCall(node);
      case "convert": return this.#visitConversion(node);
      case "builtin": return this.#visitBuiltin(node);
      case "declare": return this.#store(node.values, node.variables.map((variable) => [callees.variable(variable), variable?.type]));
      case "assign": return this.#store(node.values, node.targets.map((target) => [this.#cellOf(target), target.type]));
      case "return":
        return this.#store(node.values, resultTypes(routine.signature).map((type, index) => [callees.routines.of(routine).results[index], type]));
      case "forOf":
        for (const variable of node.variables) if (variable) flow.move(this.#cellOf(node.operand), callees.variable(variable), variable.type);
        return;
      case "structLiteral":
        return node.fields.forEach((field, index) => {
          this.#move(node.values[index], callees.field(node.type, field));
          if (isBundled(field)) hidden.share(callees.field(node.type, field), field.type);
        });
      case "listLiteral": case "mapLiteral":
        return forEachChild(node, (part) => this.#move(part as Expr, this.#cellOf(node)));
      case "mapIndex": return this.#move(node.key, this.#cellOf(node.operand));
      // These put no function anywhere.
      case "constant": case "zero": case "blank": case "closure": case "function": case "method": case "index":
      case "slicing": case "deref": case "address": case "receive": case "copy": case "expand": case "spread":
      case "sequence": case "unary": case "binary": case "evaluate": case "if": case "for": case "schedule":
        return;
      default:
        return this.#visitUnknown(node);
    }
  }

  /** Absent if the value holds no function. */
  #cellOf(expr: Expr, part = 0): Cell | undefined {
    const callees = this.#callees;
    if (expr.kind === "expand") return this.#cellOf(expr.operand, part);
    const type = partsOf(expr.type)[part];
    if (!type || !callees.flow.holdsFunctions(type)) return undefined;
    // prettier-ignore
    switch (expr.kind) {
      case "variable": return callees.variable(expr.variable) ?? this.#unknown(type);
      case "field": return callees.field(expr.operand.type, expr.field);
      case "sequence": return this.#cellOf(expr.value, part);
      case "index": case "mapIndex": case "slicing": case "deref": case "address": case "receive": case "copy": case "spread":
        return this.#cellOf(expr.operand) ?? this.#unknown(type);
    }
    if (!this.#made.has(expr)) this.#made.set(expr, []);
    return (this.#made.get(expr)![part] ??= this.#newCell(expr));
  }

  #newCell(expr: Expr): Cell {
    const cell = new Cell();
    const { flow, routines } = this.#callees;
    if (expr.kind === "closure") flow.put(cell, routines.of(expr.routine));
    else if (expr.kind === "function") flow.put(cell, this.#callees.of(expr.object)!);
    return cell;
  }

  #unknown(type: Type): Cell {
    const cell = new Cell();
    this.#callees.hidden.give(cell, type);
    return cell;
  }

  #move(value: Expr, to: Cell | undefined): void {
    if (to) this.#callees.flow.move(this.#cellOf(value), to, value.type);
  }

  #store(values: Expr[], places: [Cell | undefined, Type | undefined][]): void {
    if (values.length === 0) return;
    const isTuple = values.length !== places.length;
    places.forEach(([place, wanted], index) => {
      const [value, part] = isTuple ? [values[0], index] : [values[index], 0];
      const cell = place && this.#cellOf(value, part);
      if (place) this.#callees.flow.move(cell ?? this.#unknown(wanted!), place, wanted!);
    });
  }

  #visitUnknown(node: Node): void {
    const { hidden } = this.#callees;
    forEachChild(node, (child) => void (isExpr(child) && hidden.take(this.#cellOf(child), child.type)));
    if (isExpr(node)) partsOf(node.type).forEach((type, part) => hidden.give(this.#cellOf(node, part), type));
  }

  #visitGlobal({ variable }: Expr & { kind: "variable" }): void {
    const { object, type } = variable;
    if (object?.kind !== "var" || !isBundled(object)) return;
    const { flow, hidden, live, bundled } = this.#callees;
    for (const made of madeTypes(object)) live.add(made);
    hidden.share(this.#callees.variable(variable), type);
    if (isFunctionType(type)) flow.put(this.#callees.variable(variable), bundled.of(object));
  }

  #visitBuiltin(node: BuiltinCall): void {
    if (!MOVING_BUILTINS.has(node.name)) return this.#visitUnknown(node);
    let all = this.#cellOf(node);
    for (const arg of node.args) if (this.#cellOf(arg)) this.#move(arg, (all ??= new Cell()));
  }

  #visitConversion(node: Convert): void {
    const { operand, type } = node;
    if (isInterface(type) || node.transient) this.#callees.live.add(operand.type);
    // A function stays a function and a slice a slice. Anything else puts it out of sight, or brings it back.
    const isFollowed = this.#cellOf(node) && this.#cellOf(operand);
    if (isFollowed) this.#move(operand, this.#cellOf(node));
    else this.#visitUnknown(node);
  }

  #visitCall(site: Call): CallNode {
    const { callee, args } = site;
    const { flow, hidden, library, tree } = this.#callees;
    const signature = signatureOf(callee.type);
    const call = flow.callable(signature);
    this.#made.set(site, call.results);
    const last = signature.params.length - 1;
    args.forEach((arg, index) => {
      partsOf(arg.kind === "expand" ? arg.operand.type : arg.type).forEach((type, part) => {
        flow.move(this.#cellOf(arg, part), call.params[Math.min(index + part, last)], type);
      });
    });
    if (callee.kind !== "function" && callee.kind !== "method") {
      flow.callThrough(call, this.#cellOf(callee));
      return call.node;
    }
    const object = staticCallee(callee);
    const routine = object && tree.routines.get(object);
    if (callee.kind === "method") {
      const { receiver } = callee;
      if (routine) this.#move(receiver, this.#callees.variable(routine.receiver));
      else hidden.take(this.#cellOf(receiver), receiver.type);
    }
    if (object && !routine) {
      library.describe(call, object, site);
      return call.node;
    }
    const target = this.#callees.of(callee.object)!;
    flow.pass(call, target);
    return target.node;
  }
}
