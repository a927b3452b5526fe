// Defines the descriptors of named types, and passes those of type arguments to the generic code that uses them.
import type { Type } from "../../check/types.ts";
import type { Expr } from "../../ir/expressions.ts";
import * as js from "../../ir/js/make.ts";
import { use } from "../../ir/make.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import { UNTYPED, componentsOf, core, isNullable, typeParamsOf } from "../../ir/types.ts";
import { rewrite, routinesChanged, routinesOf, withClosures } from "../../ir/walk.ts";
import type { Lowering } from "../context.ts";
import type { Step } from "../../ir/pass.ts";
import { define } from "./descriptor-definitions.ts";
import { Describer } from "./descriptor-expressions.ts";
import {
  DescriptorNeeds,
  type Holder,
  descriptorVariable,
  holderOf,
  instanceFormOf,
  positionOf,
} from "./descriptor-needs.ts";
import { SharedDescriptors } from "./shared-descriptors.ts";

export function lowerDescriptors(lowering: Lowering): Step {
  const needs = new DescriptorNeeds(lowering);
  const sharedBy = new Map(lowering.tree.modules.map((module) => [module, new SharedDescriptors(module)]));
  return (declaration, module) => {
    if (declaration.kind === "type" && declaration.construct) {
      const params = typeParamsOf(declaration.object);
      declaration.kept = needs
        .of(declaration.object)
        .map((index) => descriptorVariable(params[index], index, params));
    }
    for (const routine of routinesOf(declaration)) {
      const kept = declaration.kind === "type" && !routine.static ? declaration.kept : undefined;
      supply(
        routine,
        holderOf(declaration, routine),
        kept,
        { needs, shared: sharedBy.get(module)! },
        lowering,
      );
    }
    if (declaration.kind === "type" && lowering.described.has(declaration.object)) {
      declaration.descriptor = define(declaration, module, needs, lowering);
      routinesChanged(declaration);
    }
  };
}

/** Whether TypeScript infers exactly this type from its descriptor. */
function hasTypedDescriptor(type: Type): boolean {
  if (type.kind === "basic") return true;
  if (type.kind === "typeParam") return core(type) === type;
  const isSpelled = ["named", "slice", "array", "map", "chan"].includes(type.kind) && !isNullable(type);
  return isSpelled && componentsOf(type).every(hasTypedDescriptor);
}

function supply(
  routine: Routine,
  holder: Holder | undefined,
  kept: Variable[] | undefined,
  { needs, shared }: { needs: DescriptorNeeds; shared: SharedDescriptors },
  lowering: Lowering,
): void {
  const ownProperty = (index: number): Expr => js.member(js.self(UNTYPED), `$${kept![index].name}`);
  const takesParameters = !kept || routine.member === "constructor";
  const method = instanceFormOf(routine);
  const isOwn = (index: number): boolean => method!.type.typeParams.includes(routine.typeParams[index]);
  const indices = method ? needs.of(method).filter(isOwn) : holder && takesParameters ? needs.of(holder) : [];
  const params = new Map(
    indices.map((index) => [index, descriptorVariable(routine.typeParams[index], index, routine.typeParams)]),
  );
  const describer = new Describer(lowering, (param) => {
    const index = positionOf(param, routine, holder!);
    return takesParameters || params.has(index) ? use(params.get(index)!) : ownProperty(index);
  });

  const expr = (found: Expr): Expr | undefined => {
    if (found.kind === "descriptor") return shared.share(found.of, describer.describe(found.of));
    if (found.kind !== "invoke" || !found.generic) return undefined;
    const { typeArgs } = found.generic;
    const passed = needs.passedTo(found.generic).map((type) => describer.describe(type));
    const isInferred = passed.length === typeArgs.length && typeArgs.every(hasTypedDescriptor);
    return {
      ...found,
      typeArgs: isInferred ? undefined : found.typeArgs,
      args: [...passed, ...found.args],
      notes: found.notes && [...passed.map(() => undefined), ...found.notes],
    };
  };
  for (const inner of withClosures(routine)) rewrite(inner, { expr });
  routine.params.unshift(...params.values());
  if (kept && takesParameters)
    routine.body.unshift(...[...params].map(([index, param]) => js.store(ownProperty(index), use(param))));
}
