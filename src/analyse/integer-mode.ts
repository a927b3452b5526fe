// Chooses how `int` is represented under `--int auto`.
import { toBigInt } from "../check/constant/convert.ts";
import type { Expr } from "../ir/expressions.ts";
import type { Tree } from "../ir/program.ts";
import { basicKind, originOf } from "../ir/types.ts";
import { declarationsOf, inspectDeep, type Node, routinesOf } from "../ir/walk.ts";
import { directive } from "../library/directives.ts";
import type { Problem } from "../syntax/problem.ts";

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** By convention these fill 64 bits, so converting one to `int` could only stop the program. */
const FULL_WIDTH_RESULTS = new Set(["UnixNano", "Int63", "Sum64"]);

export function isSafeInteger(value: bigint): boolean {
  return value <= MAX_SAFE && value >= -MAX_SAFE;
}

export function describeWide(node: Node): string | undefined {
  if (node.kind === "function" || node.kind === "method") {
    const object = originOf(node.object);
    return directive(object, "wide") && `the result of ${object.pkg!.name}.${object.name}`;
  }
  if (node.kind === "convert" && node.operand.kind === "call" && basicKind(node.type) === "int") {
    const { callee } = node.operand;
    const name = callee.kind === "function" || callee.kind === "method" ? callee.object.name : "";
    return FULL_WIDTH_RESULTS.has(name) && basicKind(node.operand.type)?.endsWith("64")
      ? `the result of ${name}`
      : undefined;
  }
  if (node.kind !== "constant" || basicKind(node.type) !== "int") return undefined;
  const value = toBigInt(node.value);
  if (isSafeInteger(value)) return undefined;
  return `the constant ${node.spelling?.kind === "name" ? node.spelling.object.name : value}`;
}

/** A note about the first `int` beyond 2^53 that the program stores or computes with. Comparing needs no exactness. */
export function findWideInteger(tree: Tree): Problem | undefined {
  if (!tree.mentionsWideIntegers) return undefined;
  let found: Problem | undefined;
  const harmless = new Set<Expr>();
  const code = declarationsOf(tree).filter((declaration) => declaration.kind !== "const");
  for (const routine of code.toReversed().flatMap(routinesOf)) {
    inspectDeep(routine.body, (node) => {
      if (node.kind === "binary" && /^[<>=!]=?$/.test(node.operator)) harmless.add(node.left).add(node.right);
      if (node.kind === "declare" && node.variables[0]?.object?.kind === "const") return false;
      const what = node.kind === "constant" && harmless.has(node) ? undefined : describeWide(node);
      const message = `${what} needs all 64 bits of int, so --int exact is in use`;
      if (what) found ??= { severity: "note", pos: node.pos, message };
      return !found;
    });
  }
  return found;
}
