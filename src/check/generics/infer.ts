// Works out missing type arguments from a call's arguments and from constraints.
import { fail, type Context } from "../context.ts";
import { widerUntyped } from "../expr/untyped.ts";
import { findMethodFault } from "../method-set.ts";
import type { Operand } from "../operand.ts";
import { defaultType, isUntyped } from "../predicates.ts";
import { describeMethodFault } from "../relations/implements.ts";
import { msg, type Text } from "../report/message.ts";
import type { Place } from "../report/reporter.ts";
import { mapTypeParams } from "../substitute.ts";
import { somePart } from "../type-parts.ts";
import { typeSetOf } from "../type-set.ts";
import type { Type, TypeParam } from "../types.ts";
import { coreType } from "../underlying.ts";
import { Unifier } from "./unifier.ts";

/** An operand that must be assignable to a type. Either may mention the parameters being solved. */
export interface Equation {
  target: Type;
  source: Operand;
}

export interface InferenceProblem {
  params: TypeParam[];
  /** The type arguments that were written, by parameter. */
  given: (Type | undefined)[];
  equations: Equation[];
  /** Where to report what no single operand is to blame for. */
  at: Place;
  /** Starts every message, as "in call to f, " does. */
  prefix: Text;
}

export function infer(ctx: Context, problem: InferenceProblem): Type[] | undefined {
  const { params, given, equations } = problem;
  const unifier = new Unifier(params, ctx.file.goVersion >= 21);
  const report = (at: Place, message: Text): false =>
    fail(ctx, at, msg`${problem.prefix}${message}`) ?? false;
  given.forEach((type, index) => type && unifier.bind(params[index], type));
  const solved =
    useTypedOperands(unifier, equations, report) &&
    useConstraints(unifier, params, (message) => report(problem.at, message)) &&
    useUntypedOperands(unifier, equations, report);
  if (!solved) return undefined;

  const results = params.map((param) => expand(unifier, param, []));
  const unsolved = results.findIndex((type) => mentionsUnknown(unifier, type));
  if (unsolved < 0) return results;
  const { object } = params[unsolved];
  return fail(
    ctx,
    problem.at,
    msg`${problem.prefix}cannot infer ${object.name} (declared at ${ctx.reporter.locate(object.pos)})`,
  );
}

type Report = (at: Place, message: Text) => false;

function mentionsUnknown(unifier: Unifier, type: Type): boolean {
  return somePart(type, (part) => unifier.solves(part));
}

/** Replaces parameters by what is known of them. One that contains itself is left in place. */
function expand(unifier: Unifier, type: Type, enclosing: Type[]): Type {
  return mapTypeParams(type, (param) => {
    const known = unifier.typeOf(param);
    return known && !enclosing.includes(param) ? expand(unifier, known, [...enclosing, param]) : undefined;
  });
}

function useTypedOperands(unifier: Unifier, equations: Equation[], report: Report): boolean {
  return equations.every(({ target, source }) => {
    if (isUntyped(source.type)) return true;
    if (!mentionsUnknown(unifier, target) && !mentionsUnknown(unifier, source.type)) return true;
    if (unifier.unify(target, source.type, "assignable")) return true;
    const inferred = expand(unifier, target, []);
    const wanted = inferred === target ? msg`${target}` : msg`inferred type ${inferred} for ${target}`;
    const unknown = new Set<string>();
    somePart(
      inferred,
      (part) => part.kind === "typeParam" && unifier.solves(part) && !unknown.add(part.object.name),
    );
    const remark =
      inferred === target && unknown.size > 0 ? ` (cannot infer ${listOfNames([...unknown])})` : "";
    return report(source, msg`type ${source.type} of ${source.expr} does not match ${wanted}${remark}`);
  });
}

function listOfNames(names: string[]): string {
  return names.length < 3 ? names.join(" and ") : `${names.slice(0, -1).join(", ")}, and ${names.at(-1)}`;
}

function useConstraints(unifier: Unifier, params: TypeParam[], report: (message: Text) => false): boolean {
  const countKnown = (): number => params.filter((param) => unifier.typeOf(param)).length;
  for (let before = -1; before < countKnown();) {
    before = countKnown();
    for (const param of params) {
      const fault = useConstraint(unifier, param);
      if (fault) return report(fault);
    }
  }
  return true;
}

function useConstraint(unifier: Unifier, param: TypeParam): Text | undefined {
  const { terms, methods } = typeSetOf(param);
  const onlyType = terms?.length === 1 && !terms[0].tilde ? terms[0].type : undefined;
  const known = unifier.typeOf(param);
  if (!known) {
    if (onlyType) unifier.bind(param, onlyType);
    return undefined;
  }
  const core = onlyType ?? coreType(param);
  if (core && !unifier.unify(known, core, "loose")) {
    return msg`${param} (type ${known}) does not satisfy ${param.constraint}`;
  }
  const fault = findMethodFault(expand(unifier, known, []), methods, (a, b) => unifier.unify(a, b, "exact"));
  // A type that came from the core type may be incomplete yet; it is verified once it is whole.
  if (core) return undefined;
  return (
    fault &&
    msg`${param} (type ${known}) does not satisfy ${param.constraint} ${describeMethodFault(known, fault)}`
  );
}

/** Untyped operands decide only the parameters that nothing else did. */
function useUntypedOperands(unifier: Unifier, equations: Equation[], report: Report): boolean {
  const widest = new Map<Type, Type>();
  for (const { target, source } of equations) {
    if (!isUntyped(source.type) || source.mode === "nil" || !unifier.solves(target) || unifier.typeOf(target))
      continue;
    const earlier = widest.get(target) ?? source.type;
    const wider = widerUntyped(earlier, source.type);
    if (!wider)
      return report(source, msg`mismatched types ${earlier} and ${source.type} (cannot infer ${target})`);
    widest.set(target, wider);
  }
  for (const [param, type] of widest) unifier.bind(param, defaultType(type));
  return true;
}
