// The functions of shims/internal/sockets.
import { host } from "../../../runtime/host.ts";
import * as $ from "../../../runtime/index.ts";
import { type NodeFailure, nodeNet } from "../node-streams.ts";
import { ErrClosed } from "../../io/fs/errors.ts";
import { anchored } from "../../os/working-directory.ts";
import { type Address, type Endpoint, OPTIONS, UNIX } from "./endpoint.ts";
import { type Datagrams, Packets } from "./packets.ts";
import { Listener, Stream } from "./stream.ts";

type Bytes = $.Slice<number>;
type Count = [n: number, err: $.error];

interface DnsModule {
  lookup(
    name: string,
    options: { all: true },
    done: (failure: NodeFailure | null, found?: { address: string }[]) => void,
  ): void;
}

const endpoints = /* @__PURE__ */ new Map<number, Endpoint>();
let lastSocket = 0;

function add(endpoint: Endpoint): number {
  endpoints.set(++lastSocket, endpoint);
  return lastSocket;
}

function find<E extends Endpoint>(s: number): E | undefined {
  return endpoints.get(s) as E | undefined;
}

function change<E extends Endpoint>(s: number, act: (endpoint: E) => $.error | void): $.error {
  const endpoint = find<E>(s);
  return endpoint ? (act(endpoint) ?? null) : ErrClosed;
}

/** Go writes an abstract socket's name with "@", and Node with a zero byte. */
function socketPath(name: string): string {
  return name.startsWith("@") ? `\0${name.slice(1)}` : anchored(name);
}

export function Available(): boolean {
  return nodeNet() !== undefined;
}

export function NewListener(address: string, port: number, ipv6Only: boolean): number {
  const server = nodeNet()!.createServer({ allowHalfOpen: true });
  const listener = new Listener(server);
  server.listen(
    port === UNIX ? { path: socketPath(address) } : { host: address || undefined, port, ipv6Only },
  );
  return add(listener);
}

export function NewStream(localHost: string, localPort: number, address: string, port: number): number {
  const ends =
    port === UNIX
      ? { path: socketPath(address) }
      : { host: address, port, localAddress: localHost || undefined, localPort: localPort || undefined };
  return add(new Stream(nodeNet()!.connect({ ...ends, allowHalfOpen: true }), true));
}

export function NewPackets(
  ipv6: boolean,
  ipv6Only: boolean,
  shared: boolean,
  localHost: string,
  localPort: number,
  address: string,
  port: number,
): number {
  const dgram = host().module<{ createSocket(options: object): Datagrams }>("dgram")!;
  const socket = dgram.createSocket({ type: ipv6 ? "udp6" : "udp4", ipv6Only, reuseAddr: shared });
  return add(new Packets(socket, [localHost, localPort], [address, port]));
}

export function Ready(s: number): [call: string, err: $.error] {
  const endpoint = find(s);
  return endpoint ? $.drive(endpoint.ready()) : ["", ErrClosed];
}

export function LocalAddress(s: number): Address {
  return find(s)!.localAddress();
}

export function RemoteAddress(s: number): Address {
  return find(s)!.remoteAddress();
}

export function Accept(s: number): [socket: number, err: $.error] {
  const listener = find<Listener>(s);
  if (!listener) return [0, ErrClosed];
  return $.after($.drive(listener.accept()), ([stream, err]) => [stream ? add(stream) : 0, err]);
}

export function Read(s: number, p: Bytes): Count {
  const stream = find<Stream>(s);
  return stream ? $.drive(stream.read(p)) : [0, ErrClosed];
}

export function Write(s: number, p: Bytes): Count {
  const stream = find<Stream>(s);
  return stream ? $.drive(stream.write(p)) : [0, ErrClosed];
}

export function Receive(s: number, p: Bytes): [size: number, ...Address, $.error] {
  const packets = find<Packets>(s);
  return packets ? $.drive(packets.receive(p)) : [0, "", 0, ErrClosed];
}

export function Send(s: number, p: Bytes, address: string, port: number): $.error {
  return change<Packets>(s, (packets) => $.drive(packets.send(p, [address, port])));
}

export function SetDeadline(s: number, reading: boolean, writing: boolean, milliseconds: number): $.error {
  return change(s, (endpoint) => {
    const deadline = performance.now() + milliseconds;
    if (reading) endpoint.readDeadline = deadline;
    if (writing) endpoint.writeDeadline = deadline;
    endpoint.changed.notify();
  });
}

export function Set(s: number, option: number, value: number): $.error {
  return change(s, (endpoint) => endpoint.set(OPTIONS[option], Number(value)));
}

export function JoinGroup(s: number, group: string): $.error {
  return change<Packets>(s, (packets) => packets.join(group));
}

export function Shutdown(s: number, writing: boolean): $.error {
  return change<Stream>(s, (stream) => stream.shutdown(writing));
}

export function Close(s: number): $.error {
  return change(s, (endpoint) => {
    endpoints.delete(s);
    endpoint.close();
  });
}

export function Lookup(name: string): $.Awaitable<[addresses: $.Slice<string>, isNotFound: boolean]> {
  const dns = host().module<DnsModule>("dns");
  if (!dns) return [$.nilSlice, true];
  return $.park((wake) =>
    dns.lookup(name, { all: true }, (failure, found = []) =>
      wake([$.slice(found.map(({ address }) => address)), failure?.code === "ENOTFOUND"]),
    ),
  );
}
