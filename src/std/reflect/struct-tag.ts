import * as $ from "../../runtime/index.ts";
import { Unquote } from "../strconv/unquote.ts";

export type StructTag = string;

const pairs = / *([^\0- :"\x7f]+):("(?:[^"\\]|\\[^])*")/gy;

export const StructTag = {
  Get(tag: StructTag, key: string): string {
    return StructTag.Lookup(tag, key)[0];
  },

  Lookup(tag: StructTag, key: string): [value: string, ok: boolean] {
    for (const [, name, quoted] of tag.matchAll(pairs)) {
      if (name !== key) continue;
      const [value, err] = Unquote(quoted);
      return [value, err === null];
    }
    return ["", false];
  },
};

export const StructTag$type: $.Type<StructTag> = /* @__PURE__ */ $.named("reflect.StructTag", () => ({
  underlying: $.string,
  methods: { Get: $.funcOf([$.string], [$.string]), Lookup: $.funcOf([$.string], [$.string, $.bool]) },
  holder: StructTag,
}));
