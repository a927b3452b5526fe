// Two strings may each hold part of a character, which joining them must make whole. This lets `+` do without that.
//
// Safe because one side is known to meet the other with a whole character, or because no string in the program can hold
// a stray byte: every constant is valid UTF-8, no string is sliced or made from bytes, and every part of the library
// that it uses says that it keeps characters whole. A library's callers are taken to pass well-formed text.
import type { Facts } from "../../analyse/facts.ts";
import type { GoObject } from "../../check/objects.ts";
import type { Type } from "../../check/types.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Binary } from "../../ir/go/expressions.ts";
import { rewriting, type Step } from "../../ir/pass.ts";
import { staticCallee } from "../../ir/queries.ts";
import {
  basicKind,
  componentsOf,
  core,
  elemOf,
  isAbstract,
  isBundled,
  isInteger,
  isString,
  originOf,
} from "../../ir/types.ts";
import { allRoutines, contains, isExpr, type Node } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";

export function joinWholeCharacters(facts: Facts): Step {
  const splits = (node: Node): boolean => isExpr(node) && maySplit(node, facts);
  const allWhole = !allRoutines(facts.tree).some(({ body }) => contains(body, splits));
  return rewriting({
    expr(expr) {
      if (isConcatenation(expr))
        expr.whole = allWhole || hasWholeEnd(expr.left, "end") || hasWholeEnd(expr.right, "start");
    },
  });
}

function isConcatenation(expr: Expr): expr is Binary {
  return expr.kind === "binary" && expr.operator === "+" && isString(expr.type);
}

function maySplit(expr: Expr, { tree, generics }: Facts): boolean {
  if (expr.kind === "slicing") return isString(expr.type) || expr.type.kind === "typeParam";
  if (expr.kind === "constant") return expr.value.kind === "string" && !isValidText(expr.value.bytes);
  if (expr.kind === "function" || expr.kind === "method") {
    const object = originOf(expr.object);
    // The program's own interface may hold one of the library's builders or readers.
    if (isAbstract(object) && !isBundled(object))
      return object.type.params.some(({ type }) => basicKind(type) === "uint8");
    return !tree.routines.has(object) && !keepsCharactersWhole(object);
  }
  if (expr.kind === "builtin" && ["unsafe.String", "fromUnsafe", "notedCut"].includes(expr.name)) return true;
  if (
    expr.kind === "variable" &&
    isBundled(expr.variable.object) &&
    [expr.type, ...componentsOf(expr.type)].some(isString)
  )
    return true;
  const holdsBytes = (type: Type): boolean =>
    ["slice", "array"].includes(core(type).kind) &&
    generics.instancesOf(elemOf(type)).some((elem) => basicKind(elem) === "uint8");
  return generics.instancesOf(expr.type).some(holdsBytes);
}

function keepsCharactersWhole(object: GoObject): boolean {
  const [promise] = directive(object, "text") ?? directive(object.pkg, "text") ?? [];
  return promise === "whole" || promise === "sealed";
}

const decoder = new TextDecoder("utf-8", { fatal: true });

function isValidText(bytes: string): boolean {
  try {
    if (/[\x80-\xff]/.test(bytes)) decoder.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
    return true;
  } catch {
    return false;
  }
}

/** Whether one end of a string cannot be part of a character that its neighbour completes. */
function hasWholeEnd(text: Expr, end: "start" | "end"): boolean {
  if (text.kind === "constant") {
    const bytes = text.value.kind === "string" ? text.value.bytes : "";
    if (bytes === "") return false;
    return end === "start"
      ? !/^[\x80-\xbf]/.test(bytes)
      : [1, 2, 3, 4].some((length) => isValidText(bytes.slice(-length)));
  }
  if (isConcatenation(text)) return hasWholeEnd(end === "start" ? text.left : text.right, end);
  if (text.kind === "convert") return isInteger(text.operand.type);
  return text.kind === "call" && directive(staticCallee(text.callee), "text")?.[0] === "sealed";
}
