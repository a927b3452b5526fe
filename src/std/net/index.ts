export * from "./adapters.ts";
export { IPAddr, TCPAddr, UDPAddr, UnixAddr } from "./addresses.ts";
export * from "./buffers.ts";
export { TCPConn } from "./connection.ts";
export { Dial, Dialer, DialTCP, DialTimeout } from "./dial.ts";
export {
  AddrError,
  DNSError,
  type Error,
  Error$type,
  InvalidAddrError,
  InvalidAddrError$type,
  OpError,
  ParseError,
  UnknownNetworkError,
  UnknownNetworkError$type,
} from "./errors.ts";
export * from "./host-port.ts";
export { type Addr, Addr$type, type Conn, Conn$type, type Listener, Listener$type } from "./interfaces.ts";
export { ErrClosed } from "./interruption.ts";
export * from "./ip.ts";
export * from "./listener.ts";
export * from "./mac.ts";
export * from "./mail-exchangers.ts";
export * from "./mask.ts";
export * from "./pipe.ts";
export {
  LookupHost,
  LookupIP,
  ResolveIPAddr,
  ResolveTCPAddr,
  ResolveUDPAddr,
  ResolveUnixAddr,
} from "./resolve.ts";
export * from "./subnet.ts";
