// The parts of node:http that this package uses, and the passage of values to and from it.

import { host } from "../../../runtime/host.ts";
import * as $ from "../../../runtime/index.ts";
import type { Duplex, Emitter, Readable, Writable } from "../../internal/node-streams.ts";
import { TCPConn } from "../connection.ts";
import type { Conn } from "../interfaces.ts";
import { CanonicalHeaderKey, contentLengthOf, Header, linesOf, listOf, notInHeaderValue } from "./header.ts";

export interface Incoming extends Readable {
  readonly socket: Duplex;
  readonly method: string;
  readonly url: string;
  readonly statusCode: number;
  readonly statusMessage: string;
  readonly httpVersionMajor: number;
  readonly httpVersionMinor: number;
  readonly rawHeaders: string[];
  readonly rawTrailers: string[];
  readonly complete: boolean;
}

export interface Outgoing extends Writable {
  readonly reusedSocket: boolean;
  sendDate: boolean;
  shouldKeepAlive: boolean;
  setHeader(name: string, values: string | string[]): void;
  removeHeader(name: string): void;
  addTrailers(trailers: [string, string][]): void;
  flushHeaders(): void;
  writeHead(status: number, reason: string): void;
}

export interface Agent {
  readonly freeSockets: Record<string, Duplex[]>;
  createConnection(options: never, done: (failure: unknown, socket?: Duplex) => void): void;
}

interface HttpModule {
  Agent: new (options: object) => Agent;
  createServer(options: object): Emitter;
  request(options: object): Outgoing;
}

export function nodeHttp(): HttpModule {
  return host().module<HttpModule>("http") ?? $.fatal("net/http: serving needs Node's http module");
}

// Node's headers hold one byte in each character.

export function toWire(text: string): string {
  return text.replace(/[\x80-\uffff]+/g, (run) =>
    Array.from($.encode(run), (byte) => String.fromCharCode(byte)).join(""),
  );
}

export function fromWire(text: string): string {
  return text.replace(/[\x80-\xff]+/g, (run) => $.decode(Uint8Array.from(run, (unit) => unit.charCodeAt(0))));
}

export function wireLines(header: Header): [string, string][] {
  return linesOf(header).map(([key, value]) => [key, toWire(value.replace(notInHeaderValue, " "))]);
}

export function setHeaders(message: Outgoing, header: Header): void {
  const fields = new Map<string, [name: string, values: string[]]>();
  for (const [name, value] of wireLines(header)) {
    if (!fields.get(name.toLowerCase())?.[1].push(value)) fields.set(name.toLowerCase(), [name, [value]]);
  }
  for (const [name, values] of fields.values())
    message.setHeader(name, values.length === 1 ? values[0] : values);
}

function addRaw(header: Header, raw: string[]): Header {
  for (let i = 0; i < raw.length; i += 2) Header.Add(header, raw[i], fromWire(raw[i + 1]));
  return header;
}

/** The fields that requests and responses share. */
export interface Message {
  Proto: string;
  ProtoMajor: number;
  ProtoMinor: number;
  Header: Header;
  ContentLength: bigint;
  TransferEncoding: $.Slice<string>;
  Trailer: Header;
}

export function readMessage<M extends Message>(incoming: Incoming, message: M): M {
  const header = addRaw(new Map(), incoming.rawHeaders);
  message.Header = header;
  message.ProtoMajor = incoming.httpVersionMajor;
  message.ProtoMinor = incoming.httpVersionMinor;
  message.Proto = `HTTP/${message.ProtoMajor}.${message.ProtoMinor}`;
  message.ContentLength = contentLengthOf(header);
  if (header.delete("Transfer-Encoding")) {
    message.TransferEncoding = $.slice(["chunked"]);
    const declared = listOf(header, "Trailer").map(CanonicalHeaderKey);
    if (header.delete("Trailer")) message.Trailer = new Map(declared.map((key) => [key, $.nilSlice]));
    incoming.on("end", () => {
      if (incoming.rawTrailers.length > 0)
        message.Trailer = addRaw(
          $.isNil(message.Trailer) ? new Map() : message.Trailer,
          incoming.rawTrailers,
        );
    });
  }
  return message;
}

/** A connection as a stream. One that the program defines is driven by goroutines. */
export function streamOf(conn: Conn): Duplex {
  if (conn instanceof TCPConn) {
    conn.socket!.ref();
    return conn.socket!;
  }
  type Stream = Duplex & { push(data: Uint8Array | null): void };
  const { Duplex } = host().module<{ Duplex: new (options: object) => Stream }>("stream")!;
  const stream: Stream = new Duplex({
    read: (size: number) =>
      $.go(async () => {
        const buffer = new Uint8Array(size);
        let [n, err]: [number, $.error] = [0, null];
        while (n === 0 && err === null) [n, err] = await conn.Read($.bytes(buffer));
        if (n > 0) stream.push(buffer.subarray(0, n));
        else stream.push(null);
      }),
    write: (data: Uint8Array, _: unknown, done: (failure: Error | null) => void) =>
      $.go(() =>
        $.after(conn.Write($.bytes(new Uint8Array(data))), ([, err]) =>
          done(err && new Error("write failed")),
        ),
      ),
    final: (done: () => void) => $.go(() => $.after(conn.Close(), () => done())),
    destroy: (failure: unknown, done: (failure: unknown) => void) =>
      $.go(() => $.after(conn.Close(), () => done(failure))),
  });
  const nothing = (): void => {};
  return Object.assign(stream, { ref: nothing, unref: nothing, setKeepAlive: nothing, setTimeout: nothing });
}
