import { host, pause } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { Inbox, type ReadOutcome } from "./inbox.ts";
import { failureCode, fifoType, fileType, nodeFs, socketType } from "./node-fs.ts";

/** The part of Node's net.Socket that the library uses. */
export interface Socket {
  on(event: "data", listener: (chunk: Uint8Array) => void): void;
  on(event: "end" | "close", listener: () => void): void;
  on(event: "error", listener: (error: { code: string }) => void): void;
  write(chunk: Uint8Array, done: (error?: { code: string } | null) => void): void;
  end(): void;
  pause(): void;
  resume(): void;
  ref(): void;
  unref(): void;
  destroy(): void;
}

interface Watcher {
  socket: Socket;
  inbox: Inbox;
}

/** Null for a descriptor whose reads never wait. */
let watchers: Map<number, Watcher | null> | undefined;

/** Waits without stopping the thread only if the program has other goroutines to run. */
export function readDescriptor(fd: number, target: Uint8Array): $.Awaitable<ReadOutcome> {
  if (!host().process) return 0;
  for (let delay = 0.05; ; pause((delay = Math.min(delay * 1.5, 10)))) {
    try {
      return inboxOfDescriptor(fd)?.read(target) ?? nodeFs().readSync(fd, target, 0, target.length, null);
    } catch (thrown) {
      const code = failureCode(thrown);
      if (code !== "EAGAIN") return code === "EOF" ? 0 : code;
    }
  }
}

/** Where the input of a pipe or a terminal arrives in a concurrent program. */
export function inboxOfDescriptor(fd: number): Inbox | undefined {
  if (!$.isConcurrent()) return undefined;
  watchers ??= new Map();
  if (!watchers.has(fd)) watchers.set(fd, watch(fd));
  return watchers.get(fd)?.inbox;
}

export function closeDescriptor(fd: number): void {
  const watcher = watchers?.get(fd);
  watchers?.delete(fd);
  watcher?.inbox.interrupt("closed");
  // Node would take the next file that it opens for a standard stream.
  if (watcher) watcher.socket.destroy();
  else if (fd > 2) nodeFs().closeSync(fd);
}

// fs.read would wait on a pool thread, and Node cannot exit until that thread returns.
function watch(fd: number): Watcher | null {
  const type = fileType(nodeFs().fstatSync(fd, { bigint: true }));
  const tty = host().module<{ isatty(fd: number): boolean; ReadStream: new (fd: number) => Socket }>("tty")!;
  if (type !== fifoType && type !== socketType && !tty.isatty(fd)) return null;
  const socket = tty.isatty(fd) ? new tty.ReadStream(fd) : socketOver(fd);
  return { socket, inbox: inboxOfSocket(socket) };
}

export function socketOver(fd: number): Socket {
  const net = host().module<{ Socket: new (options: object) => Socket }>("net")!;
  return new net.Socket({ fd, readable: true, writable: false });
}

/** The socket flows, and keeps the process alive, only while a read waits. */
export function inboxOfSocket(socket: Socket): Inbox {
  const inbox = new Inbox();
  inbox.onDemand = (wanted) => {
    socket[wanted ? "resume" : "pause"]();
    socket[wanted ? "ref" : "unref"]();
  };
  socket.on("data", (chunk) => inbox.push(chunk));
  socket.on("end", () => inbox.end());
  socket.on("error", ({ code }) => inbox.end(code));
  inbox.onDemand(false);
  return inbox;
}
