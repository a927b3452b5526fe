import * as $ from "../../../runtime/index.ts";
import { isSince, perRelease } from "../../../runtime/release.ts";
import * as errors from "../../errors/error-string.ts";
import { signatures } from "../../internal/signatures.ts";
import * as strconv from "../../strconv/index.ts";

type Bytes = $.Slice<number>;

export interface Marshaler {
  MarshalJSON(): [Bytes, $.error];
}
export const Marshaler$type: $.Type<Marshaler | null> = /* @__PURE__ */ $.named(
  "encoding/json.Marshaler",
  () => ({
    underlying: $.interfaceOf(signatures("MarshalJSON", [], [$.byte.slice, $.error])),
  }),
);

export interface Unmarshaler {
  UnmarshalJSON(data: Bytes): $.error;
}
export const Unmarshaler$type: $.Type<Unmarshaler | null> = /* @__PURE__ */ $.named(
  "encoding/json.Unmarshaler",
  () => ({
    underlying: $.interfaceOf(signatures("UnmarshalJSON", [$.byte.slice], [$.error])),
  }),
);

export type Number = string;
export const Number = {
  String: (n: string): string => n,
  Float64: (n: string): [number, $.error] => strconv.ParseFloat(n, 64),
  Int64: (n: string): [bigint, $.error] => strconv.ParseInt(n, 10, 64),
};
export const Number$type: $.Type<string> = /* @__PURE__ */ $.named("encoding/json.Number", () => ({
  underlying: $.string,
  methods: {
    ...signatures("Float64", [], [$.float64, $.error]),
    ...signatures("Int64", [], [$.int64, $.error]),
    ...signatures("String", [], [$.string]),
  },
  holder: Number,
}));

export type RawMessage = Bytes;
export const RawMessage = {
  MarshalJSON: (m: RawMessage): [Bytes, $.error] => [m.isNil ? $.toBytes("null") : m, null],

  String: (m: RawMessage): string => (m.isNil ? "null" : $.fromBytes(m)),

  UnmarshalJSON(m: $.Ref<RawMessage> | null, data: Bytes): $.error {
    if (m === null) return errors.New(`${RawMessage$type.toString()}: UnmarshalJSON on nil pointer`);
    m.value = m.value.slice(0, 0).appendAll(data, $.byte);
    return null;
  },
};
export let RawMessage$type: $.Type<RawMessage> = /* @__PURE__ */ perRelease(
  describeRawMessage,
  (type) => (RawMessage$type = type),
);

/** From Go 1.27 it is an alias. */
function describeRawMessage(): $.Type<RawMessage> {
  return $.named(isSince(27) ? "encoding/json/jsontext.Value" : "encoding/json.RawMessage", () => ({
    underlying: $.byte.slice,
    methods: {
      ...signatures("MarshalJSON", [], [$.byte.slice, $.error]),
      ...(isSince(27) && signatures("String", [], [$.string])),
    },
    pointerMethods: signatures("UnmarshalJSON", [$.byte.slice], [$.error]),
    holder: RawMessage,
  }));
}

export type Token = unknown;
export const Token$type: $.Type<Token> = /* @__PURE__ */ $.named("encoding/json.Token", () => ({
  underlying: $.any,
}));

export type Delim = number;
export const Delim = {
  String: (d: Delim): string => $.fromRune(d),
};
export const Delim$type: $.Type<Delim> = /* @__PURE__ */ $.named("encoding/json.Delim", () => ({
  underlying: $.rune,
  methods: signatures("String", [], [$.string]),
  holder: Delim,
}));
