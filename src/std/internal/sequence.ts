import * as $ from "../../runtime/index.ts";
import type { Seq } from "../iter/index.ts";

/** A Go iterator that starts `items` afresh each time that it is run. */
export function sequence<T>(items: () => Iterable<T>): Seq<T> {
  return (emit) =>
    $.drive(function* () {
      for (const item of items()) {
        const more = emit!(item);
        if (!($.isPending(more) ? yield* $.wait(more) : more)) return;
      }
    });
}

/** Runs `seq` to its end, and then gives `result()`. */
export function consume<T, R>(seq: Seq<T> | null, visit: (item: T) => void, result: () => R): R {
  const finished = seq!((item) => {
    visit(item);
    return true;
  });
  return $.after(finished, result);
}
