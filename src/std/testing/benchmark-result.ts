import * as $ from "../../runtime/index.ts";
import { type Duration, Duration$type } from "../time/index.ts";

export class BenchmarkResult extends $.Struct {
  static $type: $.Type<BenchmarkResult> = /* @__PURE__ */ $.struct(
    "testing.BenchmarkResult",
    BenchmarkResult,
    () => ({
      fields: {
        N: $.int,
        T: Duration$type,
        Bytes: $.int64,
        MemAllocs: $.uint64,
        MemBytes: $.uint64,
        Extra: $.mapOf($.string, $.float64),
      },
      methods: {
        AllocedBytesPerOp: $.funcOf([], [$.int64]),
        AllocsPerOp: $.funcOf([], [$.int64]),
        MemString: $.funcOf([], [$.string]),
        NsPerOp: $.funcOf([], [$.int64]),
        String: $.funcOf([], [$.string]),
      },
    }),
  );

  N = 0;
  T: Duration = 0n;
  Bytes = 0n;
  MemAllocs = 0n;
  MemBytes = 0n;
  Extra: Map<string, number> = $.nilMap;

  constructor(init: Partial<BenchmarkResult> = {}) {
    super();
    Object.assign(this, init);
  }

  AllocedBytesPerOp(): bigint {
    return this.perOp("B/op", this.MemBytes);
  }

  AllocsPerOp(): bigint {
    return this.perOp("allocs/op", this.MemAllocs);
  }

  NsPerOp(): bigint {
    return this.perOp("ns/op", this.T);
  }

  MemString(): string {
    return `${String(this.AllocedBytesPerOp()).padStart(8)} B/op\t${String(this.AllocsPerOp()).padStart(8)} allocs/op`;
  }

  String(): string {
    const { N, T, Bytes, Extra } = this;
    const columns = [String(N).padStart(8)];
    const nanoseconds = Extra.get("ns/op") ?? Number(T) / N;
    if (nanoseconds !== 0) columns.push(aligned(nanoseconds, "ns/op"));
    const rate = Extra.get("MB/s") ?? (Bytes > 0n && T > 0n ? (Number(Bytes) * N * 1e3) / Number(T) : 0);
    if (rate !== 0) columns.push(`${rate.toFixed(2).padStart(7)} MB/s`);
    const units = [...Extra.keys()].filter((unit) => !["ns/op", "MB/s", "B/op", "allocs/op"].includes(unit));
    for (const unit of units.sort($.compare)) columns.push(aligned(Extra.get(unit)!, unit));
    return columns.join("\t");
  }

  private perOp(unit: string, total: bigint): bigint {
    const reported = this.Extra.get(unit);
    if (reported !== undefined) return $.truncate(reported);
    return this.N > 0 ? total / BigInt(this.N) : 0n;
  }
}

/** Four significant digits at least, with the units digit in the tenth column. */
function aligned(x: number, unit: string): string {
  let decimals = 0;
  while (x !== 0 && decimals < 7 && Math.abs(x) * 10 ** decimals < 999.95) decimals++;
  return `${x.toFixed(decimals).padStart(decimals === 0 ? 10 : 11 + decimals)} ${unit}`;
}
