import { host as platform } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import * as errors from "../errors/error-string.ts";
import type { NodeFailure } from "../internal/node-streams.ts";
import { IPAddr, type TCPAddr, tcpAddr, UDPAddr, UnixAddr } from "./addresses.ts";
import { AddrError, DNSError, UnknownNetworkError$type } from "./errors.ts";
import { SplitHostPort } from "./host-port.ts";
import { IP, IP$type } from "./ip.ts";

interface DnsModule {
  lookup(
    name: string,
    options: { all: true },
    done: (failure: NodeFailure | null, found?: { address: string }[]) => void,
  ): void;
}

const services: Record<string, number> = {
  domain: 53,
  ftp: 21,
  ftps: 990,
  gopher: 70,
  http: 80,
  https: 443,
  imap2: 143,
  imap3: 220,
  imaps: 993,
  pop3: 110,
  pop3s: 995,
  smtp: 25,
  ssh: 22,
  submissions: 465,
  telnet: 23,
};

const udpServices: Record<string, number> = { domain: 53 };

export function checkNetwork(network: string): $.error {
  if (/^tcp[46]?$/.test(network)) return null;
  if (/^(?:udp[46]?|ip[46]?(?::.*)?|unix(?:gram|packet)?)$/.test(network))
    return errors.New("go2ts bundles only TCP; --tags gonet compiles all of package net");
  return UnknownNetworkError$type.box(network);
}

export function isDomainName(name: string): boolean {
  return /^[\w\-.]+$/.test(name) && !/^[\d.]+$/.test(name);
}

export function lookupFailure(Name: string, IsNotFound: boolean): DNSError {
  const Err = IsNotFound ? "no such host" : "server misbehaving";
  return new DNSError({ Name, Err, IsNotFound, IsTemporary: !IsNotFound });
}

function* lookup(name: string): $.Task<[string[], $.error]> {
  if (!tcpAddr(name).IP.isNil) return [[name], null];
  const failed = (isNotFound: boolean): [string[], $.error] => [[], lookupFailure(name, isNotFound)];
  const dns = platform().module<DnsModule>("dns");
  if (!dns || !isDomainName(name)) return failed(true);
  return yield* $.wait(
    $.park<[string[], $.error]>((wake) =>
      dns.lookup(name, { all: true }, (failure, found = []) =>
        wake(failure ? failed(failure.code === "ENOTFOUND") : [found.map(({ address }) => address), null]),
      ),
    ),
  );
}

function portOf(network: string, service: string): [number, $.error] {
  if (/^[-+]?\d*$/.test(service)) {
    const port = Number(service) || 0;
    return [port, port < 0 || port > 0xffff ? new AddrError({ Err: "invalid port", Addr: service }) : null];
  }
  const known = network.startsWith("udp") ? udpServices : services;
  if (Object.hasOwn(known, service.toLowerCase())) return [known[service.toLowerCase()], null];
  return [0, new DNSError({ Err: "unknown port", Name: `${network}/${service}`, IsNotFound: true })];
}

type Resolved = [TCPAddr[], $.error];

/** The addresses of a host that suit the network, those of IPv4 first. */
function* resolveHost(network: string, host: string, port: number): $.Task<Resolved> {
  if (host === "") return [[tcpAddr("", port)], null];
  const [hosts, notFound] = yield* lookup(host);
  const all = hosts.map((found) => tcpAddr(found, port));
  const v4 = all.filter((candidate) => !IP.To4(candidate.IP).isNil);
  const v6 = all.filter((candidate) => !v4.includes(candidate));
  const suitable = network.endsWith("4") ? v4 : network.endsWith("6") ? v6 : [...v4, ...v6];
  return [
    suitable,
    notFound ??
      (suitable.length > 0 ? null : new AddrError({ Err: "no suitable address found", Addr: host })),
  ];
}

function* resolveHostPort(network: string, address: string): $.Task<Resolved> {
  const [host, service, malformed] = address === "" ? ["", "", null] : SplitHostPort(address);
  const [port, badPort] = portOf(network, service);
  const err = malformed ?? badPort;
  return err === null ? yield* resolveHost(network, host, port) : [[], err];
}

/** The addresses that "host:port" may mean, to dial or listen on. */
export function* resolve(network: string, address: string): $.Task<Resolved> {
  const err = checkNetwork(network);
  return err === null ? yield* resolveHostPort(network, address) : [[], err];
}

function firstOf<T>(task: $.Task<Resolved>, make: (found: TCPAddr) => T): [T | null, $.error] {
  return $.after($.drive(task), ([[found], err]) => [found ? make(found) : null, err]);
}

function unknown(network: string): [null, $.error] {
  return [null, UnknownNetworkError$type.box(network)];
}

export function ResolveTCPAddr(network: string, address: string): [TCPAddr | null, $.error] {
  if (!/^(?:tcp[46]?)?$/.test(network)) return unknown(network);
  return firstOf(resolveHostPort(network || "tcp", address), (found) => found);
}

export function ResolveUDPAddr(network: string, address: string): [UDPAddr | null, $.error] {
  if (!/^(?:udp[46]?)?$/.test(network)) return unknown(network);
  return firstOf(resolveHostPort(network || "udp", address), (found) => new UDPAddr(found));
}

export function ResolveIPAddr(network: string, address: string): [IPAddr | null, $.error] {
  if (!/^(?:ip[46]?(?::.+)?)?$/.test(network)) return unknown(network);
  return firstOf(resolveHost(network.split(":")[0], address, 0), (found) => new IPAddr(found));
}

export function ResolveUnixAddr(network: string, address: string): [UnixAddr | null, $.error] {
  if (!/^unix(?:gram|packet)?$/.test(network)) return unknown(network);
  return [new UnixAddr({ Name: address, Net: network }), null];
}

export function LookupHost(host: string): [addrs: $.Slice<string>, err: $.error] {
  return $.after($.drive(lookup(host)), ([found, err]) => [err ? $.nilSlice : $.slice(found), err]);
}

export function LookupIP(host: string): [$.Slice<IP>, $.error] {
  return $.after($.drive(lookup(host)), ([found, err]) => [
    err
      ? $.nilSlice
      : $.slice(
          found.map((text) => tcpAddr(text).IP),
          IP$type,
        ),
    err,
  ]);
}
