import * as $ from "../../../runtime/index.ts";
import { standardInput } from "../../internal/standard-streams.ts";
import { matchFormat } from "./format.ts";
import { END, Input, isBlank, NEWLINE, type Newline, ScanFailure } from "./input.ts";
import { scanOperand } from "./operand.ts";
import { ByteSource, type Reader, type RuneSource, sourceOf, StringSource } from "./sources.ts";

export { type Scanner, Scanner$type, type ScanState, ScanState$type } from "./input.ts";

type Operands = $.Variadic<unknown>;
type Scanned = [n: number, err: $.error];

function* scanAll(
  source: RuneSource,
  newline: Newline,
  operands: $.Slice<unknown>,
  format: string,
): $.Task<Scanned> {
  const input = new Input(source, newline);
  let count = 0;
  try {
    if (newline === "literal") {
      yield* matchFormat(input, format, function* (verb, rest) {
        if (count === operands.length) throw new ScanFailure(`too few operands for format '%${rest}'`);
        yield* scanOperand(input, verb, operands.at(count));
        count++;
      });
      if (count < operands.length) throw new ScanFailure("too many operands");
    }
    for (; count < operands.length; count++) yield* scanOperand(input, "v", operands.at(count));
    if (newline === "end") {
      yield* input.take(isBlank);
      const r = yield* input.next();
      if (r !== NEWLINE && r !== END) throw new ScanFailure("expected newline");
    }
  } catch (thrown) {
    if (thrown instanceof ScanFailure) return [count, thrown.err];
    throw thrown;
  }
  return [count, null];
}

function scan(source: RuneSource, newline: Newline, a: Operands, format: string = ""): Scanned {
  return $.drive(scanAll(source, newline, $.variadic(a), format));
}

export function Scan(...a: Operands): Scanned {
  return scan(new ByteSource(standardInput()), "space", a);
}

export function Scanln(...a: Operands): Scanned {
  return scan(new ByteSource(standardInput()), "end", a);
}

export function Scanf(format: string, ...a: Operands): Scanned {
  return scan(new ByteSource(standardInput()), "literal", a, format);
}

export function Sscan(str: string, ...a: Operands): Scanned {
  return scan(new StringSource(str), "space", a);
}

export function Sscanln(str: string, ...a: Operands): Scanned {
  return scan(new StringSource(str), "end", a);
}

export function Sscanf(str: string, format: string, ...a: Operands): Scanned {
  return scan(new StringSource(str), "literal", a, format);
}

export function Fscan(r: Reader | null, ...a: Operands): Scanned {
  return scan(sourceOf(r), "space", a);
}

export function Fscanln(r: Reader | null, ...a: Operands): Scanned {
  return scan(sourceOf(r), "end", a);
}

export function Fscanf(r: Reader | null, format: string, ...a: Operands): Scanned {
  return scan(sourceOf(r), "literal", a, format);
}
