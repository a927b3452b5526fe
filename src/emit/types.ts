// Go's types as TypeScript's.
import ts from "typescript";
import type { Func, Var } from "../check/objects.ts";
import type { Named, Signature, Type, TypeParam } from "../check/types.ts";
import { errorType } from "../check/universe.ts";
import type { Variable } from "../ir/program.ts";
import {
  core,
  elemOf,
  interfaceMethods,
  isAggregate,
  isBundled,
  isEmptyInterface,
  isExported,
  isNullable,
  possibleShapes,
  typeArgsOf,
  typeParamsOf,
} from "../ir/types.ts";
import { type EmitContext, dottedType } from "./context.ts";
import { propertyName } from "./properties.ts";
import { RESERVED_FOR_TYPE_PARAMETERS, freeName } from "./reserved.ts";

const { factory, SyntaxKind } = ts;

/** A type parameter whose types all have one representation is written as that. Structs have a class each. */
function isErased(param: TypeParam): boolean {
  return core(param) !== param && core(param).kind !== "struct";
}

export class TypeEmitter {
  readonly #context: EmitContext;
  readonly #expanding = new Set<TypeParam>();

  constructor(context: EmitContext) {
    this.#context = context;
  }

  runtime(name: string, ...args: ts.TypeNode[]): ts.TypeNode {
    return dottedType(this.#context.runtimePath(name), args);
  }

  host(name: string, ...args: ts.TypeNode[]): ts.TypeNode {
    return dottedType(this.#context.hostPath(name), args);
  }

  type(type: Type, nonNil = false, blocks?: boolean): ts.TypeNode {
    if (type === errorType)
      return nonNil ? this.host("NonNullable", this.runtime("error")) : this.runtime("error");
    const node = this.#withoutNull(type, blocks);
    const addsNull = isNullable(type) && !nonNil && !isEmptyInterface(type) && core(type).kind !== "basic";
    return addsNull
      ? factory.createUnionTypeNode([node, factory.createLiteralTypeNode(factory.createNull())])
      : node;
  }

  variable({ type, holds, nonNil, expected, blocks }: Variable): ts.TypeNode | undefined {
    switch (holds) {
      case "inferred":
      case "bytes":
        return undefined;
      case "descriptor":
        return this.runtime("Type", this.type(type));
      case "fields":
        return this.host("Partial", this.type(type));
      case "listed":
        return factory.createArrayTypeNode(this.type(elemOf(type)));
      case "arguments":
        return this.runtime("Variadic", this.type(elemOf(type)));
      default:
        return this.type(type, nonNil || expected, blocks);
    }
  }

  #withoutNull(type: Type, blocks?: boolean): ts.TypeNode {
    switch (type.kind) {
      case "basic":
        return this.#basic(type.basic);
      case "named":
        // The name may stand for a function that gives a promise.
        return blocks === false ? this.#withoutNull(core(type), blocks) : this.#named(type);
      case "typeParam":
        return this.#parameter(type);
      case "pointer":
        if (isAggregate(type.elem)) return this.type(type.elem);
        return this.runtime(
          this.#context.ask("mayBeAggregate", type.elem) ? "Pointer" : "Ref",
          this.type(type.elem),
        );
      case "slice":
        return this.runtime("Slice", this.type(type.elem));
      case "array":
        return this.runtime("FixedArray", this.type(type.elem));
      case "map":
        return this.host("Map", this.type(type.key), this.type(type.elem));
      case "chan":
        return this.runtime("Chan", this.type(type.elem));
      case "struct":
        return type.fields.length === 0
          ? factory.createKeywordTypeNode(SyntaxKind.ObjectKeyword)
          : oneLine(type.fields.map((field, index) => this.#field(field, index)));
      case "interface":
        return isEmptyInterface(type)
          ? factory.createKeywordTypeNode(SyntaxKind.UnknownKeyword)
          : oneLine(this.methods(interfaceMethods(type)));
      case "signature":
        return factory.createFunctionTypeNode(
          undefined,
          this.#parameters(type),
          this.#maybeAwaitable(type, blocks ?? this.#context.ask("signatureBlocks", type)),
        );
      case "tuple":
        return ts.setEmitFlags(
          factory.createTupleTypeNode(type.types.map((part) => this.type(part))),
          ts.EmitFlags.SingleLine,
        );
      default:
        return factory.createKeywordTypeNode(SyntaxKind.UnknownKeyword);
    }
  }

  #basic(kind: string): ts.TypeNode {
    if (kind.includes("complex")) return this.runtime("Complex");
    if (kind.endsWith("bool")) return factory.createKeywordTypeNode(SyntaxKind.BooleanKeyword);
    if (kind.endsWith("string")) return factory.createKeywordTypeNode(SyntaxKind.StringKeyword);
    if (kind.endsWith("int64")) return factory.createKeywordTypeNode(SyntaxKind.BigIntKeyword);
    const isNumber = /^(u?int|float|untyped (int|rune|float))/.test(kind);
    return factory.createKeywordTypeNode(isNumber ? SyntaxKind.NumberKeyword : SyntaxKind.UnknownKeyword);
  }

  #named(type: Named): ts.TypeNode {
    const { object } = type.origin;
    const isHidden = !object.pkg || (isBundled(object) && !isExported(object));
    if (isHidden) return this.#withoutNull(core(type));
    return dottedType(
      this.#context.declarationPath(object),
      this.typeArguments(typeParamsOf(object), typeArgsOf(type)),
    );
  }

  #parameter(param: TypeParam): ts.TypeNode {
    if (!isErased(param)) return dottedType([this.#context.typeParamNames.get(param) ?? param.object.name]);
    if (this.#expanding.has(param)) return factory.createKeywordTypeNode(SyntaxKind.UnknownKeyword);
    this.#expanding.add(param);
    const node = this.#withoutNull(core(param));
    this.#expanding.delete(param);
    return node;
  }

  typeArguments(params: TypeParam[], args: Type[]): ts.TypeNode[] {
    return args.filter((_, index) => !isErased(params[index])).map((arg) => this.type(arg));
  }

  /** Gives the parameters their names. A method's copies take those of its type's. */
  nameParameters(params: TypeParam[], originals: TypeParam[] = params): void {
    const { names, typeParamNames } = this.#context;
    const taken = new Set<string>();
    originals.forEach(({ object }, index) => {
      const wanted = object.name === "_" ? `T${index}` : object.name;
      const name = freeName(
        wanted,
        (found) => taken.has(found) || names.has(found) || RESERVED_FOR_TYPE_PARAMETERS.has(found),
      );
      taken.add(name);
      if (params[index]) typeParamNames.set(params[index], name);
    });
  }

  typeParameters(params: TypeParam[]): ts.TypeParameterDeclaration[] | undefined {
    const declared = params
      .filter((param) => !isErased(param))
      .map((param) => {
        const name = this.#context.typeParamNames.get(param)!;
        return factory.createTypeParameterDeclaration(undefined, name, this.#bound(param));
      });
    return this.#context.typed && declared.length > 0 ? declared : undefined;
  }

  /** Operators and indexing need TypeScript to know what the parameter can be. */
  #bound(param: TypeParam): ts.TypeNode | undefined {
    const shapes = possibleShapes(param);
    if (!shapes?.length) return undefined;
    if (core(param).kind === "struct") return this.type(core(param));
    if (shapes.every((shape) => shape.kind === "slice" || shape.kind === "array"))
      return this.runtime("Slice", this.type(elemOf(param)));
    if (!shapes.every((shape) => shape.kind === "basic")) return undefined;
    const kinds = new Map(shapes.map((shape) => this.type(shape)).map((node) => [node.kind, node]));
    return factory.createUnionTypeNode([...kinds.values()]);
  }

  #field(field: Var, index: number): ts.TypeElement {
    return factory.createPropertySignature(
      undefined,
      propertyName(this.#context.ask("fieldName", field, index)),
      undefined,
      this.type(field.type),
    );
  }

  methods(methods: Func[]): ts.TypeElement[] {
    const visible = methods.filter((method) => isExported(method) || !isBundled(method));
    return visible.map((method) => {
      const isOurs = method.pkg !== undefined && !isBundled(method);
      const result = this.#maybeAwaitable(method.type, isOurs && this.#context.ask("methodBlocks", method));
      return factory.createMethodSignature(
        undefined,
        memberName(this.#context.ask("methodName", method)),
        undefined,
        undefined,
        this.#parameters(method.type),
        result,
      );
    });
  }

  #parameters({ params, variadic }: Signature): ts.ParameterDeclaration[] {
    const taken = new Set<string>();
    return params.map(({ name, type }, index) => {
      const isRest = variadic && index === params.length - 1;
      const label = freeName(name === "" || name === "_" ? "arg" : name, (found) => taken.has(found));
      taken.add(label);
      const dots = isRest ? factory.createToken(SyntaxKind.DotDotDotToken) : undefined;
      return factory.createParameterDeclaration(
        undefined,
        dots,
        label,
        undefined,
        isRest ? this.runtime("Variadic", this.type(elemOf(type))) : this.type(type),
      );
    });
  }

  #maybeAwaitable(signature: Signature, blocks: boolean): ts.TypeNode {
    return blocks ? this.runtime("Awaitable", this.results(signature)) : this.results(signature);
  }

  results({ results }: Signature, nonNil: boolean[] = []): ts.TypeNode {
    const nodes = results.map(({ type }, index) => this.type(type, nonNil[index]));
    if (nodes.length <= 1) return nodes[0] ?? factory.createKeywordTypeNode(SyntaxKind.VoidKeyword);
    const labelled = nodes.map((node, index) => {
      const { name } = results[index];
      return name === "" || name === "_"
        ? node
        : factory.createNamedTupleMember(
            undefined,
            factory.createIdentifier(freeName(name, () => false)),
            undefined,
            node,
          );
    });
    return ts.setEmitFlags(factory.createTupleTypeNode(labelled), ts.EmitFlags.SingleLine);
  }
}

/** Unquoted, a method signature called `new` would declare a constructor. */
function memberName(name: string): ts.PropertyName {
  return name === "new" ? factory.createStringLiteral(name) : propertyName(name);
}

function oneLine(members: ts.TypeElement[]): ts.TypeNode {
  return ts.setEmitFlags(factory.createTypeLiteralNode(members), ts.EmitFlags.SingleLine);
}
