import * as $ from "../../runtime/index.ts";
import { EOF } from "./errors.ts";
import { Reader$type, Writer$type, WriterTo$type } from "./interfaces.ts";
import type { ReadCloser, Reader, Writer, WriterTo } from "./interfaces.ts";
import { ioMethods } from "./methods.ts";

type Count = [n: number, err: $.error];

class discard extends $.Struct {
  static $type: $.Type<discard> = /* @__PURE__ */ $.struct("io.discard", discard, () => ({
    fields: {},
    methods: ioMethods("Write", "WriteString", "ReadFrom"),
  }));

  Write(p: $.Slice<number>): Count {
    return [p.length, null];
  }

  WriteString(s: string): Count {
    return [$.len(s), null];
  }

  ReadFrom(r: Reader | null): [n: bigint, err: $.error] {
    const buffer = $.makeSlice($.byte, 8192);
    return $.drive(function* (): $.Task<[bigint, $.error]> {
      for (let total = 0; ;) {
        const [n, err] = yield* $.wait(r!.Read(buffer));
        total += n;
        if (err !== null) return [BigInt(total), err === EOF ? null : err];
      }
    });
  }
}

export const Discard: Writer = /* @__PURE__ */ (() => discard.$type.box<Writer>(new discard()))();

class nopCloser extends $.Struct {
  static $type: $.Type<nopCloser> = /* @__PURE__ */ $.struct("io.nopCloser", nopCloser, () => ({
    fields: { Reader: $.member(Reader$type, { embedded: true }) },
    methods: ioMethods("Read", "Close"),
  }));

  Reader: Reader | null = null;

  Read(p: $.Slice<number>): Count {
    return this.Reader!.Read(p);
  }

  Close(): $.error {
    return null;
  }
}

class nopCloserWriterTo extends nopCloser {
  static override $type: $.Type<nopCloser> = /* @__PURE__ */ $.struct(
    "io.nopCloserWriterTo",
    nopCloserWriterTo,
    () => ({
      fields: { Reader: $.member(Reader$type, { embedded: true }) },
      methods: ioMethods("Read", "Close", "WriteTo"),
    }),
  );

  WriteTo(w: Writer | null): [n: bigint, err: $.error] {
    return (this.Reader as unknown as WriterTo).WriteTo(w);
  }
}

export function NopCloser(r: Reader | null): ReadCloser {
  const Wrapper = WriterTo$type.is(r) ? nopCloserWriterTo : nopCloser;
  const wrapper = new Wrapper();
  wrapper.Reader = r;
  return Wrapper.$type.box<ReadCloser>(wrapper);
}

class teeReader extends $.Struct {
  static $type: $.Type<teeReader> = /* @__PURE__ */ $.struct("io.teeReader", teeReader, () => ({
    fields: { r: Reader$type, w: Writer$type },
    pointerMethods: ioMethods("Read"),
  }));

  r: Reader | null = null;
  w: Writer | null = null;

  Read(p: $.Slice<number>): Count {
    return $.after(this.r!.Read(p), (read): Count => {
      if (read[0] <= 0) return read;
      return $.after(this.w!.Write(p.slice(0, read[0])), (written) => (written[1] === null ? read : written));
    });
  }
}

export function TeeReader(r: Reader | null, w: Writer | null): Reader {
  return Object.assign(new teeReader(), { r, w });
}
