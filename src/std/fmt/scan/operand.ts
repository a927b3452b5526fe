import * as $ from "../../../runtime/index.ts";
import { EOF, ErrUnexpectedEOF } from "../../io/index.ts";
import { isInteger } from "../../internal/kinds.ts";
import { Unquote } from "../../strconv/unquote.ts";
import { type Input, isNotSpace, ScanFailure, Scanner$type } from "./input.ts";
import { checkVerb, isDigit, orFail, scanComplex, scanFloat, scanInteger, takeWord } from "./numbers.ts";

function* scanBool(input: Input, verb: string): $.Task<boolean> {
  yield* input.startItem();
  checkVerb(verb, "tv", "boolean");
  const first = $.fromRune(yield* input.next());
  const rest = /t/i.test(first) ? "rue" : /f/i.test(first) ? "alse" : "";
  const found = yield* takeWord(input, rest);
  if (found !== "" && found.length < rest.length) throw new ScanFailure("syntax error scanning boolean");
  return first === "1" || rest === "rue";
}

function* scanQuoted(input: Input): $.Task<string> {
  const quote = $.fromRune(yield* input.next());
  if (quote !== '"' && quote !== "`") throw new ScanFailure("expected quoted string");
  let text = "";
  for (let character; (character = $.fromRune(yield* input.require())) !== quote;) {
    text += character;
    if (character === "\\" && quote === '"') text += $.fromRune(yield* input.require());
  }
  return quote === "`" ? text : orFail(Unquote(`"${text}"`));
}

function* scanHex(input: Input): $.Task<string> {
  const bytes: number[] = [];
  for (let high; (high = yield* input.take((r) => isDigit(r, 16), 1));) {
    const low = yield* input.require();
    if (!isDigit(low, 16)) throw new ScanFailure("illegal hex digit");
    bytes.push(parseInt(high + String.fromCharCode(low), 16));
  }
  if (bytes.length === 0) throw new ScanFailure("no hex data for %x string");
  return $.decode(Uint8Array.from(bytes));
}

function* scanString(input: Input, verb: string): $.Task<string> {
  checkVerb(verb, "svqxX", "string");
  yield* input.startItem();
  return yield* verb === "q"
    ? scanQuoted(input)
    : verb === "x" || verb === "X"
      ? scanHex(input)
      : input.take(isNotSpace);
}

function* scanBytes(input: Input, verb: string): $.Task<$.Slice<number>> {
  return $.toBytes(yield* scanString(input, verb));
}

function scannerFor(input: Input, verb: string, type: $.Type): $.Task<unknown> | null {
  if (isInteger(type)) return scanInteger(input, verb, type);
  switch (type.kind) {
    case "string":
      return scanString(input, verb);
    case "float32":
    case "float64":
      return scanFloat(input, verb, type);
    case "complex64":
    case "complex128":
      return scanComplex(input, verb, type);
    case "bool":
      return scanBool(input, verb);
    default:
      return type.kind === "slice" && type.elem.kind === "uint8" ? scanBytes(input, verb) : null;
  }
}

/** Scans one item into what the operand points at. */
export function* scanOperand(input: Input, verb: string, operand: unknown): $.Task<void> {
  if (Scanner$type.is(operand)) {
    const err = yield* $.wait(Scanner$type.unbox(operand)!.Scan(input, verb.codePointAt(0)!));
    if (err !== null) throw new ScanFailure(err === EOF ? ErrUnexpectedEOF : err);
    return;
  }
  const type = $.typeOf(operand);
  if (type === null) throw $.panic("reflect: call of reflect.Value.Type on zero Value");
  if (type.kind !== "pointer") throw new ScanFailure(`type not a pointer: ${type}`);
  const scanner = scannerFor(input, verb, type.elem);
  if (scanner === null) throw new ScanFailure(`can't scan type: ${type}`);
  const value = yield* scanner;
  ($.valueOf(operand) as $.Ref<unknown>).value = value;
}
