import * as $ from "../../runtime/index.ts";
import { current } from "../../runtime/tasks/goroutine.ts";
import { EOF, ErrClosedPipe } from "./errors.ts";
import { ioMethods } from "./methods.ts";

type Count = [n: number, err: $.error];

/** A call to Read or Write that has not returned. */
interface Transfer {
  bytes: Uint8Array;
  done: number;
  result?: Count;
  wake?: (result: Count) => void;
}

/** One end of a pipe. */
class End {
  waiting: Transfer[] = [];
  /** What the other end is told, once this one is closed. */
  closedWith: $.error = null;

  finishFirst(err: $.error): void {
    const transfer = this.waiting.shift()!;
    transfer.result = [transfer.done, err];
    transfer.wake?.(transfer.result);
  }
}

/** Hands bytes straight from a writer's slice to a reader's. */
class Rendezvous {
  reading = new End();
  writing = new End();
  private readonly bubble = current.bubble;

  transfer(end: End, data: $.Slice<number>): $.Awaitable<Count> {
    const transfer: Transfer = { bytes: $.view(data), done: 0 };
    end.waiting.push(transfer);
    this.settle();
    if (!transfer.result && this.bubble === current.bubble) this.bubble?.rest();
    return transfer.result ?? $.park<Count>((wake) => (transfer.wake = wake));
  }

  close(end: End, err: $.error): null {
    end.closedWith ??= err;
    this.settle();
    return null;
  }

  private settle(): void {
    const { reading, writing } = this;
    if (reading.closedWith !== null || writing.closedWith !== null) {
      while (reading.waiting.length > 0)
        reading.finishFirst(reading.closedWith ? ErrClosedPipe : writing.closedWith);
      while (writing.waiting.length > 0)
        writing.finishFirst(writing.closedWith ? ErrClosedPipe : reading.closedWith);
    }
    while (reading.waiting.length > 0 && writing.waiting.length > 0) {
      const [read, write] = [reading.waiting[0], writing.waiting[0]];
      const chunk = write.bytes.subarray(write.done, write.done + read.bytes.length);
      read.bytes.set(chunk);
      read.done = chunk.length;
      write.done += chunk.length;
      reading.finishFirst(null);
      if (write.done === write.bytes.length) writing.finishFirst(null);
    }
  }
}

export class PipeReader extends $.Struct {
  static $type: $.Type<PipeReader> = /* @__PURE__ */ $.struct("io.PipeReader", PipeReader, () => ({
    layout: { size: 8 },
    fields: {},
    pointerMethods: { ...ioMethods("Read", "Close"), CloseWithError: $.funcOf([$.error], [$.error]) },
  }));

  pipe: Rendezvous;

  constructor(init: Partial<PipeReader> = {}) {
    super();
    this.pipe = init.pipe ?? new Rendezvous();
  }

  Read(data: $.Slice<number>): Count {
    return this.pipe.transfer(this.pipe.reading, data) as Count;
  }

  Close(): $.error {
    return this.CloseWithError(null);
  }

  CloseWithError(err: $.error): $.error {
    return this.pipe.close(this.pipe.reading, err ?? ErrClosedPipe);
  }
}

export class PipeWriter extends $.Struct {
  static $type: $.Type<PipeWriter> = /* @__PURE__ */ $.struct("io.PipeWriter", PipeWriter, () => ({
    layout: { size: 8 },
    fields: {},
    pointerMethods: { ...ioMethods("Write", "Close"), CloseWithError: $.funcOf([$.error], [$.error]) },
  }));

  pipe: Rendezvous;

  constructor(init: Partial<PipeWriter> = {}) {
    super();
    this.pipe = init.pipe ?? new Rendezvous();
  }

  Write(data: $.Slice<number>): Count {
    return this.pipe.transfer(this.pipe.writing, data) as Count;
  }

  Close(): $.error {
    return this.CloseWithError(null);
  }

  CloseWithError(err: $.error): $.error {
    return this.pipe.close(this.pipe.writing, err ?? EOF);
  }
}

export function Pipe(): [PipeReader, PipeWriter] {
  const reader = new PipeReader();
  return [reader, new PipeWriter({ pipe: reader.pipe })];
}
