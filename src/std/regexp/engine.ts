// The only file that knows re2js.

import { MatcherInput, RE2JS, RE2JSSyntaxException } from "re2js";
import { isStray } from "../internal/runes.ts";
import { byName, byRanges, numberGroups, replaceClasses } from "./rewrite.ts";

type Machine = ReturnType<RE2JS["re2"]>;
type MachineClass = { compileImpl(expr: string, mode: number, longest: boolean): Machine };

/** The parser modes of re2js, which exports only the first through its own `compile`. */
const perlMode = 212;
const posixMode = 0;

// Flags of the compiled program's steps.
const foldsCase = 1;
const startOfText = 4;
const endOfText = 8;

/** Text that the engine can search many times. */
export interface Input {
  length(): number;
}

export function bytesInput(b: Uint8Array): Input {
  return MatcherInput.utf8(b);
}

export interface Engine {
  /** Group names by number, the whole match included. */
  readonly names: string[];
  readonly prefix: string;
  readonly prefixIsComplete: boolean;
  /** Offsets are then in UTF-16 units. Each stray byte is matched as U+FFFD. */
  stringInput(s: string): Input;
  /** The offsets of the first `groups` groups of the first match from `start`, -1 for those unset. */
  find(input: Input, start: number, groups: number): number[] | null;
}

export interface SyntaxProblem {
  code: string;
  fragment: string;
}

export function compile(expr: string, posix: boolean, longest: boolean): Engine | SyntaxProblem {
  const stray = expr.search(/[\ud800-\udfff]/u);
  if (stray >= 0) return { code: "invalid UTF-8", fragment: expr.slice(stray) };
  try {
    return posix ? wrap(build(expr, posixMode, longest), []) : compilePerl(expr, longest);
  } catch (thrown) {
    if (!(thrown instanceof RE2JSSyntaxException)) throw thrown;
    const code = thrown.getDescription();
    const quotesAll = /^(missing closing|unexpected) \)|^expression/.test(code);
    return { code, fragment: quotesAll ? expr : (thrown.getPattern() ?? "") };
  }
}

function build(expr: string, mode: number, longest: boolean): Machine {
  const machines = RE2JS.compile("").re2().constructor as unknown as MachineClass;
  return machines.compileImpl(expr, mode, longest);
}

function compilePerl(expr: string, longest: boolean): Engine {
  const names: string[] = [];
  const numbered = numberGroups(expr, names);
  const named = replaceClasses(numbered, (found) => {
    if (found.name === undefined) throw new RE2JSSyntaxException("invalid character class range", found.text);
    return found.text.replace(/^..|[{^}]/g, "") === found.name ? found.text : byName(found);
  });
  // This also finds the errors that spelling classes out would hide.
  const machine = build(named, perlMode, longest);
  // Folding a class that is spelt out is slow, and wrong when it is negated.
  const exact = /\(\?[msU]*i/.test(expr) ? named : replaceClasses(numbered, byRanges);
  return wrap(exact === named ? machine : build(exact, perlMode, longest), names);
}

function tellsStrayFromReplacement(step: { runes: number[]; matchRune(r: number): boolean }): boolean {
  if (step.runes.length === 0) return false;
  return step.runes.some(isStray) || step.matchRune(0xdc80) !== step.matchRune(0xfffd);
}

function wrap(machine: Machine, declared: string[]): Engine {
  const names = new Array<string>(machine.numSubexp + 1).fill("");
  for (const [index, group] of Object.entries(machine.namedGroups)) names[group] = declared[Number(index)];
  const [prefixIsComplete, prefix] = literalPrefix(machine);
  // Lexers try a pattern on the rest of a long text at every token, so a search must not read further than it needs.
  const anchor = machine.cond & startOfText ? 1 : 0;
  const seesStrays = machine.prog.inst.some(tellsStrayFromReplacement);
  return {
    stringInput: (s) => MatcherInput.utf16(seesStrays ? s.replace(/[\ud800-\udfff]/gu, "\ufffd") : s),
    names,
    prefix,
    prefixIsComplete,
    find(input, start, groups) {
      const found: ArrayLike<number> | null = machine.matchMachineInput(
        input,
        start,
        input.length(),
        anchor,
        groups,
      )[1];
      if (found === null) return null;
      const offsets: number[] = [];
      for (let i = 0; i < 2 * groups; i++) offsets.push(found[i] ?? -1);
      return offsets;
    },
  };
}

/** In an anchored pattern that needs no backtracking, Go looks for the prefix after the anchor. */
function literalPrefix(machine: Machine): [complete: boolean, prefix: string] {
  const { prog } = machine;
  if (machine.onepass === null) return [machine.prefixComplete, machine.prefix];
  const { MATCH, EMPTY_WIDTH, NOP, isRuneOp } = prog.inst[0].constructor;
  let step = prog.inst[prog.start];
  if (step.op !== EMPTY_WIDTH) return [false, ""];
  do step = prog.inst[step.out];
  while (step.op === NOP);
  let prefix = "";
  for (; isRuneOp(step.op) && step.runes.length === 1; step = prog.inst[step.out]) {
    if (step.arg & foldsCase || step.runes[0] === 0xfffd) return [false, prefix];
    prefix += String.fromCodePoint(step.runes[0]);
  }
  if (prefix === "") return [step.op === MATCH, ""];
  return [
    step.op === EMPTY_WIDTH && (step.arg & endOfText) !== 0 && prog.inst[step.out].op === MATCH,
    prefix,
  ];
}
