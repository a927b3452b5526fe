// Turns Ohm's tree into the syntax tree, from the leaves up, by calling the action named after each rule.
import { type Action, ActionContext } from "./actions/context.ts";
import { declarationActions } from "./actions/declarations.ts";
import { expressionActions } from "./actions/expressions.ts";
import { statementActions } from "./actions/statements.ts";
import { typeActions } from "./actions/types.ts";
import type { BasicLit, Ident } from "./ast.ts";
import type { Cst } from "./engine.ts";
import type { Problem } from "./problem.ts";
import { codeOf, type Token, type Tokens } from "./tokens.ts";

/** A rule without an action stands for its only child. */
export const ACTIONS: Record<string, Action | undefined> = {
  ...declarationActions,
  ...expressionActions,
  ...statementActions,
  ...typeActions,
};

const IDENTIFIER = codeOf("<identifier>");
const POSTPONED = codeOf("<postponed>");
const LITERALS = new Map(
  (["int", "float", "imaginary", "rune", "string"] as const).map((kind) => [codeOf(`<${kind}>`), kind]),
);

export interface TreeSource {
  tokens: Tokens;
  problems: Problem[];
  /** What was matched, and the token at each of its indices. */
  text: string;
  tokenAt: Token[];
  parsePostponed(rule: string, first: Token): unknown[];
}

const actionsByInstance = new Map<string, Action | null>();

/** `go.Expr(nothing)` is an instance of the rule `Expr`. */
function actionFor(instance: string): Action | null {
  let action = actionsByInstance.get(instance);
  if (action === undefined) {
    action = ACTIONS[instance.replace(/^go\.|\(.*/g, "")] ?? null;
    actionsByInstance.set(instance, action);
  }
  return action;
}

export function buildTree(root: Cst, source: TreeSource): unknown {
  const { tokens, text, tokenAt } = source;
  const context = new ActionContext(tokens, source.problems);

  function leaf(index: number): Ident | BasicLit | Token {
    const token = tokenAt[index];
    const code = text.charCodeAt(index);
    if (code === IDENTIFIER) return context.ident(token);
    const literal = LITERALS.get(code);
    if (!literal) return token;
    return {
      kind: "BasicLit",
      pos: tokens.pos(token),
      end: tokens.end(token),
      literal,
      text: tokens.text(token),
    };
  }

  function build(node: Cst, index: number, ruleIndex: number): unknown {
    const { children, childOffsets, ruleName } = node;
    if (!children) return leaf(index);
    if (ruleName === undefined) {
      if (node.optional) return children[0] && build(children[0], ruleIndex + childOffsets[0], ruleIndex);
      const items: unknown[] = [];
      for (let at = 0; at < children.length; at++)
        items.push(build(children[at], ruleIndex + childOffsets[at], ruleIndex));
      return items;
    }
    if (text.charCodeAt(index) === POSTPONED) return source.parsePostponed(ruleName, tokenAt[index]);
    const action = actionFor(ruleName);
    if (!action) return build(children[0], index, index);
    const args: unknown[] = [context];
    for (let at = 0; at < children.length; at++)
      args.push(build(children[at], index + childOffsets[at], index));
    context.first = tokenAt[index];
    context.next = tokenAt[index + node.matchLength];
    return Reflect.apply(action, undefined, args);
  }

  return build(root, 0, 0);
}
