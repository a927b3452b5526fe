import * as $ from "../../runtime/index.ts";
import { Reader$type, Writer$type } from "./interfaces.ts";

export type IoMethod =
  | "Read"
  | "Write"
  | "ReadAt"
  | "WriteAt"
  | "ReadFrom"
  | "WriteTo"
  | "Seek"
  | "Close"
  | "Flush"
  | "ReadByte"
  | "WriteByte"
  | "UnreadByte"
  | "ReadRune"
  | "WriteRune"
  | "UnreadRune"
  | "WriteString";

/** The usual signatures of these methods, for a type descriptor. */
export function ioMethods(...names: IoMethod[]): Record<string, $.Type> {
  return Object.fromEntries(names.map((name) => [name, signature(name)]));
}

function signature(name: IoMethod): $.Type {
  switch (name) {
    case "Read":
    case "Write":
      return $.funcOf([$.byte.slice], [$.int, $.error]);
    case "ReadAt":
    case "WriteAt":
      return $.funcOf([$.byte.slice, $.int64], [$.int, $.error]);
    case "ReadFrom":
      return $.funcOf([Reader$type], [$.int64, $.error]);
    case "WriteTo":
      return $.funcOf([Writer$type], [$.int64, $.error]);
    case "Seek":
      return $.funcOf([$.int64, $.int], [$.int64, $.error]);
    case "ReadByte":
      return $.funcOf([], [$.byte, $.error]);
    case "WriteByte":
      return $.funcOf([$.byte], [$.error]);
    case "ReadRune":
      return $.funcOf([], [$.rune, $.int, $.error]);
    case "WriteRune":
      return $.funcOf([$.rune], [$.int, $.error]);
    case "WriteString":
      return $.funcOf([$.string], [$.int, $.error]);
    case "Close":
    case "Flush":
    case "UnreadByte":
    case "UnreadRune":
      return $.funcOf([], [$.error]);
  }
}
