import * as $ from "../../../runtime/index.ts";
import type { Emitter, NodeFailure } from "../node-streams.ts";
import { errno, systemCall } from "../../syscall/errno.ts";
import { type Address, Endpoint, type Option } from "./endpoint.ts";

interface Peer {
  address: string;
  port: number;
}

type Sent = (failure: NodeFailure | null) => void;

/** The part of node:dgram's socket that is used. */
export interface Datagrams extends Emitter {
  bind(options: Peer, done: () => void): void;
  connect(port: number, address: string, done: (failure?: NodeFailure) => void): void;
  address(): Peer;
  remoteAddress(): Peer;
  send(data: Uint8Array, ...rest: [Sent] | [port: number, address: string, Sent]): void;
  setBroadcast(on: boolean): void;
  setMulticastLoopback(on: boolean): void;
  setRecvBufferSize(size: number): void;
  setSendBufferSize(size: number): void;
  addMembership(group: string): void;
  close(): void;
  ref(): void;
  unref(): void;
}

/** Node reads eagerly, so this stands for the system's limit, beyond which packets are lost. */
const MOST_WAITING = 4096;

/** A UDP socket. */
export class Packets extends Endpoint {
  protected readonly handle: Datagrams;
  private readonly arrived: [Uint8Array, Peer][] = [];
  /** Such as a refusal by the peer. It is reported once. */
  private failure: $.error = null;

  constructor(socket: Datagrams, [address, port]: Address, [peerHost, peerPort]: Address) {
    super();
    this.handle = socket;
    socket.unref();
    socket.on("message", (data: Uint8Array, from: Peer) => {
      if (this.arrived.length < MOST_WAITING) this.arrived.push([data, from]);
      this.changed.notify();
    });
    socket.on("error", ({ code = "EIO" }: NodeFailure) => {
      this.failure = errno(code);
      this.opened("bind", code);
    });
    socket.bind({ address, port }, () => {
      socket.setBroadcast(true);
      if (peerHost === "") return this.opened("bind");
      const [, refused] = systemCall(() =>
        socket.connect(peerPort, peerHost, (failure) => this.opened("connect", failure?.code)),
      );
      if (refused) this.opened("connect", "EINVAL");
    });
  }

  localAddress(): Address {
    const { address, port } = this.handle.address();
    return [address, port];
  }

  override remoteAddress(): Address {
    const { address, port } = this.handle.remoteAddress();
    return [address, port];
  }

  *receive(p: $.Slice<number>): $.Task<[size: number, ...Address, $.error]> {
    const err = yield* this.until(() => this.arrived.length > 0 || this.failure !== null, "readDeadline");
    if (err !== null) return [0, "", 0, err];
    const { failure } = this;
    this.failure = null;
    if (failure !== null) return [0, "", 0, failure];
    const [data, { address, port }] = this.arrived.shift()!;
    $.view(p).set(data.subarray(0, p.length));
    return [data.length, address, port, null];
  }

  *send(p: $.Slice<number>, [address, port]: Address): $.Task<$.error> {
    const late = yield* this.until(() => true, "writeDeadline");
    if (late !== null) return late;
    let outcome: $.error | undefined;
    const sent: Sent = (failure) => {
      outcome = failure && errno(failure.code ?? "EIO");
      this.changed.notify();
    };
    const data = $.view(p).slice();
    const [, refused] = systemCall(() =>
      address === "" ? this.handle.send(data, sent) : this.handle.send(data, port, address, sent),
    );
    return refused ?? (yield* this.until(() => outcome !== undefined, "writeDeadline")) ?? outcome!;
  }

  join(group: string): $.error {
    return systemCall(() => this.handle.addMembership(group))[1];
  }

  override set(option: Option, value: number): $.error {
    if (option === "readBuffer") return systemCall(() => this.handle.setRecvBufferSize(value))[1];
    if (option === "writeBuffer") return systemCall(() => this.handle.setSendBufferSize(value))[1];
    if (option === "multicastLoopback")
      return systemCall(() => this.handle.setMulticastLoopback(value !== 0))[1];
    return super.set(option, value);
  }

  protected release(): void {
    this.handle.close();
  }
}
