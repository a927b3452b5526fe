// Defines the descriptors of named types, and passes those of type arguments to the generic code that uses them.
import type { Named, Type, TypeParam } from "../../check/types.ts";
import { underlying } from "../../check/underlying.ts";
import type { Expr } from "../../ir/expressions.ts";
import * as js from "../../ir/js.ts";
import { closure, routine as makeRoutine, returning, use } from "../../ir/make.ts";
import type { Routine, TypeDeclaration, Variable } from "../../ir/program.ts";
import { isProgram } from "../../ir/queries.ts";
import { UNTYPED, hasPointerReceiver, isNullable, makeSignature, typeParamsOf } from "../../ir/types.ts";
import { rewrite, routinesChanged, routinesOf, withClosures } from "../../ir/walk.ts";
import type { Lowering } from "../context.ts";
import type { Step } from "../pass.ts";
import { Describer } from "./descriptor-expressions.ts";
import { DescriptorNeeds, type Holder, holderOf, listedMethods, positionOf } from "./descriptor-needs.ts";
import { SharedDescriptors } from "./shared-descriptors.ts";

export function lowerDescriptors(lowering: Lowering): Step {
  const needs = new DescriptorNeeds(lowering);
  const sharedBy = new Map(lowering.tree.modules.map((module) => [module, new SharedDescriptors(module)]));
  return (declaration, module) => {
    if (declaration.kind === "type" && declaration.construct) {
      const params = typeParamsOf(declaration.object);
      declaration.kept = needs
        .of(declaration.object)
        .map((index) => descriptorVariable(params[index], index));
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
      declaration.descriptor = define(declaration, !isProgram(module), lowering);
      routinesChanged(declaration);
    }
  };
}

/** Whether TypeScript infers exactly this type from its descriptor. */
function hasTypedDescriptor(type: Type): boolean {
  return type.kind === "basic" || (type.kind === "named" && type.typeArgs.length === 0 && !isNullable(type));
}

function descriptorVariable(param: TypeParam, index: number): Variable {
  const name = param.object.name === "_" ? `T${index}` : param.object.name;
  return { name, type: param, pos: param.object.pos, role: "param", holds: "descriptor" };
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
  const indices = holder && takesParameters ? needs.of(holder) : [];
  const params = new Map(
    indices.map((index) => [index, descriptorVariable(routine.typeParams[index], index)]),
  );
  const describer = new Describer(lowering, (param) => {
    const index = positionOf(param, routine, holder!);
    return takesParameters ? use(params.get(index)!) : ownProperty(index);
  });

  const expr = (found: Expr): Expr | undefined => {
    if (found.kind === "descriptor") return shared.share(found.of, describer.describe(found.of));
    if (found.kind !== "invoke" || !found.generic) return undefined;
    const { object, typeArgs } = found.generic;
    const passed =
      typeArgs.length > 0 ? needs.of(object).map((index) => describer.describe(typeArgs[index])) : [];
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
  if (kept)
    routine.body.unshift(...[...params].map(([index, param]) => js.store(ownProperty(index), use(param))));
}

function arrow(params: Variable[], result: Expr, details: Partial<Routine> = { inferred: true }): Expr {
  return closure({
    ...makeRoutine("", makeSignature([], []), params, [returning([result], 0)], 0),
    ...details,
  });
}

function define(declaration: TypeDeclaration, pure: boolean, lowering: Lowering): Routine {
  const { object } = declaration;
  const pkg = object.pkg!;
  const typeParams = typeParamsOf(object);
  const params = typeParams.map(descriptorVariable);
  const methods = listedMethods(declaration, lowering);
  const describer = new Describer(lowering, (param) => {
    const own = typeParams.indexOf(param);
    return use(params[own >= 0 ? own : param.index]);
  });

  const shape = underlying(object.type as Named);
  const definition: [string, Expr][] = [
    shape.kind === "struct"
      ? ["fields", describer.fields(shape.fields, pkg)]
      : ["underlying", describer.describe(shape)],
  ];
  for (const [name, byPointer] of [
    ["methods", false],
    ["pointerMethods", true],
  ] as const) {
    const group = methods
      .map((method) => method.object!)
      .filter((method) => hasPointerReceiver(method) === byPointer);
    if (group.length > 0) definition.push([name, describer.methods(group, pkg)]);
  }
  if (shape.kind !== "struct" && methods.length > 0) definition.push(["holder", js.global(object)]);
  if (pkg.name !== pkg.path.split("/").at(-1)) definition.push(["packageName", js.literal(pkg.name)]);

  const name = js.literal(`${pkg.path}.${object.name}`);
  const lazily = arrow([], js.object(definition));
  const made =
    shape.kind === "struct"
      ? js.helper("struct", name, js.global(object), lazily)
      : js.helper("named", name, lazily);
  const value =
    params.length > 0
      ? js.helper(
          "generic",
          arrow(params, { ...made, typeArgs: [object.type] }, { typeParams, describes: object.type }),
        )
      : made;
  return makeRoutine("", makeSignature([], []), [], [returning([{ ...value, pure }], 0)], declaration.pos);
}
