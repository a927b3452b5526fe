import * as $ from "../../runtime/index.ts";
import { type Signatures, signatures, transfers } from "../internal/signatures.ts";
import { Time } from "../time/time.ts";

export interface Addr {
  Network(): string;
  String(): string;
}
export const Addr$type: $.Type<Addr | null> = /* @__PURE__ */ $.named("net.Addr", () => ({
  underlying: $.interfaceOf(signatures("Network String", [], [$.string])),
}));

export interface Conn {
  Read(b: $.Slice<number>): [n: number, err: $.error];
  Write(b: $.Slice<number>): [n: number, err: $.error];
  Close(): $.error;
  LocalAddr(): Addr | null;
  RemoteAddr(): Addr | null;
  SetDeadline(t: Time): $.error;
  SetReadDeadline(t: Time): $.error;
  SetWriteDeadline(t: Time): $.error;
}
export const Conn$type: $.Type<Conn | null> = /* @__PURE__ */ $.named("net.Conn", () => ({
  underlying: $.interfaceOf(connMethods()),
}));

export function connMethods(): Signatures {
  return {
    ...transfers("Read Write"),
    ...signatures("Close", [], [$.error]),
    ...signatures("LocalAddr RemoteAddr", [], [Addr$type]),
    ...signatures("SetDeadline SetReadDeadline SetWriteDeadline", [Time.$type], [$.error]),
  };
}

export interface Listener {
  Accept(): [Conn | null, $.error];
  Close(): $.error;
  Addr(): Addr | null;
}
export const Listener$type: $.Type<Listener | null> = /* @__PURE__ */ $.named("net.Listener", () => ({
  underlying: $.interfaceOf(listenerMethods()),
}));

export function listenerMethods(): Signatures {
  return {
    ...signatures("Accept", [], [Conn$type, $.error]),
    ...signatures("Addr", [], [Addr$type]),
    ...signatures("Close", [], [$.error]),
  };
}
