// Collects a package's errors.
import type { Problem } from "../../syntax/problem.ts";
import { NO_POS, type Pos, type SourceSet } from "../../syntax/source.ts";
import type { Package } from "../objects.ts";
import type { Operand } from "../operand.ts";
import { invalidType } from "../universe.ts";
import { spell, type Text } from "./message.ts";

export type Place = Pos | { pos: Pos } | Operand;

export interface Details {
  related?: { pos: Place; message: Text }[];
  hint?: Text;
}

function positionOf(at: Place): Pos {
  return typeof at === "number" ? at : "mode" in at ? at.expr.pos : at.pos;
}

export class Reporter {
  readonly #pkg: Package;
  readonly #sources: SourceSet;
  #log = { problems: new Map<string, Problem>(), hasErrors: false };
  #fixedPos: Pos | undefined;

  constructor(pkg: Package, sources: SourceSet) {
    this.#pkg = pkg;
    this.#sources = sources;
  }

  /** Reports to the same log, but always at `pos`: for a constant that repeats an earlier line's expression. */
  movedTo(pos: Pos): Reporter {
    const moved = new Reporter(this.#pkg, this.#sources);
    moved.#log = this.#log;
    moved.#fixedPos = pos;
    return moved;
  }

  get hasErrors(): boolean {
    return this.#log.hasErrors;
  }

  /** Notes an error that someone else has told the user about. */
  alreadyReported(): void {
    this.#log.hasErrors = true;
  }

  error(at: Place, text: Text, { related, hint }: Details = {}): void {
    const message = this.#spell(text);
    const followsFromEarlier = this.#log.hasErrors && message.indexOf(invalidType.name) > 0;
    if (followsFromEarlier) return;
    this.#log.hasErrors = true;
    const pos = this.#fixedPos ?? positionOf(at);
    const problem: Problem = { pos, message };
    if (related) {
      problem.related = related
        .map((other) => ({ pos: positionOf(other.pos), message: this.#spell(other.message) }))
        .filter((other) => other.pos !== NO_POS);
    }
    if (hint) problem.hint = this.#spell(hint);
    // As in Go, a line says each thing once.
    const file = this.#sources.fileOf(pos);
    const key = `${file?.base} ${file?.lineOf(pos)} ${message}`;
    if (!this.#log.problems.has(key)) this.#log.problems.set(key, problem);
  }

  /** `file:line:column`, for the few messages that mention a second place in their text. */
  locate(pos: Pos): string {
    const location = this.#sources.fileOf(pos)?.locate(pos);
    return location ? `${location.file}:${location.line}:${location.column}` : "?";
  }

  sortedProblems(): Problem[] {
    return [...this.#log.problems.values()].sort((a, b) => a.pos - b.pos);
  }

  /** Packages go by name, or by path when a message mentions two of one name. */
  #spell(text: Text): string {
    const mentioned = new Set<Package>();
    const qualify = (pkg: Package): string => {
      if (pkg === this.#pkg) return "";
      mentioned.add(pkg);
      const clashes = [...mentioned].some((other) => other !== pkg && other.name === pkg.name);
      return clashes ? JSON.stringify(pkg.path) : pkg.name;
    };
    const message = spell(text, qualify);
    return mentioned.size > 1 ? spell(text, qualify) : message;
  }
}
