import * as $ from "../../../runtime/index.ts";
import { counts } from "../../internal/runtime-counts.ts";
import { type Duration, Duration$type, Time, Unix } from "../../time/index.ts";

export class GCStats extends $.Struct {
  static $type: $.Type<GCStats> = /* @__PURE__ */ $.struct("runtime/debug.GCStats", GCStats, () => ({
    fields: {
      LastGC: Time.$type,
      NumGC: $.int64,
      PauseTotal: Duration$type,
      Pause: Duration$type.slice,
      PauseEnd: Time.$type.slice,
      PauseQuantiles: Duration$type.slice,
    },
  }));

  LastGC = new Time();
  NumGC = 0n;
  PauseTotal: Duration = 0n;
  Pause: $.Slice<Duration> = $.nilSlice;
  PauseEnd: $.Slice<Time> = $.nilSlice;
  PauseQuantiles: $.Slice<Duration> = $.nilSlice;

  constructor(init: Partial<GCStats> = {}) {
    super();
    Object.assign(this, init);
  }
}

/** Only the collections that the program asked for are known, and those take no time. */
export function ReadGCStats(stats: GCStats | null): void {
  const { PauseQuantiles } = stats!;
  $.clearSlice(PauseQuantiles, Duration$type);
  stats!.assign(new GCStats({ LastGC: Unix(0n, 0n), NumGC: BigInt(counts.collections), PauseQuantiles }));
}
