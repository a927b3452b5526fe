export {
  AppendDecode,
  AppendEncode,
  Decode,
  DecodedLen,
  DecodeString,
  Encode,
  EncodedLen,
  EncodeToString,
  ErrLength,
  InvalidByteError,
  InvalidByteError$type,
} from "./digits.ts";
export { Dump, Dumper } from "./dump.ts";
export { NewDecoder, NewEncoder } from "./streams.ts";
