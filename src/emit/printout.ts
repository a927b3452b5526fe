// TypeScript's printer writes neither blank lines nor source positions. Marker comments carry both through it.
// They hold a NUL, which no Go source can.
import ts from "typescript";
import type { Pos } from "../syntax/source.ts";
import type { Mapping } from "./module.ts";

const MARK = /^ *\/\/\0(\d*)\n/gm;

function mark<N extends ts.Node>(node: N, text: string): N {
  return ts.addSyntheticLeadingComment(node, ts.SyntaxKind.SingleLineCommentTrivia, `\0${text}`, true);
}

export function afterBlankLine<N extends ts.Node>(node: N): N {
  return mark(node, "");
}

const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed });

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The text of a module, and where each statement of it came from. */
export class Printout {
  readonly mappings: Mapping[] = [];
  readonly #pieces: string[] = [];
  readonly #origins: Pick<Mapping, "pos" | "functionName">[] = [];
  #lines = 0;
  #endsBlank = false;

  /** Call it after adding the node's comments. */
  at<N extends ts.Node>(node: N, pos: Pos, functionName: string | undefined): N {
    return pos ? mark(node, String(this.#origins.push({ pos, functionName }) - 1)) : node;
  }

  /** Printing a few statements at a time lets their nodes die young. */
  print(statements: ts.Statement[]): void {
    const { factory, NodeFlags, SyntaxKind } = ts;
    const printed = printer.printFile(
      factory.createSourceFile(statements, factory.createToken(SyntaxKind.EndOfFileToken), NodeFlags.None),
    );
    const parts = printed.split(MARK);
    const kept: string[] = [];
    let origin: string | undefined;
    parts.forEach((part, index) => {
      const isMarker = index % 2 === 1;
      if (isMarker && part !== "") origin = part;
      else if (isMarker ? !this.#endsBlank : part !== "") {
        const text = isMarker ? "\n" : part;
        if (origin && !isMarker) {
          const { pos, functionName } = this.#origins[Number(origin)];
          this.mappings.push({ line: this.#lines, column: text.search(/\S/), pos, functionName });
          origin = undefined;
        }
        kept.push(text);
        this.#lines += countLines(text);
        this.#endsBlank = isMarker;
      }
    });
    this.#pieces.push(kept.join(""));
    this.#origins.length = 0;
  }

  /** The whole module, which starts with the text of `head`. */
  after(head: Printout): { code: string; mappings: Mapping[] } {
    const [top, rest] = [head.#pieces.join("").replace(/^\n/, ""), this.#pieces.join("")];
    const repeatsBlank = rest.startsWith("\n") && (top === "" || head.#endsBlank);
    const shift = countLines(top) - Number(repeatsBlank);
    for (const mapping of this.mappings) mapping.line += shift;
    return { code: top + rest.slice(Number(repeatsBlank)), mappings: this.mappings };
  }
}
