import * as $ from "../../../../runtime/index.ts";
import { signatures } from "../../../internal/signatures.ts";

export type ConnState = number;
export const ConnState = {
  String: (c: ConnState): string => ["new", "active", "idle", "hijacked", "closed"][c] ?? "",
};
export const ConnState$type: $.Type<ConnState> = /* @__PURE__ */ $.named("net/http.ConnState", () => ({
  underlying: $.int,
  methods: signatures("String", [], [$.string]),
  holder: ConnState,
}));

export const StateNew: ConnState = 0;
export const StateActive: ConnState = 1;
export const StateIdle: ConnState = 2;
export const StateHijacked: ConnState = 3;
export const StateClosed: ConnState = 4;
