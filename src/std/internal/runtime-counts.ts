/** What package runtime reports about the work of other packages, and they about its. */
export const counts = {
  /** Calls of `runtime.GC`, which empty pools. */
  collections: 0,
  /** Unfinished `iter.Pull` sequences, each of which Go counts as a goroutine. */
  coroutines: 0,
};
