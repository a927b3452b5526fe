import type * as ast from "../ast.ts";
import { importPath } from "../import-path.ts";
import type { Token } from "../tokens.ts";
import type { Action, ActionContext } from "./context.ts";
import { lengthAsTypeParameter } from "./parameters.ts";
import type { TypeParameters } from "./types.ts";

/** The directives of a lone spec stand above its keyword. */
function specsOf<Spec extends ast.ValueSpec | ast.TypeSpec>(at: ActionContext, specs: Spec | Spec[]): Spec[] {
  if (Array.isArray(specs)) return specs;
  specs.directives = at.directives;
  return [specs];
}

function valueDecl(at: ActionContext, token: Token, specs: ast.ValueSpec | ast.ValueSpec[]): ast.ValueDecl {
  const keyword = at.tokens.spelling(token) as ast.ValueDecl["keyword"];
  return { kind: "ValueDecl", pos: at.pos, end: at.end, keyword, specs: specsOf(at, specs) };
}

function valueSpec(
  at: ActionContext,
  names: ast.Ident[],
  type?: ast.Expr,
  values: ast.Expr[] = [],
): ast.ValueSpec {
  return { kind: "ValueSpec", pos: at.pos, end: at.end, names, type, values, directives: at.directives };
}

function typeSpec(
  at: ActionContext,
  name: ast.Ident,
  typeParams: ast.Field[],
  alias: boolean,
  type: ast.Expr,
): ast.TypeSpec {
  return {
    kind: "TypeSpec",
    pos: at.pos,
    end: at.end,
    name,
    typeParams,
    alias,
    type,
    directives: at.directives,
  };
}

function onlyReceiver(at: ActionContext, receivers: ast.Field[], name: ast.Ident): ast.Field | undefined {
  if (receivers.length === 0) at.error(name.pos, "method has no receiver");
  else if (receivers.length > 1 || receivers[0].names.length > 1)
    at.error(name.pos, "method has multiple receivers");
  return receivers[0];
}

export const declarationActions = {
  PackageClause(_at, _package: Token, name: ast.Ident): ast.Ident {
    return name;
  },
  ImportDecl(_at, _import: Token, specs: ast.ImportSpec | ast.ImportSpec[]): ast.ImportSpec[] {
    return Array.isArray(specs) ? specs : [specs];
  },
  ImportSpec(at, alias: ast.Ident | Token | undefined, literal: ast.BasicLit): ast.ImportSpec {
    if (literal.literal !== "string") at.syntaxError(literal.pos, "import path must be a string");
    const name = typeof alias === "number" ? at.ident(alias) : alias;
    return {
      kind: "ImportSpec",
      pos: at.pos,
      end: at.end,
      name,
      path: importPath(literal.text),
      pathPos: literal.pos,
    };
  },

  ConstDecl: valueDecl,
  VarDecl: valueDecl,
  ConstSpec: valueSpec,
  VarSpec_typed: valueSpec,
  VarSpec_inferred(at, names: ast.Ident[], values: ast.Expr[]): ast.ValueSpec {
    return valueSpec(at, names, undefined, values);
  },
  Initializer(_at, _equals: Token, values: ast.Expr[]): ast.Expr[] {
    return values;
  },
  IdentifierList(_at, first: ast.Ident, _commas: Token[], rest: ast.Ident[]): ast.Ident[] {
    return [first, ...rest];
  },

  TypeDecl(at, _type: Token, specs: ast.TypeSpec | ast.TypeSpec[]): ast.TypeDecl {
    return { kind: "TypeDecl", pos: at.pos, end: at.end, specs: specsOf(at, specs) };
  },
  TypeSpec_plain(at, name: ast.Ident, equals: Token | undefined, type: ast.Expr): ast.TypeSpec {
    if (type.kind === "ArrayType" && !equals) {
      const parameter = lengthAsTypeParameter(type.length);
      if (parameter) return typeSpec(at, name, [parameter], false, type.elem);
    }
    return typeSpec(at, name, [], equals !== undefined, type);
  },
  TypeSpec_generic(
    at,
    name: ast.Ident,
    typeParams: TypeParameters,
    equals: Token | undefined,
    type: ast.Expr,
  ): ast.TypeSpec {
    return typeSpec(at, name, typeParams.fields, equals !== undefined, type);
  },

  FunctionDecl(
    at,
    _func: Token,
    receivers: ast.Field[] | undefined,
    name: ast.Ident,
    typeParameters: TypeParameters | undefined,
    type: ast.FuncType,
    body?: ast.Block,
  ): ast.FuncDecl {
    const receiver = receivers && onlyReceiver(at, receivers, name);
    const typeParams = typeParameters?.fields ?? [];
    const { pos, end, directives } = at;
    return { kind: "FuncDecl", pos, end, receiver, name, typeParams, type, body, directives };
  },

  Group(_at, _open: Token, specs: unknown[]): unknown[] {
    return specs;
  },
  List(_at, _postponed: undefined, items: unknown[]): unknown[] {
    return items;
  },
} satisfies Record<string, Action>;
