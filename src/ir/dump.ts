// The typed tree as text, for `--dump` and the tests of single passes.
import { toComplex, toFloat64 } from "../check/constant/convert.ts";
import type { Constant } from "../check/constant/value.ts";
import { typeString } from "../check/type-string.ts";
import type { Type } from "../check/types.ts";
import type { Expr } from "./expressions.ts";
import type { Routine, Tree, Variable } from "./program.ts";
import { type Node, forEachChild, isExpr, routinesOf } from "./walk.ts";

const SHOWS_TYPE = new Set([
  "zero",
  "convert",
  "assert",
  "unbox",
  "structLiteral",
  "listLiteral",
  "mapLiteral",
  "cast",
]);
const BODIES = ["steps", "init", "then", "else", "body", "post", "handler", "finalizer", "clauses"];

export function dumpTree(tree: Tree): string {
  const roots = tree.modules.filter((module) => module.source.role === "root");
  const routines = roots.flatMap((module) => module.declarations.flatMap(routinesOf));
  return routines.map((routine) => `${new Dumper().routine(routine, "")}\n`).join("\n");
}

function typeText(type: Type): string {
  return typeString(type, (pkg) => pkg.name);
}

function constantText(constant: Constant): string {
  if (constant.kind === "string") return JSON.stringify(constant.bytes);
  if (constant.kind === "complex") return `${toComplex(constant).join("+")}i`;
  return constant.kind === "bool" || constant.kind === "int"
    ? String(constant.value)
    : String(toFloat64(constant));
}

class Dumper {
  readonly #named = new Map<string, Variable[]>();

  /** Variables of one name are told apart as `x`, `x'2`, … */
  #variable(variable: Variable | undefined): string {
    if (!variable) return "_";
    const same = this.#named.get(variable.name) ?? [];
    if (!same.includes(variable)) this.#named.set(variable.name, (same.push(variable), same));
    return same[0] === variable ? variable.name : `${variable.name}'${same.indexOf(variable) + 1}`;
  }

  routine({ name, receiver, params, body, async }: Routine, indent: string): string {
    const names = [...(receiver ? [receiver] : []), ...params].map((param) => this.#variable(param));
    return `${async ? "async " : ""}func ${name}(${names.join(", ")}) ${this.#body(body, indent)}`;
  }

  #body(nodes: Node[], indent: string): string {
    const lines = nodes.filter((node) => node.kind !== "comment" && node.kind !== "blankLine");
    return `{\n${lines.map((node) => `${indent}  ${this.#statement(node, `${indent}  `)}\n`).join("")}${indent}}`;
  }

  #statement(node: Node, indent: string): string {
    const list = (values: Expr[]): string => values.map((value) => this.#expr(value, indent)).join(", ");
    if (node.kind === "evaluate") return list([node.value]);
    if (node.kind === "define") return `${list(node.targets)} := ${list(node.values)}`;
    if (node.kind === "assign") return `${list(node.targets)} ${node.operator ?? ""}= ${list(node.values)}`;
    const words: string[] = [node.kind];
    if ("target" in node && node.target) words.push(`@${node.target.name}`);
    if (node.kind === "renew") words.push(this.#variable(node.variable));
    if ("variables" in node)
      words.push(node.variables.map((variable) => this.#variable(variable)).join(", "));
    const slots = node as unknown as Record<string, Node[] | undefined>;
    const first = slots.init?.length ? [`init ${this.#body(slots.init, indent)}`] : [];
    const operands: Expr[] = [];
    forEachChild(node, (child) => void (isExpr(child) && operands.push(child)));
    words.push(
      ...first,
      ...(operands.length > 0 ? [(node.kind === "declare" ? "= " : "") + list(operands)] : []),
    );
    for (const key of BODIES) {
      if (key !== "init" && slots[key]?.length)
        words.push(...(key === "body" || key === "then" ? [] : [key]), this.#body(slots[key], indent));
    }
    return words.join(" ");
  }

  #expr(expr: Expr, indent: string): string {
    const parts: string[] = [];
    if (expr.kind === "sequence")
      return `(${this.#body(expr.steps, indent)} ${this.#expr(expr.value, indent)})`;
    forEachChild(expr, (child) => parts.push(this.#expr(child as Expr, indent)));
    switch (expr.kind) {
      case "constant":
        return constantText(expr.value);
      case "literal":
        return typeof expr.value === "string" ? JSON.stringify(expr.value) : String(expr.value);
      case "variable":
        return this.#variable(expr.variable);
      case "blank":
        return "_";
      case "function":
      case "global":
        return expr.object.name;
      case "provided":
        return expr.from === "runtime" ? `$.${expr.name}` : expr.name;
      case "closure":
        return this.routine(expr.routine, indent);
      case "field":
      case "method":
      case "member":
        return `${parts[0]}.${expr.kind === "field" ? expr.field.name : expr.kind === "method" ? expr.object.name : expr.name}`;
      case "call":
      case "invoke":
        return `${parts[0]}(${parts.slice(1).join(", ")})`;
      case "builtin":
        return `${expr.name}(${parts.join(", ")})`;
      case "binary":
      case "infix":
        return `(${parts[0]} ${expr.operator} ${parts[1]})`;
      case "unary":
      case "prefix":
      case "postfix":
        return `${expr.operator}(${parts[0]})`;
      case "descriptor":
        return `descriptor<${typeText(expr.of)}>`;
      default:
        return `${expr.kind}${SHOWS_TYPE.has(expr.kind) ? `<${typeText(expr.type)}>` : ""}${parts.length > 0 ? `(${parts.join(", ")})` : ""}`;
    }
  }
}
