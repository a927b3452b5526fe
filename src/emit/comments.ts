// Go's comments as TypeScript's. Their text can neither end the comment early nor instruct a tool.
import ts from "typescript";
import type { Notes } from "../ir/expressions.ts";
import { afterBlankLine } from "./printout.ts";

const { SingleLineCommentTrivia, MultiLineCommentTrivia } = ts.SyntaxKind;

function defused(text: string): string {
  return text
    .replace(/\r/g, "")
    .replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`)
    .replace(/@(?=ts-|jsx)|[@#](?=__\w+__)|^[@#](?=\s*source(Mapping)?URL)/g, "$& ")
    .replace(/(prettier)-(ignore)|(source)((?:Mapping)?URL=)/g, "$1$3 $2$4")
    .replace(/^\/(?=\s*<)/, " /");
}

function insideBlock(text: string): string {
  return defused(text).replaceAll("*/", "*\\/");
}

export function withLeadingComment<N extends ts.Node>(node: N, comment: string): N {
  if (comment === "") return afterBlankLine(node);
  if (comment.startsWith("//"))
    return ts.addSyntheticLeadingComment(node, SingleLineCommentTrivia, defused(comment.slice(2)), true);
  return ts.addSyntheticLeadingComment(node, MultiLineCommentTrivia, insideBlock(comment.slice(2, -2)), true);
}

export function withTrailingComment<N extends ts.Node>(node: N, comment: string): N {
  if (comment.startsWith("//"))
    return ts.addSyntheticTrailingComment(node, SingleLineCommentTrivia, defused(comment.slice(2)), true);
  return ts.addSyntheticTrailingComment(node, MultiLineCommentTrivia, insideBlock(comment.slice(2, -2)));
}

export function withRemark<N extends ts.Node>(node: N, remark: string, before: boolean): N {
  const add = before ? ts.addSyntheticLeadingComment : ts.addSyntheticTrailingComment;
  return add(node, MultiLineCommentTrivia, ` ${insideBlock(remark)} `);
}

export function markedPure<N extends ts.Node>(node: N): N {
  return ts.addSyntheticLeadingComment(node, MultiLineCommentTrivia, " @__PURE__ ");
}

export function withNotes<N extends ts.Node>(node: N, notes: Notes | undefined): N {
  if (!notes) return node;
  if (notes.blankBefore) afterBlankLine(node);
  for (const comment of notes.leading) withLeadingComment(node, comment);
  return notes.trailing ? withTrailingComment(node, notes.trailing) : node;
}

/** The comments just above a declaration become its JSDoc. */
export function documented<N extends ts.Node>(node: N, notes: Notes | undefined): N {
  if (!notes) return node;
  const start = notes.leading.lastIndexOf("") + 1;
  withNotes(node, { ...notes, leading: notes.leading.slice(0, start) });
  const lines = notes.leading
    .slice(start)
    .flatMap((comment) =>
      comment.startsWith("//")
        ? [comment.slice(2)]
        : comment
            .slice(2, -2)
            .trim()
            .split("\n")
            .map((line) => ` ${line}`),
    )
    .map((line) =>
      insideBlock(line)
        .replace(/^(?=\S)/, " ")
        .trimEnd(),
    );
  while (lines.at(-1) === "") lines.pop();
  if (lines.length === 0) return node;
  const text = lines.length === 1 ? `*${lines[0]} ` : `*\n${lines.map((line) => ` *${line}\n`).join("")} `;
  return ts.addSyntheticLeadingComment(node, MultiLineCommentTrivia, text, true);
}

/** Stands where comments have no statement after them. */
export function commentHolder(): ts.Statement {
  return ts.factory.createNotEmittedStatement(ts.factory.createEmptyStatement());
}
