import * as $ from "../../../runtime/index.ts";
import { FuncForPC } from "../../runtime/index.ts";
import type { Place } from "../header.ts";
import { standard } from "../logger.ts";

export function DefaultOutput(pc: number, data: $.Slice<number>): $.error {
  return standard.write((): Place => FuncForPC(pc)?.FileLine(pc) ?? ["???", 0], $.fromBytes(data));
}
