import type { Worker } from "node:worker_threads";

/** What package os/signal sends: every signal to catch from now on, and a flag to raise when that is so. */
interface Request {
  catchSignals?: NodeJS.Signals[];
  done: Int32Array;
}

/** Passes signals on to a program's thread, since Node gives them only to the main one. */
export function relaySignals(worker: Worker): void {
  let caught: NodeJS.Signals[] = [];
  const relay = (signal: NodeJS.Signals): void => worker.postMessage(signal);
  worker.on("message", ({ catchSignals, done }: Request) => {
    if (!catchSignals) return;
    for (const signal of catchSignals) if (!caught.includes(signal)) process.on(signal, relay);
    for (const signal of caught) if (!catchSignals.includes(signal)) process.off(signal, relay);
    caught = catchSignals;
    Atomics.store(done, 0, 1);
    Atomics.notify(done, 0);
  });
}
