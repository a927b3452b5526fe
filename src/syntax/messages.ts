// Words a failed match as the Go compiler would.
import type { Expectation } from "./engine.ts";
import type { Problem } from "./problem.ts";
import type { Token, Tokens } from "./tokens.ts";

/** By the rule for an item: what the list is called, and the message when no item starts where one should. */
const LISTS: Record<string, [name: string, badItem: string]> = {
  KeyedElement: ["composite literal", "?, expected expression"],
  ParameterDecl: ["parameter list", "?, expected )"],
  TypeParamDecl: ["parameter list", "?, expected ]"],
  FieldDecl: ["struct type", "?, expected field name or embedded type"],
  InterfaceElem: ["interface type", "?, expected ~ term or type"],
  ImportSpec: ["grouped declaration", "missing import path"],
  ConstSpec: ["grouped declaration", "?, expected name"],
  VarSpec: ["grouped declaration", "?, expected name"],
  TypeSpec: ["grouped declaration", "?, expected name"],
};
const NO_CLAUSE = "?, expected case or default or }";

function inList(list: string, separator: string, closer: string): string {
  return `? in ${list}; possibly missing ${separator === "," ? "comma" : "semicolon or newline"} or ${closer}`;
}

/** By rule and what it needed next. A leading `?` stands for "unexpected" and the token. */
const IN_RULE: Record<string, string> = {
  "Arguments )": inList("argument list", ",", ")"),
  "TypeArgs ]": inList("type argument list", ",", "]"),
  "StatementList ;": "? at end of statement",
  "PackageClause end": "?, expected semicolon or newline",
  "ImportDecl end": "? after top level declaration",
  "TopLevelDecl end": "? after top level declaration",
  "ImportSpec <int>": "missing import path",
  "VarSpec_typed Type": "?, expected type",
  "TypeSpec_plain Type": "? in type declaration",
  "TypeSpec_generic Type": "? in type declaration",
  "ChannelType_sending Type": "missing channel element type",
  "ChannelType_receiving Type": "missing channel element type",
  "VariadicType Type": "... is missing type",
  "Selector <identifier>": "?, expected name or (",
  "ChannelType_receiving chan": "?, expected keyword chan",
  "SimpleStmt_multiple Assignment": "?, expected := or = or comma",
  "ForClause ForCondition": "?, expected for loop condition",
  "ForCondition ;": "?, expected semicolon or newline",
  "Index ]": "?, expected comma, : or ]",
  "IfStmt IfArm": "else must be followed by if or statement block",
  "IfArm Block": "?, expected { after if clause",
  "ForStmt Block": "?, expected { after for clause",
  "SwitchStmt {": "missing { after switch clause",
  "SelectStmt {": "missing { after select clause",
  "SwitchStmt }": NO_CLAUSE,
  "SelectStmt }": NO_CLAUSE,
  "CaseClauses end": NO_CLAUSE,
  "CommClauses end": NO_CLAUSE,
  "StructType }": LISTS.FieldDecl[1],
  "InterfaceType }": LISTS.InterfaceElem[1],
  "LiteralValue }": LISTS.KeyedElement[1],
};

/** Rules that are tried on the chance that they apply, so that their failure says nothing. */
const GUESSES =
  /^(LabeledStmt :|RangeClause (=|range)|ForClause ;|ParameterDecl_named|TypeParamDecl_named|MethodElem|FieldDecl_named|VarSpec_inferred|SliceType \]|TypeSpec_generic TypeParameters|Expr |Operand |SimpleStmt_single)/;

const NOUNS: [RegExp, string][] = [
  [/^(Expr|UnaryExpr|PrimaryExpr|Element|SimpleStmt)/, "expression"],
  [/^Type/, "type"],
  [/^<identifier>/, "name"],
  [/^(Signature|Parameters)/, "("],
  [/^Block/, "{"],
  [/^end/, "}"],
];

/** Names a rule with parameters by its plain name, unless they tell lists apart. */
function keyOf({ rule, expected }: Expectation): string {
  return `${rule} ${expected}`.replace(/\((nothing|LiteralValue)\)/g, "");
}

/** The message when an optional part is missing altogether, which the grammar only notices in what follows it. */
function missingPart(key: string, previous: string, found: string): string | undefined {
  if (key === "Arguments )" && (previous === "(" || previous === ",")) {
    return found === "EOF" ? "?, expected )" : "?, expected expression";
  }
  if (key === "Index Expression" && found === "]") return "?, expected operand";
  if (key === "FunctionDecl <identifier>" && previous === "func") return "?, expected name or (";
  if (previous === "return") return "?, expected expression";
  if (["if", "for", "switch"].includes(previous)) {
    return found === "keyword var"
      ? `var declaration not allowed in ${previous} initializer`
      : "?, expected expression";
  }
  return undefined;
}

function templateFor(expectation: Expectation): string {
  const list = /^List\((\w+) (.) (.)\)$/.exec(expectation.rule);
  const { expected } = expectation;
  if (list) return expected === "end" ? LISTS[list[1]][1] : inList(LISTS[list[1]][0], list[2], list[3]);
  const group = /Group\((\w+)\)/.exec(keyOf(expectation));
  if (group) return LISTS[group[1]][1];
  return (
    IN_RULE[keyOf(expectation)] ??
    `?, expected ${NOUNS.find(([name]) => name.test(expected))?.[1] ?? expected}`
  );
}

export function unexpectedToken(tokens: Tokens, token: Token, expectations: Expectation[]): Problem {
  const expectation = expectations.find((candidate) => !GUESSES.test(keyOf(candidate)));
  const key = expectation ? keyOf(expectation) : "";
  const found = tokens.describe(token);
  const previous = tokens.spelling(token - 1);
  if (key === "StatementList ;" && previous === ":") {
    return { pos: tokens.pos(token - 1), message: "syntax error: missing statement after label" };
  }
  const template = missingPart(key, previous, found) ?? (expectation ? templateFor(expectation) : "?");
  const message = template.replace(/^\?/, () => `unexpected ${found}`);
  return { pos: tokens.pos(token), message: `syntax error: ${message}` };
}
