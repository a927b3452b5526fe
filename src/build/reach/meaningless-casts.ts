// The reads and writes through `unsafe.Pointer` that would surely stop the program.
import { layoutOf } from "../../check/sizes.ts";
import { typeString } from "../../check/type-string.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Deref } from "../../ir/go/expressions.ts";
import { core, isAggregate, isUnsafePointer } from "../../ir/types.ts";

/** `p` in `*(*T)(unsafe.Pointer(p))`. */
function castPointer({ operand }: Deref): Expr | undefined {
  const cast = operand.kind === "convert" ? operand.operand : undefined;
  return cast?.kind === "convert" && isUnsafePointer(cast.type) ? cast.operand : undefined;
}

function castPlace(deref: Deref): Expr | undefined {
  const pointer = castPointer(deref);
  return pointer?.kind === "address" ? pointer.operand : undefined;
}

export function meaninglessCast(deref: Deref): string | undefined {
  // A struct or an array may be used only in part.
  if (isAggregate(deref.type)) return undefined;
  const holder = deref.operand.kind === "deref" ? castPlace(deref.operand) : undefined;
  const kind = holder && core(holder.type).kind;
  if (kind === "map" || kind === "chan" || kind === "signature")
    return `looking inside a ${kind === "signature" ? "func" : kind} through unsafe.Pointer`;

  const place = castPlace(deref);
  if (place?.kind !== "variable" || core(deref.type).kind === "slice") return undefined;
  const [have, want] = [layoutOf(place.type), layoutOf(deref.type)];
  return have && want && want.size > have.size
    ? `using a ${have.size}-byte variable as the ${want.size} bytes of ${typeString(deref.type)}`
    : undefined;
}
