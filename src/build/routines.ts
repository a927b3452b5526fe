import type { Signature } from "../check/types.ts";
import type * as ast from "../syntax/ast.ts";
import type { Pos } from "../syntax/source.ts";
import type { Routine } from "../ir/program.ts";
import type { Scope } from "./scope.ts";
import { buildBlock } from "./statements.ts";

export function buildRoutine(
  outer: Scope,
  name: string,
  signature: Signature,
  body: ast.Block,
  pos: Pos,
): Routine {
  const scope: Scope = {
    ...outer,
    routine: { name, literals: 0 },
    breakTo: undefined,
    continueTo: undefined,
  };
  return {
    name,
    pos,
    signature,
    typeParams: [...signature.receiverTypeParams, ...signature.typeParams],
    receiver: signature.receiver && scope.variableFor(signature.receiver),
    params: signature.params.map((param) => scope.variableFor(param)),
    results: signature.results.map((result) => (result.name === "" ? undefined : scope.variableFor(result))),
    body: buildBlock(scope, body),
  };
}
