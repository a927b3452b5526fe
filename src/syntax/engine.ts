// Everything that depends on Ohm's inner workings: its raw trees and traces, and how it evaluates a choice.
import * as ohm from "ohm-js";
import { RECIPE, SPELLINGS } from "./grammar.generated.ts";

/** Ohm's own tree, read directly because its semantic wrappers would cost as much again as matching. */
export interface Cst {
  matchLength: number;
  /** Absent for a terminal or a repetition. */
  ruleName?: string;
  /** Absent for a terminal. */
  children?: Cst[];
  /** From the start of the nearest rule. */
  childOffsets: number[];
  optional?: boolean;
}

interface Pattern {
  obj?: string;
  ruleName?: string;
  terms?: Pattern[];
  factors?: Pattern[];
  expr?: Pattern;
  eval(state: MatchState): boolean;
}

interface MatchState {
  input: string;
  inputStream: { pos: number };
  trace?: unknown;
  eval(pattern: Pattern): boolean;
  processFailure(pos: number, pattern: Pattern): void;
}

interface Trace {
  expr: Pattern;
  pos1: number;
  pos2: number;
  succeeded: boolean;
  children: (Trace | undefined)[];
}

type PatternClass = new (terms: Pattern[]) => Pattern;
const { Alt, Iter, Plus } = ohm.pexprs as unknown as Record<string, PatternClass>;

/** A choice that tries only the alternatives that can start with the next token. */
class PredictedChoice extends Alt {
  readonly #byToken: Pattern[][];

  constructor(terms: Pattern[], starts: Start[]) {
    super(terms);
    this.#byToken = SPELLINGS.map((_, code) =>
      terms.filter((_, at) => starts[at].empty || starts[at].codes.has(code)),
    );
  }

  override eval(state: MatchState): boolean {
    const { pos } = state.inputStream;
    const terms = this.#byToken[pos < state.input.length ? state.input.charCodeAt(pos) : 0];
    // With no second choice there is nothing to undo here, which saves time and a stack frame.
    if (terms.length === 1 && !state.trace) {
      if (terms[0].eval(state)) return true;
    } else for (let at = 0; at < terms.length; at++) if (state.eval(terms[at])) return true;
    state.processFailure(pos, this);
    return false;
  }
}

/** The tokens that a pattern can start with, and whether it can match none. */
interface Start {
  codes: Set<number>;
  empty: boolean;
}

function addPrediction(rules: Record<string, { body: Pattern }>): void {
  const known = new Map<Pattern, Start>();

  function startOf(pattern: Pattern): Start {
    if (!known.has(pattern)) known.set(pattern, computeStart(pattern));
    return known.get(pattern)!;
  }

  function computeStart(pattern: Pattern): Start {
    const { obj, ruleName, terms, factors, expr } = pattern;
    if (obj) return { codes: new Set([obj.charCodeAt(0)]), empty: false };
    if (ruleName === "end") return { codes: new Set([0]), empty: false };
    if (ruleName) return startOf(rules[ruleName].body);
    if (expr) {
      const codes = pattern instanceof Iter ? startOf(expr).codes : new Set<number>();
      return { codes, empty: !(pattern instanceof Plus) };
    }
    const required = factors?.findIndex((factor) => !startOf(factor).empty) ?? -1;
    const parts = (terms ?? factors!.slice(0, required + 1 || undefined)).map(startOf);
    const codes = new Set(parts.flatMap((part) => [...part.codes]));
    return { codes, empty: terms ? parts.some((part) => part.empty) : required < 0 };
  }

  function predicted(pattern: Pattern): Pattern {
    const { terms, factors, expr } = pattern;
    if (terms) return new PredictedChoice(terms.map(predicted), terms.map(startOf));
    if (factors) pattern.factors = factors.map(predicted);
    if (expr) {
      const guard = pattern instanceof Iter && !expr.terms && !expr.obj;
      pattern.expr = guard ? new PredictedChoice([predicted(expr)], [startOf(expr)]) : predicted(expr);
    }
    return pattern;
  }

  for (const rule of Object.values(rules)) rule.body = predicted(rule.body);
}

let loaded: ohm.Grammar | undefined;

function grammar(): ohm.Grammar {
  if (loaded) return loaded;
  loaded = (ohm as unknown as { makeRecipe(recipe: unknown): ohm.Grammar }).makeRecipe(RECIPE);
  addPrediction(loaded.rules as unknown as Record<string, { body: Pattern }>);
  return loaded;
}

/** The tree, or else the index of the furthest token that the grammar could not get past. */
export function match(input: string, rule: string): Cst | number {
  const result = grammar().match(input, rule) as unknown as {
    _cst?: Cst;
    getRightmostFailurePosition(): number;
  };
  return result._cst ?? result.getRightmostFailurePosition();
}

/** A rule that had begun to match, and the rule or tokens that it needed next. */
export interface Expectation {
  rule: string;
  expected: string;
}

export interface FailedMatch {
  /** Innermost first. */
  expectations: Expectation[];
  /** Rules that matched exactly one token before the failure, by that token's index. */
  singles: Map<number, string>;
}

function nameOf({ obj, ruleName, terms, factors, expr }: Pattern): string {
  if (obj) return SPELLINGS[obj.charCodeAt(0)];
  if (ruleName) return ruleName.replace(/^go\./, "");
  const first = expr ?? (terms ?? factors)?.[0];
  return first ? nameOf(first) : "end";
}

/** A trace takes several kilobytes for each token. Past this, the message says only what was unexpected. */
const MAX_TRACED_TOKENS = 20_000;

/** Matches again with tracing, to learn what was needed at the index where `match` failed. */
export function explainFailure(input: string, startRule: string, index: number): FailedMatch {
  const failed: FailedMatch = { expectations: [], singles: new Map() };
  if (input.length > MAX_TRACED_TOKENS) return failed;
  const root = grammar().trace(input, startRule) as unknown as Trace;
  const visited = new Set<unknown>();
  function visit(trace: Trace, rule: string): void {
    const { expr, pos1, pos2, succeeded, children } = trace;
    // Memoised matches share their children.
    if (visited.has(children)) return;
    visited.add(children);
    for (const child of children) if (child) visit(child, expr.ruleName ? nameOf(expr) : rule);
    if (succeeded && expr.ruleName && pos2 === pos1 + 1) failed.singles.set(pos1, expr.ruleName);
    const last = children.at(-1);
    if (!succeeded && expr.factors && (pos1 < index || trace === root) && last?.pos1 === index) {
      failed.expectations.push({ rule, expected: nameOf(last.expr) });
    }
  }
  visit(root, startRule.replace(/^go\./, ""));
  return failed;
}
