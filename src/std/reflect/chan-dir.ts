import * as $ from "../../runtime/index.ts";

export type ChanDir = number;

export const RecvDir: ChanDir = 1;
export const SendDir: ChanDir = 2;
export const BothDir: ChanDir = 3;

export const ChanDir = {
  String(d: ChanDir): string {
    return ["<-chan", "chan<-", "chan"][d - 1] ?? `ChanDir${d}`;
  },
};

export const ChanDir$type: $.Type<ChanDir> = /* @__PURE__ */ $.named("reflect.ChanDir", () => ({
  underlying: $.int,
  methods: { String: $.funcOf([], [$.string]) },
  holder: ChanDir,
}));

export function directionOf(type: $.Type): ChanDir {
  return type.direction === "receive" ? RecvDir : type.direction === "send" ? SendDir : BothDir;
}
