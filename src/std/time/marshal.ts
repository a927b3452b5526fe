import * as $ from "../../runtime/index.ts";
import { isSince } from "../../runtime/release.ts";
import * as errors from "../errors/error-string.ts";
import { Parse, timeOf } from "./construct.ts";
import { RFC3339, RFC3339Nano } from "./layout.ts";
import { FixedZone, UTC } from "./location.ts";
import type { Time } from "./time.ts";

type Bytes = $.Slice<number>;

// The binary form: a version, seconds (8 bytes), nanoseconds (4), the offset's minutes (2) and, in
// version 2 only, its seconds (1).
const sizeBeforeVersion = 14;
const utcMinutes = -1;

export function appendBinary(t: Time, b: Bytes): [Bytes, $.error] {
  const [, offset] = t.Zone();
  const minutes = Math.trunc(offset / 60);
  if (minutes < -32768 || minutes > 32767 || minutes === utcMinutes) {
    return [b, errors.New("Time.MarshalBinary: unexpected zone offset")];
  }
  const version = offset % 60 === 0 ? 1 : 2;
  const view = new DataView(new ArrayBuffer(sizeBeforeVersion + version));
  view.setUint8(0, version);
  view.setBigInt64(1, BigInt(t.seconds));
  view.setInt32(9, t.nanoseconds);
  view.setInt16(13, t.Location() === UTC ? utcMinutes : minutes);
  if (version === 2) view.setInt8(15, offset % 60);
  return [b.appendAll($.bytes(new Uint8Array(view.buffer)), $.byte), null];
}

export function unmarshalBinary(t: Time, data: Bytes): $.error {
  const fail = (problem: string): $.error => errors.New(`Time.UnmarshalBinary: ${problem}`);
  if (data.length === 0) return fail("no data");
  const version = data.at(0);
  if (version !== 1 && version !== 2) return fail("unsupported version");
  if (data.length !== sizeBeforeVersion + version) return fail("invalid length");
  const view = new DataView($.view(data).slice().buffer);
  const seconds = version === 1 ? 0 : isSince(27) ? view.getInt8(15) : view.getUint8(15);
  const offset = view.getInt16(13) * 60 + seconds;
  t.assign(timeOf(view.getBigInt64(1), view.getInt32(9), null));
  if (offset !== utcMinutes * 60)
    t.assign(t.Local().Zone()[1] === offset ? t.Local() : t.In(FixedZone("", offset)));
  return null;
}

export function appendText(t: Time, b: Bytes, method: string, quote = ""): [Bytes, $.error] {
  const text = t.Format(RFC3339Nano);
  let problem = "";
  if (!/^\d{4}-/.test(text)) problem = "year outside of range [0,9999]";
  else if (!/(?:Z|[-+](?:[01]\d|2[0-3]):\d\d)$/.test(text)) problem = "timezone hour outside of range [0,23]";
  if (problem) return [$.nilSlice, errors.New(`Time.${method}: ${problem}`)];
  return [$.appendString(b, quote + text + quote), null];
}

export function unmarshalText(t: Time, text: string): $.error {
  const [parsed, err] = Parse(RFC3339, text);
  t.assign(parsed);
  return err;
}

export function unmarshalJSON(t: Time, text: string): $.error {
  if (text === "null") return null;
  if (!/^".*"$/s.test(text)) return errors.New("Time.UnmarshalJSON: input is not a JSON string");
  return unmarshalText(t, text.slice(1, -1));
}
