// A struct is a class. Another named type is an alias or an interface, with an object for its methods.
import ts from "typescript";
import { isInterface } from "../check/predicates.ts";
import type { Interface, Named, Type } from "../check/types.ts";
import { underlying } from "../check/underlying.ts";
import type { Invoke, Provided } from "../ir/js/expressions.ts";
import type { Routine, TypeDeclaration } from "../ir/program.ts";
import type { Return } from "../ir/statements.ts";
import { classOf, fieldsOf, interfaceMethods, isEmptyInterface, typeParamsOf } from "../ir/types.ts";
import { contains, inspectDeep, type Node } from "../ir/walk.ts";
import { documented } from "./comments.ts";
import type { Emitter } from "./emitter.ts";
import { emitExpr } from "./expressions.ts";
import { emitFunction } from "./functions.ts";
import { afterBlankLine } from "./printout.ts";
import { propertyName } from "./properties.ts";
import * as js from "../ir/js/make.ts";

const { factory, SyntaxKind } = ts;

export function constStatement(
  modifiers: ts.Modifier[],
  name: string,
  type: ts.TypeNode | undefined,
  value: ts.Expression,
): ts.Statement {
  const declaration = factory.createVariableDeclaration(name, undefined, type, value);
  return factory.createVariableStatement(
    modifiers,
    factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
  );
}

export function emitTypeDeclaration(
  emitter: Emitter,
  declaration: TypeDeclaration,
  modifiers: ts.Modifier[],
): ts.Statement[] {
  const { context, types } = emitter;
  const { object, methods, descriptor } = declaration;
  const params = typeParamsOf(object);
  types.nameParameters(params);
  for (const { typeParams, signature } of methods)
    types.nameParameters(typeParams, [...params, ...signature.typeParams]);
  const name = context.names.of(object);
  if (!object.alias && classOf(object.type)) {
    return [
      factory.createClassDeclaration(
        modifiers,
        name,
        types.typeParameters(params),
        undefined,
        classMembers(emitter, declaration),
      ),
    ];
  }

  const statements: ts.Statement[] = context.typed
    ? [emitAliasOrInterface(emitter, declaration, modifiers)]
    : [];
  if (methods.length > 0) {
    const members = methods.map((method, index) => emitMethod(emitter, method, index > 0, false));
    statements.push(
      constStatement(modifiers, name, undefined, factory.createObjectLiteralExpression(members, true)),
    );
  }
  if (descriptor)
    statements.push(
      constStatement(
        modifiers,
        `${name}$type`,
        descriptorType(emitter, declaration),
        descriptorValue(emitter, descriptor),
      ),
    );
  return statements;
}

function emitAliasOrInterface(
  emitter: Emitter,
  { object, memberNotes }: TypeDeclaration,
  modifiers: ts.Modifier[],
): ts.Statement {
  const { context, types } = emitter;
  const name = context.names.of(object);
  const params = types.typeParameters(typeParamsOf(object));
  const shape = object.alias ? object.type : underlying(object.type);
  if (object.alias || !isInterface(shape) || isEmptyInterface(shape)) {
    return factory.createTypeAliasDeclaration(modifiers, name, params, types.type(shape, true));
  }
  const isExtensible = (type: Type): boolean =>
    type.kind === "named" && !!type.object.pkg && isInterface(type) && !isEmptyInterface(type);
  const bases = (shape as Interface).embedded.filter(isExtensible);
  const inherited = new Set(bases.flatMap(interfaceMethods).map((method) => method.name));
  const own = interfaceMethods(shape)
    .filter((method) => !inherited.has(method.name))
    .sort((a, b) => a.pos - b.pos);
  const members = own.flatMap((method) =>
    types.methods([method]).map((node) => documented(node, memberNotes.get(method.pos))),
  );
  const heritage = bases.map((base) => {
    const { origin, typeArgs } = base as Named;
    const [first, second] = context
      .declarationPath(origin.object)
      .map((part) => factory.createIdentifier(part));
    const args = types.typeArguments(origin.typeParams, typeArgs);
    return factory.createExpressionWithTypeArguments(
      second ? factory.createPropertyAccessExpression(first, second) : first,
      args,
    );
  });
  const clauses =
    heritage.length > 0 ? [factory.createHeritageClause(SyntaxKind.ExtendsKeyword, heritage)] : undefined;
  return factory.createInterfaceDeclaration(modifiers, name, params, clauses, members);
}

function descriptorValue(emitter: Emitter, descriptor: Routine): ts.Expression {
  return emitExpr(emitter, (descriptor.body[0] as Return).values[0]);
}

/** A generic type's is a function, which states its own type. Others are evident, unless they may refer to themselves. */
function descriptorType(
  { context, types }: Emitter,
  { object, descriptor }: TypeDeclaration,
): ts.TypeNode | undefined {
  if (!context.typed || typeParamsOf(object).length > 0) return undefined;
  const { callee, args } = (descriptor!.body[0] as Return).values[0] as Invoke;
  // Every circle of types has one that mentions itself or a later one.
  const looksAhead = (node: Node): boolean =>
    node.kind === "global" && node.object.pkg === object.pkg && node.object.pos >= object.pos;
  const isEvident = classOf(object.type)
    ? !contains(args.slice(2), looksAhead, inspectDeep)
    : (callee as Provided).name === "defined" && !js.isOpaque(underlying(object.type));
  return isEvident ? undefined : types.runtime("Type", types.type(object.type));
}

function emitMethod(
  emitter: Emitter,
  routine: Routine,
  spaced: boolean,
  inClass: boolean,
): ts.MethodDeclaration {
  const { modifiers, parameters, result, body } = emitFunction(emitter, routine);
  if (routine.static && inClass) modifiers.unshift(factory.createModifier(SyntaxKind.StaticKeyword));
  const typeParams = emitter.types.typeParameters(
    routine.static ? routine.typeParams : routine.signature.typeParams,
  );
  const node = factory.createMethodDeclaration(
    modifiers,
    undefined,
    propertyName(routine.member!),
    undefined,
    typeParams,
    parameters,
    result,
    body,
  );
  documented(spaced ? afterBlankLine(node) : node, routine.notes && { ...routine.notes, blankBefore: false });
  return emitter.context.printout.at(node, routine.pos, routine.name);
}

function classMembers(emitter: Emitter, declaration: TypeDeclaration): ts.ClassElement[] {
  const { context, types } = emitter;
  const { object, construct, kept, methods, support, descriptor, memberNotes } = declaration;
  // `declare` keeps the engine from first setting each field to `undefined`, which slows numbers down.
  const property = (name: string, type: ts.TypeNode | undefined): ts.ClassElement =>
    factory.createPropertyDeclaration(
      [factory.createModifier(SyntaxKind.DeclareKeyword)],
      propertyName(name),
      undefined,
      type,
      undefined,
    );
  const members: ts.ClassElement[] = [];
  const add = (member: ts.ClassElement): number =>
    members.push(members.length > 0 ? afterBlankLine(member) : member);
  if (context.typed) {
    members.push(...kept.map((variable) => property(`$${variable.name}`, types.variable(variable))));
    fieldsOf(object.type).forEach((field, index) => {
      const notes =
        memberNotes.get(field.pos) ??
        (field.embedded ? [...memberNotes].findLast(([pos]) => pos <= field.pos)?.[1] : undefined);
      members.push(
        documented(property(context.ask("fieldName", field, index), types.type(field.type)), notes),
      );
    });
  }
  if (construct!.body.length > 0) {
    const { parameters, body } = emitFunction(emitter, construct!);
    add(factory.createConstructorDeclaration(undefined, parameters, body));
  }
  for (const routine of [...methods, ...support])
    members.push(emitMethod(emitter, routine, members.length > 0, true));
  if (descriptor) {
    const modifiers = [factory.createModifier(SyntaxKind.StaticKeyword)];
    add(
      factory.createPropertyDeclaration(
        modifiers,
        "$type",
        undefined,
        descriptorType(emitter, declaration),
        descriptorValue(emitter, descriptor),
      ),
    );
  }
  return members;
}
