// TypeScript's printer writes neither blank lines nor source positions. Marker comments carry both through it.
// They hold a NUL, which no Go source can.
import ts from "typescript";
import type { Pos } from "../syntax/source.ts";
import type { Mapping } from "./module.ts";

const MARK = /^\s*\/\/\0(\d*)$/;

function mark<N extends ts.Node>(node: N, text: string): N {
  return ts.addSyntheticLeadingComment(node, ts.SyntaxKind.SingleLineCommentTrivia, `\0${text}`, true);
}

export function afterBlankLine<N extends ts.Node>(node: N): N {
  return mark(node, "");
}

export class Marks {
  readonly #origins: Pick<Mapping, "pos" | "functionName">[] = [];

  /** Call it after adding the node's comments. */
  at<N extends ts.Node>(node: N, pos: Pos, functionName: string | undefined): N {
    return pos ? mark(node, String(this.#origins.push({ pos, functionName }) - 1)) : node;
  }

  /** Takes the markers out of printed code. */
  extract(printed: string): { code: string; mappings: Mapping[] } {
    const lines: string[] = [];
    const mappings: Mapping[] = [];
    let origin: string | undefined;
    for (const line of printed.split("\n")) {
      const marker = line.includes("\0") ? MARK.exec(line) : null;
      if (marker?.[1]) origin = marker[1];
      else if (marker) {
        if (lines.length > 0 && lines.at(-1) !== "") lines.push("");
      } else {
        if (origin)
          mappings.push({ line: lines.length, column: line.search(/\S/), ...this.#origins[Number(origin)] });
        origin = undefined;
        lines.push(line);
      }
    }
    return { code: lines.join("\n"), mappings };
  }
}
