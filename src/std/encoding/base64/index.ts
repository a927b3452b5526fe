export {
  CorruptInputError,
  CorruptInputError$type,
  Encoding,
  NewEncoding,
  NoPadding,
  RawStdEncoding,
  RawURLEncoding,
  StdEncoding,
  StdPadding,
  URLEncoding,
} from "./encoding.ts";
export { NewDecoder, NewEncoder } from "./streams.ts";
