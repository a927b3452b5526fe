import * as $ from "../../runtime/index.ts";
import { contentOf, READ_ONLY } from "../internal/reflected.ts";
import { assignedAs, exportedAs } from "./assign.ts";
import { mustBe, mustBeExported } from "./checks.ts";
import { isAssignable } from "./relations.ts";
import { descriptorOf, type Type } from "./type.ts";
import { makeValue, Value, valueSlice } from "./value.ts";

type Method = "Call" | "CallSlice";

function checkCount(type: $.Type, count: number, method: Method): void {
  if (method === "CallSlice" && !type.variadic) throw $.panic("reflect: CallSlice of non-variadic function");
  const gathers = type.variadic && method === "Call";
  if (count < type.params.length - (gathers ? 1 : 0))
    throw $.panic(`reflect: ${method} with too few input arguments`);
  if (count > type.params.length && !gathers)
    throw $.panic(`reflect: ${method} with too many input arguments`);
}

function argumentsFor(type: $.Type, values: Value[], method: Method): unknown[] {
  if (values.some((value) => value.type === null))
    throw $.panic(`reflect: ${method} using zero Value argument`);
  const gathers = type.variadic && method === "Call";
  const fixed = type.params.length - (gathers ? 1 : 0);
  const args = values.map((value, i) => {
    const param = i < fixed ? type.params[i] : type.params[fixed].elem;
    if (!isAssignable(value.type!, param)) {
      throw $.panic(
        i < fixed
          ? `reflect: ${method} using ${value.type} as type ${param}`
          : `reflect: cannot use ${value.type} as type ${param} in Call`,
      );
    }
    return exportedAs(value, param, i < fixed ? method : "Set", "reflect.Value.Call");
  });
  if (gathers) args.push($.slice(args.splice(fixed), type.params[fixed].elem));
  if (type.variadic) args.push($.spread(args.pop() as $.Slice<unknown>));
  return args;
}

export function call(v: Value, values: $.Slice<Value>, method: Method): $.Slice<Value> {
  const type = mustBe(v, "func", method);
  mustBeExported(v, method);
  const fn = contentOf(v) as ((...args: unknown[]) => unknown) | null;
  if (fn === null) throw $.panic("reflect.Value.Call: call of nil function");
  checkCount(type, values.length, method);
  const { results } = type;
  return $.after(fn(...argumentsFor(type, values.toArray(), method)), (returned) =>
    valueSlice(
      results.map((result, i) =>
        makeValue(result, results.length === 1 ? returned : (returned as unknown[])[i]),
      ),
    ),
  );
}

function unpackResults(type: $.Type, values: $.Slice<Value>): unknown {
  if (values.length !== type.results.length)
    throw $.panic("reflect: wrong return count from function created by MakeFunc");
  const results = type.results.map((result, i) => {
    const value = values.at(i);
    const problem =
      value.type === null
        ? "zero Value"
        : value.flags & READ_ONLY
          ? "value obtained from unexported field"
          : "";
    if (problem) throw $.panic(`reflect: function created by MakeFunc using closure returned ${problem}`);
    return assignedAs(value, result, "reflect.MakeFunc");
  });
  return results.length > 1 ? results : results[0];
}

export function MakeFunc(
  typ: Type | null,
  fn: ((args: $.Slice<Value>) => $.Awaitable<$.Slice<Value>>) | null,
): Value {
  const type = descriptorOf(typ);
  if (type.kind !== "func") throw $.panic("reflect: call of MakeFunc with non-Func type");
  const last = type.params.length - 1;
  return makeValue(type, (...args: unknown[]) => {
    const values = type.params.map((param, i) =>
      makeValue(
        param,
        type.variadic && i === last ? $.variadic(args.slice(last), param.elem) : param.copy(args[i]),
      ),
    );
    return $.after(fn!($.slice(values, Value.$type)), (results) => unpackResults(type, results));
  });
}
