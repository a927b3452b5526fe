import * as $ from "../../runtime/index.ts";
import { type Signatures, signatures } from "../internal/signatures.ts";

export type Visitor<T> = ((fd: number) => $.Awaitable<T>) | null;

export interface RawConn {
  Control(f: Visitor<void>): $.error;
  Read(f: Visitor<boolean>): $.error;
  Write(f: Visitor<boolean>): $.error;
}

export function rawConnMethods(): Signatures {
  return {
    ...signatures("Control", [$.funcOf([$.uintptr], [])], [$.error]),
    ...signatures("Read Write", [$.funcOf([$.uintptr], [$.bool])], [$.error]),
  };
}

export const RawConn$type: $.Type<RawConn | null> = /* @__PURE__ */ $.named("syscall.RawConn", () => ({
  underlying: $.interfaceOf(rawConnMethods()),
}));

export interface Conn {
  SyscallConn(): [RawConn | null, $.error];
}

export const Conn$type: $.Type<Conn | null> = /* @__PURE__ */ $.named("syscall.Conn", () => ({
  underlying: $.interfaceOf(signatures("SyscallConn", [], [RawConn$type, $.error])),
}));
