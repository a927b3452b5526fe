import * as $ from "../../runtime/index.ts";
import type { Seq } from "../iter/index.ts";

function* emitAll<T>(items: Iterable<T>, emit: Parameters<Seq<T>>[0]): $.Task<void> {
  for (const item of items) {
    const more = emit!(item);
    if (!($.isPending(more) ? yield* $.wait(more) : more)) return;
  }
}

/** A Go iterator that starts `items` afresh each time that it is run. */
export function sequence<T>(items: () => Iterable<T>): Seq<T> {
  return (emit) => $.drive(emitAll(items(), emit));
}

/** Runs `seq` to its end, and then gives `result()`. */
export function consume<T, R>(seq: Seq<T> | null, visit: (item: T) => void, result: () => R): R {
  const finished = seq!((item) => {
    visit(item);
    return true;
  });
  return $.after(finished, result);
}
