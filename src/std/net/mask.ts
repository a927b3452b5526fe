import * as $ from "../../runtime/index.ts";
import { EncodeToString } from "../encoding/hex/digits.ts";
import { signatures } from "../internal/signatures.ts";

export type IPMask = $.Slice<number>;
export const IPMask = {
  Size(m: IPMask): [ones: number, bits: number] {
    const bits = Array.from(m, (byte) => byte.toString(2).padStart(8, "0")).join("");
    return bits.includes("01") ? [0, 0] : [bits.lastIndexOf("1") + 1, bits.length];
  },

  String: (m: IPMask): string => EncodeToString(m) || "<nil>",
};
export const IPMask$type: $.Type<IPMask> = /* @__PURE__ */ $.named("net.IPMask", () => ({
  underlying: $.byte.slice,
  methods: { ...signatures("Size", [], [$.int, $.int]), ...signatures("String", [], [$.string]) },
  holder: IPMask,
}));

export function IPv4Mask(a: number, b: number, c: number, d: number): IPMask {
  return $.bytes([a, b, c, d]);
}

export function CIDRMask(ones: number, bits: number): IPMask {
  if ((bits !== 32 && bits !== 128) || ones < 0 || ones > bits) return $.nilSlice;
  return $.bytes(
    Uint8Array.from({ length: bits / 8 }, (_, i) => 0xff00 >> Math.min(Math.max(ones - 8 * i, 0), 8)),
  );
}
