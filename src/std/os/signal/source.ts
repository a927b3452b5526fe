import { host } from "../../../runtime/host.ts";

type Listener = (code: string) => void;

interface Emitter {
  on(event: string, listener: Listener): void;
  off(event: string, listener: Listener): void;
}

interface Threads {
  workerData: { relaysSignals?: boolean } | null;
  parentPort: Emitter & { postMessage(message: unknown): void };
}

/** Catches the signals that have Node's given codes, and no others, until it is next told. */
export class SignalSource {
  private readonly deliver: Listener;
  private caught: string[] = [];
  private stopWaiting: (() => void) | undefined;

  constructor(deliver: Listener) {
    this.deliver = deliver;
  }

  /** A program that expects a signal is not deadlocked, however idle. */
  catchOnly(codes: string[], isExpected: boolean): void {
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    const threads = host().module<Threads>("worker_threads");
    if (threads?.workerData?.relaysSignals) this.throughMainThread(threads.parentPort, codes, isExpected);
    else if (threads) this.directly(host().process as unknown as Emitter, codes, isExpected);
    this.caught = codes;
  }

  private directly(process: Emitter, codes: string[], isExpected: boolean): void {
    for (const code of codes) if (!this.caught.includes(code)) process.on(code, this.deliver);
    for (const code of this.caught) if (!codes.includes(code)) process.off(code, this.deliver);
    if (!isExpected || !host().ownsProcess) return;
    const timer = setInterval(() => {}, 2 ** 30);
    this.stopWaiting = () => clearInterval(timer);
  }

  /** Under `go2ts run` the program is a worker, to which Node gives no signals. */
  private throughMainThread(port: Threads["parentPort"], codes: string[], isExpected: boolean): void {
    const done = new Int32Array(new SharedArrayBuffer(4));
    port.postMessage({ catchSignals: codes, done });
    Atomics.wait(done, 0, 0);
    if (!isExpected) return;
    port.on("message", this.deliver);
    this.stopWaiting = () => port.off("message", this.deliver);
  }
}
