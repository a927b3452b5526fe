import type * as ast from "../ast.ts";
import type { Pos } from "../source.ts";
import type { Token } from "../tokens.ts";
import type { Action, ActionContext } from "./context.ts";
import { groupParameters, namedField, type ParameterEntry, unnamedField } from "./parameters.ts";

export interface TypeParameters {
  /** Of the opening bracket. */
  pos: Pos;
  fields: ast.Field[];
}

function checkedTag(at: ActionContext, tag: ast.BasicLit | undefined): ast.BasicLit | undefined {
  if (tag && tag.literal !== "string") at.syntaxError(tag.pos, "struct field tag must be a string");
  return tag;
}

function channel(at: ActionContext, direction: ast.ChanDirection, elem: ast.Expr): ast.ChanType {
  return { kind: "ChanType", pos: at.pos, end: at.end, direction, elem };
}

export const typeActions = {
  TypeName(at, first: ast.Ident, _dot: Token, name?: ast.Ident, indices?: ast.Expr[]): ast.Expr {
    const { pos } = first;
    const operand: ast.Expr = name ? { kind: "Selector", pos, end: name.end, operand: first, name } : first;
    return indices ? { kind: "Index", pos, end: at.end, operand, indices } : operand;
  },
  TypeArgs(_at, _open: Token, first: ast.Expr, _commas: Token[], rest: ast.Expr[]): ast.Expr[] {
    return [first, ...rest];
  },
  ParenType(at, _open: Token, operand: ast.Expr): ast.Paren {
    return { kind: "Paren", pos: at.pos, end: at.end, operand };
  },
  ArrayType(at, _open: Token, size: ast.Expr | Token, _close: Token, elem: ast.Expr): ast.ArrayType {
    const length: ast.Expr =
      typeof size === "number"
        ? { kind: "Ellipsis", pos: at.tokens.pos(size), end: at.tokens.end(size) }
        : size;
    return { kind: "ArrayType", pos: at.pos, end: at.end, length, elem };
  },
  SliceType(at, _open: Token, _close: Token, elem: ast.Expr): ast.SliceType {
    return { kind: "SliceType", pos: at.pos, end: at.end, elem };
  },
  PointerType(at, _star: Token, operand: ast.Expr): ast.Star {
    return { kind: "Star", pos: at.pos, end: at.end, operand };
  },
  MapType(at, _map: Token, _open: Token, key: ast.Expr, _close: Token, elem: ast.Expr): ast.MapType {
    return { kind: "MapType", pos: at.pos, end: at.end, key, elem };
  },
  ChannelType_sending(at, _chan: Token, arrow: Token | undefined, elem: ast.Expr): ast.ChanType {
    return channel(at, arrow ? "send" : "both", elem);
  },
  ChannelType_receiving(at, _arrow: Token, _chan: Token, elem: ast.Expr): ast.ChanType {
    return channel(at, "receive", elem);
  },

  StructType(at, _struct: Token, _open: Token, fields: ast.Field[]): ast.StructType {
    return { kind: "StructType", pos: at.pos, end: at.end, fields };
  },
  FieldDecl_named(at, names: ast.Ident[], type: ast.Expr, tag?: ast.BasicLit): ast.Field {
    return { kind: "Field", pos: at.pos, end: at.end, names, type, tag: checkedTag(at, tag) };
  },
  FieldDecl_embedded(at, type: ast.Expr, tag?: ast.BasicLit): ast.Field {
    const base = type.kind === "Star" ? type.operand : type;
    if (base.kind === "Paren") at.syntaxError(base.pos, "cannot parenthesize embedded type");
    else if (!["Ident", "Selector", "Index"].includes(base.kind)) {
      at.syntaxError(base.pos, `unexpected ${at.tokens.describe(at.first + 1)}, expected name`);
    }
    return { kind: "Field", pos: at.pos, end: at.end, names: [], type, tag: checkedTag(at, tag) };
  },

  FunctionType(
    at,
    _func: Token,
    typeParams: TypeParameters | undefined,
    signature: ast.FuncType,
  ): ast.FuncType {
    if (typeParams) at.syntaxError(at.tokens.pos(at.first + 1), "function type must have no type parameters");
    return { ...signature, pos: at.pos };
  },
  Signature(at, params: ast.Field[], result?: ast.Field[] | ast.Expr): ast.FuncType {
    const results = Array.isArray(result) ? result : result ? [unnamedField(result)] : [];
    return { kind: "FuncType", pos: at.pos, end: at.end, params, results };
  },
  Parameters(at, _open: Token, entries: ParameterEntry[]): ast.Field[] {
    return groupParameters(at, entries, "parameters");
  },
  ParameterDecl_named: namedField,
  VariadicType(at, _dots: Token, elem: ast.Expr): ast.Ellipsis {
    return { kind: "Ellipsis", pos: at.pos, end: at.end, elem };
  },
  TypeParameters(at, open: Token, entries: ParameterEntry[], close: Token): TypeParameters {
    if (entries.length === 0) at.syntaxError(at.tokens.pos(close), "empty type parameter list");
    return { pos: at.tokens.pos(open), fields: groupParameters(at, entries, "type parameters") };
  },
  TypeParamDecl_named: namedField,

  InterfaceType(at, _interface: Token, _open: Token, entries: (ast.Field | ast.Expr)[]): ast.InterfaceType {
    const elements = entries.map((entry) => (entry.kind === "Field" ? entry : unnamedField(entry)));
    return { kind: "InterfaceType", pos: at.pos, end: at.end, elements };
  },
  MethodElem(at, name: ast.Ident, typeParams: TypeParameters | undefined, type: ast.FuncType): ast.Field {
    if (typeParams) at.error(typeParams.pos, "interface method must have no type parameters");
    return namedField(at, name, type);
  },
  TypeElem(at, first: ast.Expr, bars: Token[], terms: ast.Expr[]): ast.Expr {
    at.limitChain(terms.length + 1, "terms in a union");
    return terms.reduce((left, right, index): ast.Binary => {
      const operatorPos = at.tokens.pos(bars[index]);
      return { kind: "Binary", pos: left.pos, end: right.end, operator: "|", operatorPos, left, right };
    }, first);
  },
  TypeTerm(at, tilde: Token | undefined, operand: ast.Expr): ast.Expr {
    return tilde ? { kind: "Unary", pos: at.pos, end: at.end, operator: "~", operand } : operand;
  },
} satisfies Record<string, Action>;
