// A number that stands for a statement's tree, so that written text can be checked against the tree that was meant
// long after that tree has gone. It leaves out what a formatter may change: parentheses, quotes, the spelling of
// numbers, empty statements and the grouping of `a && (b && c)`.
import ts from "typescript";
import { operatorOf } from "./grouping.ts";

const { SyntaxKind, NodeFlags } = ts;

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;
const END_OF_NODE = -1;
const SIGNIFICANT_FLAGS = NodeFlags.Let | NodeFlags.Const | NodeFlags.ThisNodeHasError;

function isShortCircuit(operator: ts.SyntaxKind | undefined): boolean {
  return (
    operator === SyntaxKind.AmpersandAmpersandToken ||
    operator === SyntaxKind.BarBarToken ||
    operator === SyntaxKind.QuestionQuestionToken
  );
}

class Fingerprint {
  value = FNV_OFFSET;

  #add(unit: number): void {
    this.value = Math.imul(this.value ^ unit, FNV_PRIME);
    this.value ^= this.value >>> 15;
  }

  #addText(text: string): void {
    for (let index = 0; index < text.length; index++) this.#add(text.charCodeAt(index));
  }

  /** `chain` is the operator of the parent, if the grouping of its operands means nothing. */
  #addNode(node: ts.Node, chain?: ts.SyntaxKind): void {
    if (node.flags & SIGNIFICANT_FLAGS) this.#add(node.flags & SIGNIFICANT_FLAGS);
    if (ts.isParenthesizedExpression(node)) return this.#addNode(node.expression, chain);
    if (ts.isParenthesizedTypeNode(node)) return this.#addNode(node.type);
    if (ts.isUnionTypeNode(node) && node.types.length === 1) return this.#addNode(node.types[0]);
    if (isEmpty(node)) return;
    const operator = operatorOf(node);
    const continuesChain = chain !== undefined && operator === chain;
    if (!continuesChain) this.#add(node.kind);
    if (isShortCircuit(operator)) {
      const { left, operatorToken, right } = node as ts.BinaryExpression;
      this.#addNode(left, operator);
      this.#addNode(operatorToken);
      this.#addNode(right, operator);
    } else {
      this.#addDetails(node);
      const name =
        ts.isObjectLiteralElement(node) || ts.isClassElement(node) || ts.isTypeElement(node)
          ? node.name
          : undefined;
      ts.forEachChild(node, (child) =>
        child === name
          ? this.#addText((child as ts.Identifier | ts.StringLiteral).text ?? "")
          : this.#addNode(child),
      );
    }
    if (!continuesChain) this.#add(END_OF_NODE);
  }

  /** What a node holds besides its children. */
  #addDetails(node: ts.Node): void {
    if (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) this.#addText(node.text);
    else if (ts.isNumericLiteral(node)) this.#addText(String(Number(node.text.replaceAll("_", ""))));
    else if (ts.isBigIntLiteral(node)) this.#addText(String(BigInt(node.text.replace(/[_n]/g, ""))));
    else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) this.#add(node.operator);
  }

  static of(statement: ts.Statement): number {
    const fingerprint = new Fingerprint();
    fingerprint.#addNode(statement);
    return fingerprint.value;
  }
}

function isEmpty({ kind }: ts.Node): boolean {
  return kind === SyntaxKind.EmptyStatement || kind === SyntaxKind.NotEmittedStatement;
}

/** Lists of imports and exports have none: they hold no expression, and prettier's plugins sort them. */
export function fingerprintsOf(statements: readonly ts.Statement[]): number[] {
  return statements
    .filter((node) => !isEmpty(node) && !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
    .map(Fingerprint.of);
}

/** Of the statements that TypeScript reads in a module's text. */
export function fingerprintsOfText(text: string): number[] {
  const options = {
    languageVersion: ts.ScriptTarget.ES2022,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return fingerprintsOf(ts.createSourceFile("module.ts", text, options).statements);
}
