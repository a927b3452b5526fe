// Follows the expressions of one routine in the order that they run, giving each integer its node of the value graph.
import type { Expr } from "../../ir/expressions.ts";
import type { BuiltinCall, Call } from "../../ir/go/expressions.ts";
import { type IntegerShape, integerShape } from "../../ir/integer-shapes.ts";
import type { Variable } from "../../ir/program.ts";
import { constantInteger, staticCallee } from "../../ir/queries.ts";
import type { Stmt } from "../../ir/statements.ts";
import { core, originOf } from "../../ir/types.ts";
import { forEachChild, type Node } from "../../ir/walk.ts";
import { fieldSlot } from "../storage.ts";
import { mayBeInteger } from "./cells.ts";
import { Deductions } from "./deductions.ts";
import { Knowledge, type Path, Paths } from "./knowledge.ts";
import { libraryResults } from "./library-results.ts";
import { extreme, MAX_LENGTH, ordinary } from "./limits.ts";
import { anyValueOf, both, converted, operation, UNKNOWN, ZERO } from "./operations.ts";
import type { Survey } from "./survey.ts";
import { fixed, Value } from "./value-graph.ts";

export const LENGTH = fixed([0n, MAX_LENGTH]);
const MINUS_ONE = fixed([-1n, -1n]);
const NOTHING_ASSIGNED = new Set<Path>();

export class ExpressionWalk {
  known = new Knowledge();
  readonly paths: Paths;
  readonly #survey: Survey;
  readonly #runSteps: (steps: Stmt[]) => void;
  readonly #deductions: Deductions;
  /** Above zero among operands that translation may put in another order, so that one's check says nothing to another. */
  #unordered = 0;

  constructor(survey: Survey, runSteps: (steps: Stmt[]) => void) {
    this.#survey = survey;
    this.#runSteps = runSteps;
    this.paths = new Paths(survey.facts.storage);
    this.#deductions = new Deductions(this.paths);
  }

  /** Unknown for what is not an integer. */
  evaluate(expr: Expr): Value {
    const shape = integerShape(expr.type);
    if (expr.kind === "constant") {
      const constant = shape && constantInteger(expr);
      if (constant === undefined) return UNKNOWN;
      const value = fixed(ordinary([constant, constant]));
      this.#deductions.note(expr, value);
      return value;
    }
    const computed = this.#compute(expr, shape);
    if (!shape) return UNKNOWN;
    const path = this.paths.of(expr);
    const fact = path && this.#recall(path, expr, shape);
    const value = fact?.value ?? (computed === UNKNOWN ? anyValueOf(shape) : computed);
    this.#deductions.note(expr, value, fact?.version);
    const { values } = this.#survey;
    // A node that stood in two places would have the values of both.
    values.set(expr, values.has(expr) ? UNKNOWN : value);
    return value;
  }

  /** For the values of a statement or the arguments of a call, where one call may give several. */
  evaluateAll(exprs: Expr[]): Value[] {
    return exprs.flatMap((expr) => {
      const source = expr.kind === "expand" ? expr.operand : expr;
      if (source.kind === "tuple") return this.evaluateAll(source.values);
      if (source.type.kind !== "tuple") return [this.evaluate(expr)];
      const results = source.kind === "call" ? this.#call(source) : (this.evaluate(source), []);
      return source.type.types.map((type, index) => this.#typed(results[index], integerShape(type)));
    });
  }

  /** What is known if the condition is true, and if it is false. It uses up `known`. */
  branch(condition: Expr): [Knowledge, Knowledge] {
    if (condition.kind === "unary" && condition.operator === "!") {
      const [whenTrue, whenFalse] = this.branch(condition.operand);
      return [whenFalse, whenTrue];
    }
    if (condition.kind === "sequence") {
      this.#runSteps(condition.steps);
      return this.branch(condition.value);
    }
    if (condition.kind === "binary" && (condition.operator === "&&" || condition.operator === "||")) {
      const decides = condition.operator === "&&" ? 1 : 0;
      const first = this.branch(condition.left);
      this.known = first[1 - decides];
      const outcomes = this.branch(condition.right);
      outcomes[decides] = Knowledge.merge(first[decides], outcomes[decides])!;
      return outcomes;
    }
    this.evaluate(condition);
    const outcomes: [Knowledge, Knowledge] = [this.known, this.known.copy()];
    if (condition.kind === "binary") {
      this.#deductions.assume(outcomes[0], condition, true);
      this.#deductions.assume(outcomes[1], condition, false);
    }
    return outcomes;
  }

  declare(variable: Variable, value: Value | undefined): void {
    const path = this.paths.ofVariable(variable);
    this.known.forget({ writes: 0n, assigned: new Set([path]) });
    const shape = integerShape(variable.type);
    if (!shape) return;
    const cell = this.#survey.cells.ofVariable(variable);
    this.#survey.cells.declare(variable);
    if (!value) return;
    cell.inputs.push(value);
    this.known.set(path, { value: this.#typed(value, shape), cell: this.#typed(cell, shape), version: {} });
  }

  assign(stmt: Extract<Stmt, { kind: "assign" }>): void {
    const { targets } = stmt;
    // An element is checked only when it is stored, after the value has been computed.
    const versions = targets.map((target) => {
      this.#unordered++;
      this.#evaluateOperands(target);
      this.#unordered--;
      const [path, shape] = [this.paths.of(target), integerShape(target.type)];
      return path && shape && this.#recall(path, target, shape).version;
    });
    const values = this.evaluateAll(stmt.values);
    const paths = targets.map((target) => this.paths.of(target));
    // A field's path may lead elsewhere by now.
    const isInPlace = targets.map(
      ({ kind }, index) =>
        kind === "variable" ||
        (targets.length === 1 && this.known.facts.get(paths[index]!)?.version === versions[index]),
    );
    for (const target of targets) this.#learnFromCheck(target);
    const assigned = new Set(paths.filter((path) => path !== undefined));
    this.known.forget({ writes: this.#survey.facts.effects.writesOf(stmt), assigned });
    targets.forEach((target, index) => {
      if (!mayBeInteger(target.type)) return;
      const [path, shape, value] = [paths[index], integerShape(target.type), values[index] ?? UNKNOWN];
      const cell = this.#survey.cells.ofPlace(target);
      cell?.inputs.push(value);
      if (!path || !shape || !isInPlace[index] || (targets.length > 1 && path.reads !== 0n)) return;
      this.known.set(path, { value: this.#typed(value, shape), cell: this.#typed(cell, shape), version: {} });
    });
  }

  /** Forgets what running the node itself may change. */
  run(node: Node): void {
    const writes = this.#survey.facts.effects.writesOf(node);
    if (writes !== 0n) this.known.forget({ writes, assigned: NOTHING_ASSIGNED });
  }

  /** A cell can serve several types, as generic code and structs with the same field names do. */
  #typed(value: Value | undefined, shape: IntegerShape | undefined): Value {
    if (!shape) return UNKNOWN;
    if (!value || value === UNKNOWN) return anyValueOf(shape);
    return value.rule ? value : both(value, anyValueOf(shape));
  }

  #recall(path: Path, place: Expr, shape: IntegerShape): { value: Value; version: object } {
    let fact = this.known.facts.get(path);
    if (!fact) {
      const cell = this.#typed(this.#survey.cells.ofPlace(place), shape);
      this.known.set(path, (fact = { value: cell, cell, version: {} }));
    }
    return fact;
  }

  #evaluateOperands(expr: Expr): void {
    forEachChild(expr, (operand) => void this.evaluate(operand as Expr));
  }

  #compute(expr: Expr, shape: IntegerShape | undefined): Value {
    switch (expr.kind) {
      case "variable":
        return UNKNOWN;
      case "zero":
        return ZERO;
      case "field":
        this.evaluate(expr.operand);
        return shape && !this.paths.of(expr) ? this.#typed(this.#survey.cells.ofPlace(expr), shape) : UNKNOWN;
      case "binary": {
        if (expr.operator === "&&" || expr.operator === "||") {
          this.known = Knowledge.merge(...this.branch(expr))!;
          return UNKNOWN;
        }
        const [left, right] = [this.evaluate(expr.left), this.evaluate(expr.right)];
        return shape ? operation(expr.operator, left, right, shape) : UNKNOWN;
      }
      case "unary": {
        const operand = this.evaluate(expr.operand);
        if (!shape || expr.operator === "+") return operand;
        const allOnes = shape.signed ? MINUS_ONE : fixed([shape.range[1], shape.range[1]]);
        return operation("-", expr.operator === "-" ? ZERO : allOnes, operand, shape);
      }
      case "convert": {
        const operand = this.evaluate(expr.operand);
        return shape && operand !== UNKNOWN ? converted(operand, shape) : UNKNOWN;
      }
      case "call":
        return this.#typed(this.#call(expr)[0], shape);
      case "builtin":
        return this.#builtin(expr);
      case "sequence":
        this.#runSteps(expr.steps);
        return this.evaluate(expr.value);
      case "structLiteral":
        this.#unordered++;
        expr.values.forEach((part, index) => {
          const value = this.evaluate(part);
          if (mayBeInteger(expr.fields[index].type))
            this.#survey.cells.ofSlot(fieldSlot(expr.type, expr.fields[index])).inputs.push(value);
        });
        this.#unordered--;
        return UNKNOWN;
      case "address":
        this.#evaluateOperands(expr);
        if (expr.operand.kind === "field" && mayBeInteger(expr.operand.type))
          this.#survey.cells.ofPlace(expr.operand)?.inputs.push(UNKNOWN);
        return UNKNOWN;
      case "index":
      case "slicing":
        this.#evaluateOperands(expr);
        this.#learnFromCheck(expr);
        return UNKNOWN;
      case "listLiteral":
      case "mapLiteral":
      case "choose":
        this.#unordered++;
        this.#evaluateOperands(expr);
        this.#unordered--;
        this.run(expr);
        return UNKNOWN;
      default:
        this.#evaluateOperands(expr);
        this.run(expr);
        return UNKNOWN;
    }
  }

  #call(call: Call): Value[] {
    const { facts, cells, lengths, localFunctions } = this.#survey;
    const { callee } = call;
    const receiver = this.evaluate(callee.kind === "method" ? callee.receiver : callee);
    const args = this.evaluateAll(call.args);
    this.run(call);
    const named = staticCallee(callee);
    const local = callee.kind === "variable" ? localFunctions.get(callee.variable) : undefined;
    const routine = named ? facts.tree.routines.get(originOf(named)) : local;
    if (!routine)
      return named
        ? libraryResults(
            originOf(named),
            args,
            call.args.every(({ type }) => lengths.isLimited(type)),
          )
        : [];
    const pass = (param: Variable | undefined, value = UNKNOWN): void => {
      if (param && integerShape(param.type)) cells.ofArguments(param).inputs.push(value);
    };
    pass(routine.receiver, receiver);
    routine.params.forEach((param, index) => pass(param, args[index]));
    return cells.ofResults(routine);
  }

  #builtin(call: BuiltinCall): Value {
    const { name, args, type } = call;
    const { lengths } = this.#survey;
    const values = args.map((arg) => this.evaluate(arg));
    this.run(call);
    if (name === "make" && core(type).kind === "slice" && lengths.isLimited(type))
      for (const size of args) this.#learnWithin(size, LENGTH);
    if (name === "len" || name === "cap" || name === "copy")
      return lengths.isLimited(args[0].type) ? LENGTH : UNKNOWN;
    if ((name !== "min" && name !== "max") || !integerShape(type)) return UNKNOWN;
    return new Value(values, (...ranges) => ranges.reduce((a, b) => extreme(name, a, b)));
  }

  /** Control goes on only if the index or the bounds were in range. */
  #learnFromCheck(expr: Expr): void {
    if (
      (expr.kind !== "index" && expr.kind !== "slicing") ||
      !this.#survey.lengths.isLimited(expr.operand.type)
    )
      return;
    for (const bound of expr.kind === "index" ? [expr.index] : [expr.low, expr.high, expr.max])
      if (bound) this.#learnWithin(bound, LENGTH);
  }

  #learnWithin(expr: Expr, limits: Value): void {
    if (this.#unordered === 0) this.#deductions.confine(this.known, expr, limits);
  }
}
