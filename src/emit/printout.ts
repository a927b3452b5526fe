// TypeScript's printer writes neither blank lines nor source positions. Marker comments carry both through it.
// They hold a NUL, which no Go source can.
import ts from "typescript";
import type { Pos } from "../syntax/source.ts";
import { withoutFalseTypeArguments } from "./angle-brackets.ts";
import { fingerprintsOf } from "./fingerprints.ts";
import type { EmittedModule, Mapping, MeantStatement } from "./module.ts";

const MARK = /^ *\/\/\0(\d*)\n|\/\*\0(\d+)\*\/ ?/gm;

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

type Origin = Omit<Mapping, "line" | "column">;

/** The text of a module, and where each statement of it came from. */
export class Printout {
  readonly mappings: Mapping[] = [];
  readonly #pieces: string[] = [];
  readonly #origins: Origin[] = [];
  #lines = 0;
  #endsBlank = false;
  readonly #statements: MeantStatement[] = [];
  readonly #isTypeScript: boolean;

  constructor(isTypeScript = false) {
    this.#isTypeScript = isTypeScript;
  }

  /** Call it after adding the node's comments. */
  at<N extends ts.Node>(node: N, pos: Pos, functionName: string | undefined): N {
    return pos ? mark(node, String(this.#origins.push({ pos, functionName }) - 1)) : node;
  }

  /** For a place inside a line. */
  within(node: ts.Node, origin: Origin): void {
    const text = `\0${this.#origins.push(origin) - 1}`;
    ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, text);
  }

  after(node: ts.Node, origin: Origin): void {
    const text = `\0${this.#origins.push(origin) - 1}`;
    ts.addSyntheticTrailingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, text);
  }

  /** Printing a few statements at a time lets their nodes die young. */
  print(statements: ts.Statement[]): void {
    if (!this.#isTypeScript) return this.#write(statements);
    const [meant, firstMapping] = [statements.map(withoutFalseTypeArguments), this.mappings.length];
    this.#write(meant);
    const line = this.mappings[firstMapping]?.line ?? this.#lines;
    for (const fingerprint of fingerprintsOf(meant)) this.#statements.push({ fingerprint, line });
  }

  #write(statements: ts.Statement[]): void {
    const { factory, NodeFlags, SyntaxKind } = ts;
    const printed = printer.printFile(
      factory.createSourceFile(statements, factory.createToken(SyntaxKind.EndOfFileToken), NodeFlags.None),
    );
    let [text, end, isBlank] = ["", 0, this.#endsBlank];
    let lineStart = 0;
    const keep = (until: number): void => {
      for (let at = printed.indexOf("\n", end); at >= 0 && at < until; at = printed.indexOf("\n", at + 1)) {
        this.#lines++;
        lineStart = text.length + at - end + 1;
      }
      text += printed.slice(end, until);
      isBlank &&= until === end;
    };
    for (const { 0: marker, 1: ofLine, 2: inLine, index } of printed.matchAll(MARK)) {
      keep(index);
      end = index + marker.length;
      if (ofLine !== "") {
        const { pos, functionName, frames } = this.#origins[Number(ofLine ?? inLine)];
        // A marker on a line of its own is indented as the statement is.
        const column = inLine ? text.length - lineStart : marker.indexOf("/");
        const last = this.mappings.at(-1);
        if (last?.line === this.#lines && last.column === column) this.mappings.pop();
        this.mappings.push({ line: this.#lines, column, pos, functionName, frames });
      } else if (!isBlank) {
        text += "\n";
        [lineStart, isBlank] = [text.length, true];
        this.#lines++;
      }
    }
    keep(printed.length);
    this.#pieces.push(text);
    this.#endsBlank = isBlank;
    this.#origins.length = 0;
  }

  /** The whole module, which starts with the text of `head`. This text stays as it is, for a later build. */
  between(head: Printout, last: ts.Statement[]): Pick<EmittedModule, "code" | "mappings" | "statements"> {
    const tail = new Printout();
    tail.#endsBlank = this.#endsBlank;
    tail.print(last);
    const [top, rest] = [
      head.#pieces.join("").replace(/^\n/, ""),
      [...this.#pieces, ...tail.#pieces].join(""),
    ];
    const repeatsBlank = rest.startsWith("\n") && (top === "" || head.#endsBlank);
    const shift = countLines(top) - Number(repeatsBlank);
    const mappings = this.mappings.map((mapping) => ({ ...mapping, line: mapping.line + shift }));
    const statements = this.#statements.map(({ fingerprint, line }) => ({ fingerprint, line: line + shift }));
    return { code: top + rest.slice(Number(repeatsBlank)), mappings, statements };
  }
}
