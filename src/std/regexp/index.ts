import * as $ from "../../runtime/index.ts";
import type { RuneReader } from "../io/interfaces.ts";
import { CanBackquote, Quote } from "../strconv/index.ts";
import { Regexp } from "./regexp.ts";

export { Regexp };

type Compiled = [re: Regexp | null, err: $.error];
type Matched = [matched: boolean, err: $.error];

function compile(expr: string, posix: boolean): Compiled {
  const re = new Regexp();
  const err = re.load(expr, posix);
  return [err === null ? re : null, err];
}

function must([re, err]: Compiled, caller: string, expr: string): Regexp {
  if (re !== null) return re;
  throw $.panic(`regexp: ${caller}(${CanBackquote(expr) ? `\`${expr}\`` : Quote(expr)}): ${err!.Error()}`);
}

export function Compile(expr: string): Compiled {
  return compile(expr, false);
}

export function CompilePOSIX(expr: string): Compiled {
  return compile(expr, true);
}

export function MustCompile(str: string): Regexp {
  return must(Compile(str), "Compile", str);
}

export function MustCompilePOSIX(str: string): Regexp {
  return must(CompilePOSIX(str), "CompilePOSIX", str);
}

function matchOnce(pattern: string, test: (re: Regexp) => boolean): Matched {
  const [re, err] = Compile(pattern);
  return re === null ? [false, err] : $.after(test(re), (matched): Matched => [matched, null]);
}

export function Match(pattern: string, b: $.Slice<number>): Matched {
  return matchOnce(pattern, (re) => re.Match(b));
}

export function MatchString(pattern: string, s: string): Matched {
  return matchOnce(pattern, (re) => re.MatchString(s));
}

export function MatchReader(pattern: string, r: RuneReader | null): Matched {
  return matchOnce(pattern, (re) => re.MatchReader(r));
}

export function QuoteMeta(s: string): string {
  return s.replace(/[\\.+*?()|[\]{}^$]/g, "\\$&");
}
