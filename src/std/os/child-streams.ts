import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { inboxOfSocket, type Socket, socketOver } from "../internal/descriptor-reads.ts";
import type { Inbox } from "../internal/inbox.ts";
import { fail, nodeFs } from "../internal/node-fs.ts";
import { pump } from "../io/copy.ts";
import type { Reader, Writer } from "../io/index.ts";
import { systemCall } from "../syscall/errno.ts";
import { TempDir } from "./environment.ts";
import { File } from "./file.ts";
import { RemoveAll } from "./operations.ts";
import { WriteEnd } from "./pipe.ts";
import { Stream } from "./stream.ts";

export type Stdio = number | "ignore" | "pipe";

type Count = [n: number, err: $.error];

interface Output {
  writer: Writer;
  index: number;
  socket?: Socket;
}

/** Joins a child's descriptors to Go readers and writers, by goroutines that copy where that is needed. */
export class ChildStreams {
  readonly stdio: Stdio[];
  private readonly input: Reader | null;
  private readonly outputs: Output[] = [];
  private readonly childEnds: number[] = [];
  private readonly sockets: Socket[] = [];
  private readonly inboxes: Inbox[] = [];
  private readonly results: $.Chan<$.error>;
  private awaited = 0;

  constructor(input: Reader | null, outputs: (Writer | null)[]) {
    this.input = input;
    this.results = $.makeChan($.error, outputs.length + 1);
    this.stdio = [input, ...outputs].map((end) => {
      if (!(end instanceof File)) return end === null ? "ignore" : "pipe";
      return (end.stream ?? fail("EBADF")).lendDescriptor() ?? "pipe";
    });
    const piped = outputs.flatMap((writer, i) =>
      this.stdio[i + 1] === "pipe" ? [{ writer: writer!, index: i + 1 }] : [],
    );
    const fifos = makeFifos(piped.length);
    for (const output of piped) {
      const twin = fifos.length > 0 && this.outputs.find(({ writer }) => isSame(writer, output.writer));
      if (twin) this.stdio[output.index] = this.stdio[twin.index];
      else
        this.outputs.push({
          ...output,
          socket: fifos.length > 0 ? this.adopt(output.index, fifos.shift()!) : undefined,
        });
    }
    fifos.flat().forEach((fd) => nodeFs().closeSync(fd));
  }

  connect(pipes: (Socket | null)[]): void {
    if (pipes[0]) this.feed(pipes[0]);
    for (const { writer, index, socket } of this.outputs) this.drain(socket ?? pipes[index]!, writer);
  }

  closeChildEnds(): void {
    for (const fd of this.childEnds.splice(0)) nodeFs().closeSync(fd);
  }

  /** Waits for the copying to end, and gives its first error. */
  *finish(): $.Task<$.error> {
    let first: $.error = null;
    for (; this.awaited > 0; this.awaited--) {
      const err = yield* $.wait(this.results.receive());
      first ??= err;
    }
    return first;
  }

  abandon(): void {
    for (const inbox of this.inboxes) inbox.end();
    for (const socket of this.sockets) socket.destroy();
  }

  private adopt(index: number, [readEnd, writeEnd]: [number, number]): Socket {
    this.childEnds.push((this.stdio[index] = writeEnd));
    this.sockets.push(socketOver(readEnd));
    return this.sockets.at(-1)!;
  }

  private feed(socket: Socket): void {
    // A child need not read its input, so a failed write only ends the copying.
    const refused: $.error = { Error: () => "broken pipe" };
    socket.on("error", () => {});
    const write = (p: $.Slice<number>): $.Awaitable<Count> =>
      $.park<Count>((wake) =>
        socket.write($.view(p), (error) => wake(error ? [0, refused] : [p.length, null])),
      );
    this.copy(this.input!, !(this.input instanceof File), socket, (reader) =>
      $.after(pump({ Write: (p) => write(p) as Count }, reader), ([, err]) => (err === refused ? null : err)),
    );
  }

  private drain(socket: Socket, writer: Writer): void {
    const inbox = inboxOfSocket(socket);
    this.inboxes.push(inbox);
    const stream = new Stream();
    stream.read = (target) => inbox.read(target);
    // As with a real pipe, whoever reads the other end does the waiting.
    const isAwaited = !(writer instanceof File && writer.stream instanceof WriteEnd);
    this.copy(writer, isAwaited, socket, (target) =>
      $.after(pump(target, new File({ name: "|0", stream })), ([, err]) => err),
    );
  }

  private copy<End>(end: End, isAwaited: boolean, socket: Socket, run: (end: End) => $.error): void {
    // The child has its own hold on a file, which the program may now close.
    const held = end instanceof File ? new File(end) : undefined;
    held?.stream!.retain();
    this.sockets.push(socket);
    if (isAwaited) this.awaited++;
    $.go(() =>
      $.after(run((held as End | undefined) ?? end), (err) => {
        held?.Close();
        socket.destroy();
        return isAwaited ? this.results.send(err) : undefined;
      }),
    );
  }
}

function isSame(a: Writer, b: Writer): boolean {
  return a === b || ($.typeOf(a)!.comparable && $.equal(a, b));
}

/**
 * Real pipes as [read, write] descriptors, or none where the host cannot make them. Node's own are
 * sockets: two descriptors cannot share one, which loses the order of output, and /dev/stdout cannot open one.
 */
function makeFifos(count: number): [number, number][] {
  if (count === 0) return [];
  const fs = nodeFs();
  const [folder] = systemCall(() => fs.mkdtempSync(`${TempDir()}/go2ts-`));
  if (folder === null) return [];
  const paths = Array.from({ length: count }, (_, i) => `${folder}/${i}`);
  const { spawnSync } = host().module<{ spawnSync(name: string, args: string[], options: object): void }>(
    "child_process",
  )!;
  const [fifos] = systemCall(() => {
    spawnSync("mkfifo", paths, { env: { PATH: "/usr/bin:/bin" }, stdio: "ignore" });
    return paths.map((path): [number, number] => [
      fs.openSync(path, fs.constants.O_NONBLOCK!),
      fs.openSync(path, fs.constants.O_WRONLY!),
    ]);
  });
  RemoveAll(folder);
  return fifos ?? [];
}
