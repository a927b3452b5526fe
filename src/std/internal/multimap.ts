// A `map[string][]string`, as `url.Values` and `http.Header` are.

import * as $ from "../../runtime/index.ts";

export type Multimap = Map<string, $.Slice<string>>;

export function first(map: Multimap, key: string): string {
  const values = map.get(key);
  return values?.length ? values.at(0) : "";
}

export function replace(map: Multimap, key: string, value: string): void {
  map.set(key, $.slice([value]));
}

export function add(map: Multimap, key: string, value: string): void {
  map.set(key, (map.get(key) ?? $.nilSlice).append(value, $.string));
}

export function sortedEntries(map: Multimap): [string, $.Slice<string>][] {
  return [...map].sort((a, b) => $.compare(a[0], b[0]));
}
