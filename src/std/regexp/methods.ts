import * as $ from "../../runtime/index.ts";
import { RuneReader$type } from "../io/interfaces.ts";

/** The signatures of `Regexp`'s methods, for its descriptor. */
export function regexpMethods(self: $.Type): Record<string, $.Type> {
  const bytes = $.byte.slice;
  const offsets = $.int.slice;
  const methods: Record<string, $.Type> = {
    AppendText: $.funcOf([bytes], [bytes, $.error]),
    Copy: $.funcOf([], [self]),
    FindReaderIndex: $.funcOf([RuneReader$type], [offsets]),
    FindReaderSubmatchIndex: $.funcOf([RuneReader$type], [offsets]),
    LiteralPrefix: $.funcOf([], [$.string, $.bool]),
    Longest: $.funcOf([], []),
    MarshalText: $.funcOf([], [bytes, $.error]),
    MatchReader: $.funcOf([RuneReader$type], [$.bool]),
    NumSubexp: $.funcOf([], [$.int]),
    Split: $.funcOf([$.string, $.int], [$.string.slice]),
    String: $.funcOf([], [$.string]),
    SubexpIndex: $.funcOf([$.string], [$.int]),
    SubexpNames: $.funcOf([], [$.string.slice]),
    UnmarshalText: $.funcOf([bytes], [$.error]),
  };
  for (const [kind, text] of Object.entries<$.Type>({ "": bytes, String: $.string })) {
    methods[`Match${kind}`] = $.funcOf([text], [$.bool]);
    methods[`Expand${kind}`] = $.funcOf([bytes, text, text, offsets], [bytes]);
    methods[`ReplaceAll${kind}`] = methods[`ReplaceAllLiteral${kind}`] = $.funcOf([text, text], [text]);
    methods[`ReplaceAll${kind}Func`] = $.funcOf([text, $.funcOf([text], [text])], [text]);
    const results = { "": text, Index: offsets, Submatch: text.slice, SubmatchIndex: offsets };
    for (const [suffix, result] of Object.entries<$.Type>(results)) {
      methods[`Find${kind}${suffix}`] = $.funcOf([text], [result]);
      methods[`FindAll${kind}${suffix}`] = $.funcOf([text, $.int], [result.slice]);
    }
  }
  return methods;
}
