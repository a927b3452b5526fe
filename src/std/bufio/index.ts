export * from "./errors.ts";
export { NewReadWriter, ReadWriter } from "./read-writer.ts";
export { NewReader, NewReaderSize, Reader } from "./reader.ts";
export { MaxScanTokenSize, NewScanner, Scanner } from "./scanner.ts";
export * from "./split.ts";
export { NewWriter, NewWriterSize, Writer } from "./writer.ts";
