import * as $ from "../../runtime/index.ts";
import { DecodeString, EncodeToString } from "../encoding/hex/digits.ts";
import { signatures } from "../internal/signatures.ts";
import { AddrError } from "./errors.ts";

export type HardwareAddr = $.Slice<number>;
export const HardwareAddr = {
  String: (a: HardwareAddr): string => EncodeToString(a).replace(/..(?!$)/g, "$&:"),
};
export const HardwareAddr$type: $.Type<HardwareAddr> = /* @__PURE__ */ $.named("net.HardwareAddr", () => ({
  underlying: $.byte.slice,
  methods: signatures("String", [], [$.string]),
  holder: HardwareAddr,
}));

export function ParseMAC(s: string): [hw: HardwareAddr, err: $.error] {
  const [bytes, err] = DecodeString(s.replace(/[-:.]/g, ""));
  const isGrouped = /^(?:\w\w([-:])(?:\w\w\1)+\w\w|(?:\w{4}\.)+\w{4}|\w+)$/.test(s);
  if (err === null && isGrouped && [6, 8, 20].includes(bytes.length)) return [bytes, null];
  return [$.nilSlice, new AddrError({ Err: "invalid MAC address", Addr: s })];
}
