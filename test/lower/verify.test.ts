import { expect, test } from "vitest";
import { CORE_GO } from "../../src/ir/go/dialects.ts";
import { FINISHED } from "../../src/ir/js/dialect.ts";
import * as js from "../../src/ir/js/make.ts";
import {
  assign,
  declare,
  evaluate,
  integer,
  routine,
  temporary,
  use,
  when,
  boolean,
} from "../../src/ir/make.ts";
import type { Tree } from "../../src/ir/program.ts";
import type { Stmt } from "../../src/ir/statements.ts";
import { INT, makeSignature } from "../../src/ir/types.ts";
import { type Dialect, verifyTree } from "../../src/ir/verify.ts";

const x = temporary("x", INT);
const one = integer(1);

function verify(dialect: Dialect, body: Stmt[]) {
  const declaration = { kind: "function", routine: routine("F", makeSignature([], []), [], body, 0) };
  verifyTree({ modules: [{ declarations: [declaration] }] } as Tree, dialect);
}

test.each<[string, Dialect, Stmt[]]>([
  ["it has a literal node", CORE_GO, [evaluate(js.literal(1))]],
  ["it has a constant node", FINISHED, [evaluate(integer(1))]],
  ["a constant node is assigned to", CORE_GO, [assign(integer(1), integer(2))]],
  ["a literal node is assigned to", FINISHED, [js.store(js.literal(1), js.literal(2))]],
  ["x is not declared", CORE_GO, [when(boolean(true), [declare(x, integer(1))]), evaluate(use(x))]],
  ["x is declared twice", CORE_GO, [declare(x, integer(1)), declare(x, integer(2))]],
  ["a break is outside its statement", CORE_GO, [{ kind: "break", target: { name: "loop" }, pos: 0 }]],
  ["a constant node stands in two places", CORE_GO, [evaluate(one), evaluate(one)]],
  ["it awaits, but is not async", FINISHED, [evaluate(js.prefix("await", js.literal(1)))]],
])("the verifier says: %s", (fault, dialect, body) => {
  expect(() => verify(dialect, body)).toThrow(fault);
});

test("the verifier accepts a sound tree", () => {
  expect(() => verify(CORE_GO, [declare(x, integer(1)), assign(use(x), integer(2))])).not.toThrow();
});
