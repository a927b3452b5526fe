import ts from "typescript";
import type { Expr } from "../ir/expressions.ts";
import { hasLiteralType } from "../ir/js/literal-types.ts";
import type { Routine } from "../ir/program.ts";
import { isLibrary } from "../ir/queries.ts";
import { isExported } from "../ir/types.ts";
import { inspect } from "../ir/walk.ts";
import { commentHolder } from "./comments.ts";
import type { Emitter } from "./emitter.ts";
import { emitExpr } from "./expressions.ts";
import { emitBlock, emitReturned } from "./statements.ts";

const { factory, SyntaxKind } = ts;

export interface FunctionParts {
  modifiers: ts.Modifier[];
  parameters: ts.ParameterDeclaration[];
  result: ts.TypeNode | undefined;
  body: ts.Block;
}

function inside<T>(outer: Emitter, routine: Routine, emit: (emitter: Emitter) => T): T {
  const { context } = outer;
  const { functionName } = context;
  // As in Go, a function that only passes a call on has no frame in a trace.
  context.functionName = routine.forwards ? "" : routine.name;
  const emitted = emit({ ...outer, enclosing: [], labels: new Set() });
  context.functionName = functionName;
  return emitted;
}

function emitResult({ types }: Emitter, { describes, signature, nonNilResults }: Routine): ts.TypeNode {
  return describes ? types.runtime("Type", types.type(describes)) : types.results(signature, nonNilResults);
}

function emitHead(emitter: Emitter, routine: Routine): Omit<FunctionParts, "body"> {
  const { context, types } = emitter;
  const parameters = routine.params.map((param) => {
    const dots =
      param.holds === "arguments" || param.holds === "listed"
        ? factory.createToken(SyntaxKind.DotDotDotToken)
        : undefined;
    const { fallback: zero } = param;
    const isEvident =
      zero?.kind === "literal"
        ? param.type.kind === "basic" && zero.value !== null
        : zero?.kind === "invoke" && !!zero.construct;
    const type = context.typed && !isEvident && !routine.contextual ? types.variable(param) : undefined;
    const fallback = param.fallback && emitExpr(emitter, param.fallback);
    return factory.createParameterDeclaration(
      undefined,
      dots,
      context.locals.of(param),
      undefined,
      type,
      fallback,
    );
  });
  const plain = context.typed && !routine.inferred ? emitResult(emitter, routine) : undefined;
  return {
    modifiers: routine.async ? [factory.createModifier(SyntaxKind.AsyncKeyword)] : [],
    parameters,
    result: plain && routine.async ? types.host("Promise", plain) : plain,
  };
}

/** Only an API states that it returns nothing, or what `clone` and `equals` return. */
function isPrivateAndEvident(
  { context }: Emitter,
  { object, member, signature, forwards, typeParams }: Routine,
): boolean {
  const isApi =
    isLibrary(context.module) && (object ? isExported(object) : !forwards || /^\p{Lu}/u.test(member!));
  return (
    !isApi &&
    (signature.results.length === 0 ||
      (!object && !forwards && member !== undefined && typeParams.length === 0))
  );
}

/** Its text is all that JavaScript tells of a function, so for runtime.FuncForPC it holds its Go name. */
function labelled<Body extends ts.ConciseBody>(
  { context }: Emitter,
  { name }: Routine,
  body: Body,
): Body | ts.Block {
  if (context.typed || name === "" || !ts.isBlock(body)) return body;
  const label = ts.addSyntheticLeadingComment(
    commentHolder(),
    SyntaxKind.MultiLineCommentTrivia,
    `go:${name}`,
    true,
  );
  return factory.createBlock([label, ...body.statements], true);
}

export function emitFunction(outer: Emitter, routine: Routine): FunctionParts {
  return inside(outer, routine, (emitter) => ({
    ...emitHead(emitter, { ...routine, inferred: isPrivateAndEvident(emitter, routine) }),
    body: labelled(emitter, routine, emitBlock(emitter, routine.body)),
  }));
}

function hasEvidentResult({ signature: { results }, describes, recursive, body }: Routine): boolean {
  if (describes || recursive) return false;
  if (results.length !== 1) return results.length === 0;
  const [{ type }] = results;
  const returned: Expr[] = [];
  inspect(body, (node) => void (node.kind === "return" && returned.push(...node.values)));
  // TypeScript infers `never` from no value, and their union from several literals.
  if (type.kind !== "basic" || returned.length === 0) return false;
  return type.basic === "bool" || returned.length === 1 || !returned.every(hasLiteralType);
}

function returnsNothing(value: Expr): boolean {
  const isCall =
    value.kind === "invoke" ? !!value.written : value.kind === "prefix" && value.operator === "await";
  return isCall && value.type.kind === "tuple" && value.type.types.length === 0;
}

function conciseBodyOf(emitter: Emitter, { body, discardsResult }: Routine): ts.Expression | undefined {
  const [only] = body.length === 1 ? body : [];
  if (only?.kind === "return") return emitReturned(emitter, only.values);
  if (only?.kind !== "evaluate") return undefined;
  const isHarmless = (discardsResult && only.value.kind !== "variable") || returnsNothing(only.value);
  return isHarmless ? emitExpr(emitter, only.value) : undefined;
}

function emitArrowBody(emitter: Emitter, routine: Routine): ts.ConciseBody {
  const { context } = emitter;
  // No one reads the JavaScript, and a statement of its own gives the function its name in traces.
  const needsStatement = !context.typed && routine.name !== "" && routine.body.length === 1;
  if (needsStatement) context.latestPos = routine.body[0].pos;
  const value = conciseBodyOf(emitter, routine);
  if (!value) return emitBlock(emitter, routine.body);
  if (!needsStatement) return value;
  const returned = factory.createReturnStatement(value);
  return factory.createBlock(
    [context.printout.at(returned, routine.body[0].pos, context.functionName)],
    true,
  );
}

export function emitArrow(outer: Emitter, routine: Routine): ts.Expression {
  const { context } = outer;
  const { latestPos } = context;
  const arrow = emitBareArrow(outer, routine);
  // What follows it in the statement belongs to the function around it again.
  if (!context.typed && routine.name !== "") context.markAfter(arrow, latestPos);
  return arrow;
}

function emitBareArrow(outer: Emitter, routine: Routine): ts.Expression {
  return inside(outer, routine, (emitter) => {
    const { modifiers, parameters, result } = emitHead(emitter, {
      ...routine,
      inferred: routine.inferred || hasEvidentResult(routine),
    });
    const body = labelled(emitter, routine, emitArrowBody(emitter, routine));
    const typeParams = emitter.types.typeParameters(routine.typeParams);
    return factory.createArrowFunction(
      modifiers,
      // In an .mts file, `<T>() => x` must be written `<T,>() => x`.
      typeParams && factory.createNodeArray(typeParams, true),
      parameters,
      result,
      undefined,
      body,
    );
  });
}
