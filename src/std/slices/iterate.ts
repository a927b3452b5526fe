import * as $ from "../../runtime/index.ts";
import { consume, sequence } from "../internal/sequence.ts";
import type { Seq, Seq2 } from "../iter/index.ts";

function* visit(
  start: number,
  end: number,
  step: number,
  emit: (i: number) => $.Awaitable<boolean>,
): $.Task<void> {
  for (let i = start; i !== end; i += step) {
    const more = emit(i);
    if (!($.isPending(more) ? yield* $.wait(more) : more)) return;
  }
}

export function All<E>(E: $.Type<E>, s: $.Slice<E>): Seq2<number, E> {
  return (emit) => $.drive(visit(0, s.length, 1, (i) => emit!(i, E.copy(s.at(i)))));
}

export function Backward<E>(E: $.Type<E>, s: $.Slice<E>): Seq2<number, E> {
  return (emit) => $.drive(visit(s.length - 1, -1, -1, (i) => emit!(i, E.copy(s.at(i)))));
}

export function Values<E>(E: $.Type<E>, s: $.Slice<E>): Seq<E> {
  return (emit) => $.drive(visit(0, s.length, 1, (i) => emit!(E.copy(s.at(i)))));
}

export function Chunk<E>(s: $.Slice<E>, n: number): Seq<$.Slice<E>> {
  if (n < 1) throw $.panic("cannot be less than 1");
  return sequence(function* () {
    for (let start = 0; start < s.length; start += Number(n)) {
      const end = Math.min(start + Number(n), s.length);
      yield s.slice(start, end, end);
    }
  });
}

export function AppendSeq<E>(E: $.Type<E>, s: $.Slice<E>, seq: Seq<E> | null): $.Slice<E> {
  return consume(
    seq,
    (element) => (s = s.append(E.copy(element), E)),
    () => s,
  );
}

export function Collect<E>(E: $.Type<E>, seq: Seq<E> | null): $.Slice<E> {
  return AppendSeq(E, $.nilSlice, seq);
}
