// The parts of Node's streams and sockets that net and net/http use.

import { host } from "../../runtime/host.ts";

export interface NodeFailure {
  code?: string;
  syscall?: string;
  message: string;
}

export interface Emitter {
  on<Args extends unknown[]>(event: string, listener: (...args: Args) => void): this;
  off(event: string, listener: unknown): this;
  listeners(event: string): unknown[];
  emit(event: string, ...args: unknown[]): boolean;
}

export interface Readable extends Emitter {
  readonly readableEnded: boolean;
  read(): Uint8Array | null;
  pipe<T>(destination: T): T;
  resume(): void;
  unshift(data: Uint8Array): void;
  destroy(failure?: unknown): void;
}

export interface Writable extends Emitter {
  readonly destroyed: boolean;
  readonly writable: boolean;
  readonly writableLength: number;
  write(data: Uint8Array | string, done?: (failure?: NodeFailure | null) => void): boolean;
  end(data?: Uint8Array): void;
  destroy(failure?: unknown): void;
}

export interface Duplex extends Readable, Writable {
  ref(): void;
  unref(): void;
}

export interface Socket extends Duplex {
  readonly localAddress?: string;
  readonly localPort?: number;
  readonly remoteAddress?: string;
  readonly remotePort?: number;
  readonly errored: NodeFailure | null;
  resetAndDestroy(): void;
  setNoDelay(on: boolean): void;
  setKeepAlive(on: boolean, delay?: number): void;
}

export interface NetServer extends Emitter {
  listen(options: { host?: string; port: number; ipv6Only: boolean } | { path: string }): void;
  address(): { address: string; port: number };
  close(): void;
  ref(): void;
  unref(): void;
}

interface NetModule {
  createServer(options: object): NetServer;
  connect(options: object): Socket;
}

/** Undefined in a browser. */
export function nodeNet(): NetModule | undefined {
  return host().module("net");
}
