// Random JavaScript trees, of more shapes than Go gives, must be read as they were meant by every parser.
import { transformSync } from "esbuild";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { runPrettier } from "../../src/compile/prettier.ts";
import { withoutFalseTypeArguments } from "../../src/emit/angle-brackets.ts";
import { fingerprintsOf, fingerprintsOfText } from "../../src/emit/fingerprints.ts";
import { binary, cast, construction } from "../../src/emit/grouping.ts";

const { factory: f, SyntaxKind } = ts;

/** A tree, and the same in JavaScript with every parenthesis. */
type Sample = [node: ts.Expression, plain: string];

const kindOf = (operator: string) =>
  Object.values(SyntaxKind).find((kind) => ts.tokenToString(kind as number) === operator) as never;
const named = (name: string): Sample => [f.createIdentifier(name), name];
const typeT = () => f.createTypeReferenceNode("T");
const infix = ([left, a]: Sample, operator: string, [right, b]: Sample): Sample => [
  binary(left, kindOf(operator), right),
  `(${a} ${operator} ${b})`,
];
const nodes = (list: Sample[]) => list.map(([node]) => node);
const texts = (list: Sample[]) => list.map(([, plain]) => plain).join(", ");
const arrow = (body: ts.ConciseBody) =>
  f.createArrowFunction(undefined, undefined, [], undefined, undefined, body);

const angles = fc.constantFrom("<", "<<", ">", ">>", ">>>");
const others = fc.constantFrom(..."<= >= === | & ^ + - * ** / && || ?? ,".split(" "));
const { sample } = fc.letrec<{ sample: Sample }>((tie) => {
  const inner = tie("sample");
  const list = fc.array(inner, { minLength: 1, maxLength: 3 });
  const wrapped = (wrap: (node: ts.Expression) => ts.Expression, before: string, after = "") =>
    inner.map(([node, plain]): Sample => [wrap(node), `(${before}${plain}${after})`]);
  return {
    sample: fc.oneof(
      { maxDepth: 4, depthSize: "xlarge" },
      { weight: 12, arbitrary: fc.constantFrom("a", "b", "c").map(named) },
      { weight: 18, arbitrary: fc.tuple(inner, angles, inner).map((parts) => infix(...parts)) },
      { weight: 9, arbitrary: fc.tuple(inner, others, inner).map((parts) => infix(...parts)) },
      inner.map((value) => infix(named("a"), "=", value)),
      inner.map((value) => infix([f.createNumericLiteral(2), "2"], "*", value)),
      list.map((args): Sample => [
        f.createCallExpression(named("g")[0], undefined, nodes(args)),
        `g(${texts(args)})`,
      ]),
      list.map((args): Sample => [
        construction(named("C")[0], [typeT()], nodes(args)),
        `new C(${texts(args)})`,
      ]),
      list.map((values): Sample => [f.createArrayLiteralExpression(nodes(values)), `[${texts(values)}]`]),
      wrapped((node) => cast(node, typeT()), ""),
      wrapped((node) => cast(node, f.createTypeReferenceNode("Slice", [typeT()])), ""),
      wrapped(f.createNonNullExpression, ""),
      wrapped(f.createPrefixMinus, "-"),
      wrapped(f.createLogicalNot, "!"),
      wrapped(f.createVoidExpression, "void "),
      wrapped((node) => f.createPropertyAccessExpression(node, "p"), "", ".p"),
      wrapped((node) => construction(node, undefined, []), "new (", ")()"),
      wrapped(
        (node) => f.createObjectLiteralExpression([f.createPropertyAssignment("p", node)]),
        "{ p: ",
        " }",
      ),
      wrapped(arrow, "() => "),
      wrapped((node) => arrow(f.createBlock([f.createExpressionStatement(node)])), "() => { ", "; }"),
    ),
  };
});

function print(statement: ts.Statement): string {
  const file = f.createSourceFile([statement], f.createToken(SyntaxKind.EndOfFileToken), ts.NodeFlags.None);
  return `${ts.createPrinter().printFile(file)}export {};\n`;
}

/** JavaScript has no type arguments, so what esbuild writes can be read in one way only. */
function readByEsbuild(text: string): number[] {
  const { code } = transformSync(text, { loader: "ts", logLevel: "silent" });
  return fingerprintsOf(ts.createSourceFile("out.js", code, ts.ScriptTarget.ES2022).statements);
}

test("TypeScript, Babel and esbuild read what was meant, before and after prettier", async () => {
  const property = fc.asyncProperty(
    fc.array(sample, { minLength: 1, maxLength: 3 }),
    fc.constantFrom(1, 80),
    async (args, printWidth) => {
      const call = f.createCallExpression(named("g")[0], undefined, nodes(args));
      const statement = withoutFalseTypeArguments(f.createExpressionStatement(call));
      const printed = print(statement);
      const meant = readByEsbuild(`g(${texts(args)}); export {};`);
      for (const text of [printed, await runPrettier(printed, { printWidth }, "out.ts")]) {
        expect(fingerprintsOfText(text), `${printed}${text}`).toEqual(fingerprintsOf([statement]));
        expect(readByEsbuild(text), text).toEqual(meant);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 250 });
});

test.each([
  "a < b && b > c",
  "a < g(b > c)",
  "a < b >> c",
  "a << (b >> c)",
  "g(a < b, c >= d)",
  "g(a > b, c < d)",
])("%s stays as it is", (text) => {
  const [statement] = ts.createSourceFile("", text, ts.ScriptTarget.ES2022).statements;
  expect(withoutFalseTypeArguments(statement)).toBe(statement);
});
