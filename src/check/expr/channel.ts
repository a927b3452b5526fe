// What sending and receiving ask of a channel.
import { fail, type Context } from "../context.ts";
import type { Operand } from "../operand.ts";
import { msg, type Text } from "../report/message.ts";
import { whyNoCoreType } from "../report/no-core-type.ts";
import type { Place } from "../report/reporter.ts";
import { sharedPart, typeSetOf } from "../type-set.ts";
import type { Type } from "../types.ts";
import { underlying } from "../underlying.ts";

type Use = "send" | "receive";

function obstacle(type: Type, use: Use): string | undefined {
  const under = underlying(type);
  if (under.kind !== "chan") return "non-channel";
  return under.direction === "both" || under.direction === use
    ? undefined
    : `${under.direction}-only channel`;
}

export function channelElement(ctx: Context, at: Place, x: Operand, use: Use): Type | undefined {
  const elem = sharedPart(x.type, (under) =>
    under.kind === "chan" && !obstacle(under, use) ? under.elem : undefined,
  );
  if (elem) return elem;
  const action = `invalid operation: cannot ${use === "send" ? "send to" : "receive from"}`;
  if (x.type.kind !== "typeParam")
    return fail(ctx, at, msg`${action} ${obstacle(x.type, use) ?? ""} ${x.type} ${x}`);
  const types = (typeSetOf(x.type).terms ?? []).map((term) => term.type);
  const culprit = types.find((type) => obstacle(type, use));
  let cause: Text = types.length > 0 ? whyNoCoreType(x.type) : "no specific channel type";
  if (culprit) cause = msg`${obstacle(culprit, use) ?? ""} ${culprit}`;
  return fail(ctx, at, msg`${action} ${x}: ${cause}`);
}
