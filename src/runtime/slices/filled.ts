// Plain arrays of zeros. They are cut from a run without holes, which the engine reads faster than `new Array`'s.
const longestRun = 8192;
/** The numbers' run is made apart, so that the engine does not learn to make it ready for objects. */
const runs = /* @__PURE__ */ new Map<unknown, unknown[]>([[0, []]]);

export function filled<T>(length: number, zero: T): T[] {
  let run = runs.get(zero) as T[] | undefined;
  if (!run) runs.set(zero, (run = []));
  while (run.length < length && run.length < longestRun) run.push(zero);
  const rest = run.slice(0, length % longestRun);
  return length < longestRun ? rest : rest.concat(...Array<T[]>((length / longestRun) | 0).fill(run));
}
