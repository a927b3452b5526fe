import { debugLimit } from "../../../runtime/godebug.ts";
import * as $ from "../../../runtime/index.ts";
import * as errors from "../../errors/error-string.ts";
import { cut } from "../../internal/cut.ts";
import { add, first, type Multimap, replace, sortedEntries } from "../../internal/multimap.ts";
import { signatures } from "../../internal/signatures.ts";
import { Clone } from "../../slices/edit.ts";
import { QueryEscape, QueryUnescape } from "./escape.ts";

const mostParameters = 10_000;

export type Values = Multimap;
export const Values = {
  Add: add,
  Get: first,
  Set: replace,
  Has: (v: Values, key: string): boolean => v.has(key),
  Del: (v: Values, key: string): void => void v.delete(key),

  Clone(v: Values): Values {
    if ($.isNil(v)) return v;
    return new Map(Array.from(v, ([key, values]) => [key, Clone($.string, values)]));
  },

  Encode(v: Values): string {
    const pairs = sortedEntries(v).flatMap(([key, values]) =>
      Array.from(values, (value) => `${QueryEscape(key)}=${QueryEscape(value)}`),
    );
    return pairs.join("&");
  },
};
export const Values$type: $.Type<Values> = /* @__PURE__ */ $.named("net/url.Values", () => ({
  underlying: $.mapOf($.string, $.string.slice),
  methods: {
    ...signatures("Add Set", [$.string, $.string], []),
    ...signatures("Clone", [], [Values$type]),
    ...signatures("Del", [$.string], []),
    ...signatures("Encode", [], [$.string]),
    ...signatures("Get", [$.string], [$.string]),
    ...signatures("Has", [$.string], [$.bool]),
  },
  holder: Values,
}));

export function ParseQuery(query: string): [Values, $.error] {
  const values: Values = new Map();
  const limit = debugLimit("urlmaxqueryparams", mostParameters);
  const pairs = query.split("&", limit < Infinity ? limit + 1 : undefined);
  if (pairs.length > limit) return [values, errors.New("number of URL query parameters exceeded limit")];
  let err: $.error = null;
  for (const pair of pairs) {
    if (pair.includes(";")) err = errors.New("invalid semicolon separator in query");
    else if (pair !== "") {
      const [rawKey, rawValue] = cut(pair, "=");
      const [key, keyError] = QueryUnescape(rawKey);
      const [value, valueError] = QueryUnescape(rawValue);
      if (keyError === null && valueError === null) add(values, key, value);
      err ??= keyError ?? valueError;
    }
  }
  return [values, err];
}
