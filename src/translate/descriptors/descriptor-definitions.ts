// The descriptor that a named type is declared with.
import type { Package, TypeName, Var } from "../../check/objects.ts";
import { underlying } from "../../check/underlying.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Invoke } from "../../ir/js/expressions.ts";
import { closure, returning, routine as makeRoutine, use } from "../../ir/make.ts";
import type { Module, Routine, TypeDeclaration, Variable } from "../../ir/program.ts";
import { isProgram } from "../../ir/queries.ts";
import {
  classOf,
  fieldsOf,
  hasPointerReceiver,
  isHeldUnboxed,
  makeSignature,
  typeParamsOf,
} from "../../ir/types.ts";
import { contains } from "../../ir/walk.ts";
import type { Lowering } from "../context.ts";
import { Describer } from "./descriptor-expressions.ts";
import { DescriptorNeeds, descriptorVariable } from "./descriptor-needs.ts";
import * as js from "../../ir/js/make.ts";

function arrow(params: Variable[], result: Expr, details: Partial<Routine> = { inferred: true }): Expr {
  return closure({
    ...makeRoutine("", makeSignature([], []), params, [returning([result], 0)], 0),
    ...details,
  });
}

type Entry = [name: string, value: Expr];

function isEvident({ type, tag, embedded, pkg }: Var, owner: Package): boolean {
  return isHeldUnboxed(type) && !tag && !embedded && pkg === owner;
}

/** Whether it can be evaluated before the types around it are declared. */
function standsAlone(value: Expr): boolean {
  return !contains(value, (node) => node.kind === "global");
}

export function define(
  declaration: TypeDeclaration,
  module: Module,
  needs: DescriptorNeeds,
  lowering: Lowering,
): Routine {
  const { object } = declaration;
  const typeParams = typeParamsOf(object);
  const params = typeParams.map(descriptorVariable);
  const describer = new Describer(lowering, (param) => {
    const own = typeParams.indexOf(param);
    return use(params[own >= 0 ? own : param.index]);
  });
  const made = classOf(object.type)
    ? defineStruct(declaration, describer, needs, lowering.tree.shortcuts.sharedStructs.has(object.type))
    : defineOther(declaration, describer, needs);
  const value =
    params.length > 0
      ? js.helper(
          "generic",
          arrow(params, { ...made, typeArgs: [object.type] }, { typeParams, describes: object.type }),
        )
      : made;
  const body = [returning([{ ...value, pure: !isProgram(module) }], 0)];
  return makeRoutine("", makeSignature([], []), [], body, declaration.pos);
}

function nameOf({ pkg, name }: TypeName): Expr {
  return js.literal(`${pkg!.path}.${name}`);
}

function details(
  declaration: TypeDeclaration,
  describer: Describer,
  needs: DescriptorNeeds,
  short: boolean,
): Entry[] {
  const pkg = declaration.object.pkg!;
  const methods = needs.listedMethods(declaration).map((method) => method.object!);
  const entries: Entry[] = [];
  for (const name of ["methods", "pointerMethods"]) {
    const group = methods.filter((method) => hasPointerReceiver(method) === (name === "pointerMethods"));
    if (group.length > 0)
      entries.push([name, short ? describer.methodNames(group) : describer.methods(group, pkg)]);
  }
  if (pkg.name !== pkg.path.split("/").at(-1)) entries.push(["packageName", js.literal(pkg.name)]);
  return entries;
}

function defineStruct(
  declaration: TypeDeclaration,
  describer: Describer,
  needs: DescriptorNeeds,
  isImmutable: boolean,
): Invoke {
  const { object } = declaration;
  const [pkg, fields] = [object.pkg!, fieldsOf(object.type)];
  const short = needs.short.suits(declaration);
  const listed = describer.fields(fields, pkg, (field) => !short || !isEvident(field, pkg));
  const entries = details(declaration, describer, needs, short && needs.short.namesSuffice(declaration));
  if (listed.values.length > 0) entries.unshift(["fields", listed]);
  const definition = js.object(entries);
  if (!short && !isImmutable)
    return js.helper(
      "struct",
      nameOf(object),
      js.global(object),
      entries.length > 0 ? arrow([], definition) : undefined,
    );
  const given = standsAlone(definition) ? definition : arrow([], definition);
  return js.helper(
    isImmutable ? "immutable" : "record",
    nameOf(object),
    js.global(object),
    entries.length > 0 ? given : undefined,
  );
}

function defineOther(declaration: TypeDeclaration, describer: Describer, needs: DescriptorNeeds): Invoke {
  const { object } = declaration;
  const shape = describer.describe(underlying(object.type));
  const holder = needs.listedMethods(declaration).length > 0 ? js.global(object) : undefined;
  if (needs.short.suits(declaration)) return js.helper("defined", nameOf(object), shape, holder);
  const entries: Entry[] = [["underlying", shape], ...details(declaration, describer, needs, false)];
  if (holder) entries.push(["holder", holder]);
  return js.helper("named", nameOf(object), arrow([], js.object(entries)));
}
