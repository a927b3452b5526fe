import * as $ from "../../runtime/index.ts";
import { signatures, transfers } from "../internal/signatures.ts";
import * as io from "../io/index.ts";

export type Buffers = $.Slice<$.Slice<number>>;
export const Buffers = {
  Read(v: $.Ref<Buffers> | null, p: $.Slice<number>): [n: number, err: $.error] {
    let n = 0;
    while (n < p.length && v!.value.length > 0) {
      const copied = $.copy(p.slice(n), v!.value.at(0));
      consume(v!, copied);
      n += copied;
    }
    return [n, v!.value.length === 0 ? io.EOF : null];
  },

  WriteTo(v: $.Ref<Buffers> | null, w: io.Writer | null): [n: bigint, err: $.error] {
    return $.drive(function* (): $.Task<[bigint, $.error]> {
      let total = 0;
      let err: $.error = null;
      for (const part of v!.value) {
        const written = yield* $.wait(w!.Write(part));
        total += written[0];
        if ((err = written[1]) !== null) break;
      }
      consume(v!, total);
      return [BigInt(total), err];
    });
  },
};
export const Buffers$type: $.Type<Buffers> = /* @__PURE__ */ $.named("net.Buffers", () => ({
  underlying: $.byte.slice.slice,
  pointerMethods: { ...transfers("Read"), ...signatures("WriteTo", [io.Writer$type], [$.int64, $.error]) },
  holder: Buffers,
}));

/** Takes bytes off the front, and lets go of the parts that are used up. */
function consume(v: $.Ref<Buffers>, count: number): void {
  for (; v.value.length > 0 && v.value.at(0).length <= count; v.value = v.value.slice(1)) {
    count -= v.value.at(0).length;
    v.value.set(0, $.nilSlice);
  }
  if (v.value.length > 0) v.value.set(0, v.value.at(0).slice(count));
}
