// Words a failed match as the Go compiler would.
import type { Expectation } from "./engine.ts";
import type { Problem } from "./problem.ts";
import type { Token, Tokens } from "./tokens.ts";

function inList(list: string, separator: string, closer: string): string {
  return `? in ${list}; possibly missing ${separator} or ${closer}`;
}

const LINE_END = "semicolon or newline";

/** By rule and what it needed next. A leading `?` stands for "unexpected" and the token. */
const IN_RULE: Record<string, string> = {
  "List(KeyedElement ,) ,": inList("composite literal", "comma", "}"),
  "List(ParameterDecl ,) ,": inList("parameter list", "comma", ")"),
  "List(TypeParamDecl ,) ,": inList("parameter list", "comma", "]"),
  "List(FieldDecl ;) ;": inList("struct type", LINE_END, "}"),
  "List(InterfaceElem ;) ;": inList("interface type", LINE_END, "}"),
  "List(ImportSpec ;) ;": inList("grouped declaration", LINE_END, ")"),
  "List(ConstSpec ;) ;": inList("grouped declaration", LINE_END, ")"),
  "List(VarSpec ;) ;": inList("grouped declaration", LINE_END, ")"),
  "List(TypeSpec ;) ;": inList("grouped declaration", LINE_END, ")"),
  "Arguments )": inList("argument list", "comma", ")"),
  "TypeArgs ]": inList("type argument list", "comma", "]"),
  "StatementList ;": "? at end of statement",
  "PackageClause end": "? after package clause",
  "ImportDecl end": "? after top level declaration",
  "TopLevelDecl end": "? after top level declaration",
  "ImportDecl Group(ImportSpec)": "missing import path; require quoted string",
  "ImportSpec <int>": "missing import path; require quoted string",
  "Group(ImportSpec) )": "missing import path; require quoted string",
  "ConstDecl Group(ConstSpec)": "?, expected name",
  "VarDecl Group(VarSpec)": "?, expected name",
  "TypeDecl Group(TypeSpec)": "?, expected name",
  "Group(ConstSpec) )": "?, expected name",
  "Group(VarSpec) )": "?, expected name",
  "Group(TypeSpec) )": "?, expected name",
  "VarSpec_typed Type": "?, expected type",
  "TypeSpec_plain Type": "? in type declaration",
  "TypeSpec_generic Type": "? in type declaration",
  "StructType }": "?, expected field name or embedded type",
  "InterfaceType }": "?, expected ~ term or type",
  "ChannelType_sending Type": "missing channel element type",
  "ChannelType_receiving Type": "missing channel element type",
  "VariadicType Type": "... is missing type",
  "LiteralValue }": "?, expected expression",
  "Selector <identifier>": "?, expected name or (",
  "Index Expression": "?, expected operand",
  "Index ]": "?, expected comma, : or ]",
  "IfStmt IfArm": "else must be followed by if or statement block",
  "IfArm Block": "?, expected { after if clause",
  "ForStmt Block": "?, expected { after for clause",
  "SwitchStmt {": "missing { after switch clause",
  "SelectStmt {": "missing { after select clause",
  "SwitchStmt }": "?, expected case or default or }",
  "SelectStmt }": "?, expected case or default or }",
};

/** Rules that are tried on the chance that they apply, so that their failure says nothing. */
const GUESSES =
  /^(LabeledStmt :|RangeClause (=|range)|ForClause ;|ParameterDecl_named|TypeParamDecl_named|MethodElem|FieldDecl_named|VarSpec_inferred|SliceType \]|TypeSpec_generic TypeParameters|Expr\(|Operand\()/;

const NOUNS: [RegExp, string][] = [
  [/^(Expr|UnaryExpr|PrimaryExpr|Element|SimpleStmt)/, "expression"],
  [/^Type/, "type"],
  [/^<identifier>/, "name"],
  [/^(Signature|Parameters)/, "("],
  [/^Block/, "{"],
  [/^end/, "}"],
];

function templateFor(expectations: Expectation[]): string {
  for (const { rule, expected } of expectations) {
    const key = `${rule} ${expected}`;
    if (key in IN_RULE) return IN_RULE[key];
    if (!GUESSES.test(key))
      return `?, expected ${NOUNS.find(([name]) => name.test(expected))?.[1] ?? expected}`;
  }
  return "?";
}

export function unexpectedToken(tokens: Tokens, token: Token, expectations: Expectation[]): Problem {
  const message = templateFor(expectations).replace(/^\?/, () => `unexpected ${tokens.describe(token)}`);
  return { pos: tokens.pos(token), message: `syntax error: ${message}` };
}
