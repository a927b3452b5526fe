import * as $ from "../../runtime/index.ts";
import { File } from "./file.ts";
import { Stream } from "./stream.ts";

/** For the library's own use: a File that keeps what is written to it, and a function that gives that text. */
export function collectingFile(name: string): [file: File, collected: () => string] {
  let bytes = $.makeSlice($.byte, 0);
  const stream = new Stream();
  stream.write = (data) => {
    bytes = typeof data === "string" ? $.appendString(bytes, data) : bytes.appendAll($.bytes(data), $.byte);
    return undefined;
  };
  return [new File({ name, stream }), () => $.fromBytes(bytes)];
}
