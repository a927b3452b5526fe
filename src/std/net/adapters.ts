// Network interfaces. Go for js/wasm lists none, and Node knows neither their flags, their indices nor their MTUs.
import * as $ from "../../runtime/index.ts";
import { signatures } from "../internal/signatures.ts";
import { type Addr, Addr$type } from "./interfaces.ts";
import { type HardwareAddr, HardwareAddr$type } from "./mac.ts";

export const FlagUp = 1;
export const FlagBroadcast = 2;
export const FlagLoopback = 4;
export const FlagPointToPoint = 8;
export const FlagMulticast = 16;
export const FlagRunning = 32;

const flagNames = ["up", "broadcast", "loopback", "pointtopoint", "multicast", "running"];

export type Flags = number;
export const Flags = {
  String: (f: Flags): string => flagNames.filter((_, bit) => ($.low32(f) >> bit) & 1).join("|") || "0",
};
export const Flags$type: $.Type<Flags> = /* @__PURE__ */ $.named("net.Flags", () => ({
  underlying: $.uint,
  methods: signatures("String", [], [$.string]),
  holder: Flags,
}));

export class Interface extends $.Struct {
  static $type: $.Type<Interface> = /* @__PURE__ */ $.struct("net.Interface", Interface, () => ({
    fields: { Index: $.int, MTU: $.int, Name: $.string, HardwareAddr: HardwareAddr$type, Flags: Flags$type },
    pointerMethods: signatures("Addrs", [], [Addr$type.slice, $.error]),
  }));

  Index: number;
  MTU: number;
  Name: string;
  HardwareAddr: HardwareAddr;
  Flags: Flags;

  constructor(init: Partial<Interface> = {}) {
    super();
    this.Index = init.Index ?? 0;
    this.MTU = init.MTU ?? 0;
    this.Name = init.Name ?? "";
    this.HardwareAddr = init.HardwareAddr ?? $.nilSlice;
    this.Flags = init.Flags ?? 0;
  }

  Addrs(): [$.Slice<Addr | null>, $.error] {
    return InterfaceAddrs();
  }
}

export function Interfaces(): [$.Slice<Interface>, $.error] {
  return [$.nilSlice, null];
}

export function InterfaceAddrs(): [$.Slice<Addr | null>, $.error] {
  return [$.nilSlice, null];
}
