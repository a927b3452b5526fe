// These stand for the types of mime/multipart, which a bundled package cannot mention.

import * as $ from "../../../runtime/index.ts";
import * as bytes from "../../bytes/index.ts";
import { type Signatures, signatures, transfers } from "../../internal/signatures.ts";
import { Header, Header$type } from "./header.ts";

type Bytes = $.Slice<number>;

export interface uploadedFile {
  Read(p: Bytes): [n: number, err: $.error];
  ReadAt(p: Bytes, off: bigint): [n: number, err: $.error];
  Seek(offset: bigint, whence: number): [bigint, $.error];
  Close(): $.error;
}
export const uploadedFile$type: $.Type<uploadedFile | null> = /* @__PURE__ */ $.named(
  "mime/multipart.File",
  () => ({ underlying: $.interfaceOf(fileMethods()) }),
);

function fileMethods(): Signatures {
  return {
    ...signatures("Close", [], [$.error]),
    ...transfers("Read"),
    ...signatures("ReadAt", [$.byte.slice, $.int64], [$.int, $.error]),
    ...signatures("Seek", [$.int64, $.int], [$.int64, $.error]),
  };
}

class UploadReader extends $.Struct {
  static $type: $.Type<UploadReader> = /* @__PURE__ */ $.struct(
    "mime/multipart.sectionReadCloser",
    UploadReader,
    () => ({ fields: {}, pointerMethods: fileMethods() }),
  );

  declare reader: bytes.Reader;

  Read(p: Bytes): [n: number, err: $.error] {
    return this.reader.Read(p);
  }
  ReadAt(p: Bytes, off: bigint): [n: number, err: $.error] {
    return this.reader.ReadAt(p, off);
  }
  Seek(offset: bigint, whence: number): [bigint, $.error] {
    return this.reader.Seek(offset, whence);
  }
  Close(): $.error {
    return null;
  }
}

export class fileHeader extends $.Struct {
  static $type: $.Type<fileHeader> = /* @__PURE__ */ $.struct(
    "mime/multipart.FileHeader",
    fileHeader,
    () => ({
      fields: { Filename: $.string, Header: Header$type, Size: $.int64, content: $.byte.slice },
      pointerMethods: signatures("Open", [], [uploadedFile$type, $.error]),
    }),
  );

  Filename: string;
  Header: Header;
  Size: bigint;
  content: Bytes;

  constructor(init: Partial<fileHeader> = {}) {
    super();
    this.Filename = init.Filename ?? "";
    this.Header = init.Header ?? $.nilMap;
    this.Size = init.Size ?? 0n;
    this.content = init.content ?? $.nilSlice;
  }

  Open(): [uploadedFile | null, $.error] {
    return [Object.assign(new UploadReader(), { reader: bytes.NewReader(this.content) }), null];
  }
}

export class multipartForm extends $.Struct {
  static $type: $.Type<multipartForm> = /* @__PURE__ */ $.struct(
    "mime/multipart.Form",
    multipartForm,
    () => ({
      fields: {
        Value: $.mapOf($.string, $.string.slice),
        File: $.mapOf($.string, fileHeader.$type.ptr.slice),
      },
      pointerMethods: signatures("RemoveAll", [], [$.error]),
    }),
  );

  Value: Map<string, $.Slice<string>>;
  File: Map<string, $.Slice<fileHeader | null>>;

  constructor(init: Partial<multipartForm> = {}) {
    super();
    this.Value = init.Value ?? $.nilMap;
    this.File = init.File ?? $.nilMap;
  }

  /** Every file is held in memory. */
  RemoveAll(): $.error {
    return null;
  }
}

export function cloneForm({ Value, File }: multipartForm): multipartForm {
  const cloneFile = (file: fileHeader | null): fileHeader | null =>
    file && new fileHeader({ ...file, Header: Header.Clone(file.Header) });
  const files = new Map(Array.from(File, ([key, list]) => [key, $.slice(Array.from(list, cloneFile))]));
  return new multipartForm({ Value: Header.Clone(Value), File: $.isNil(File) ? File : files });
}
