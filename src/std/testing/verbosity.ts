import * as $ from "../../runtime/index.ts";
import { New } from "../errors/index.ts";
import { getterMethods, switchMethods } from "../flag/flag.ts";
import { verbosity } from "./output.ts";

/** The value of -test.v, which is a switch that also takes `test2json`. */
export class chattyFlag extends $.Struct {
  static $type: $.Type<chattyFlag> = /* @__PURE__ */ $.struct("testing.chattyFlag", chattyFlag, () => ({
    pointerMethods: { ...getterMethods(), ...switchMethods() },
  }));

  IsBoolFlag(): boolean {
    return true;
  }

  Set(text: string): $.error {
    if (!["true", "false", "test2json"].includes(text)) return New(`invalid flag -test.v=${text}`);
    verbosity.isOn = text !== "false";
    verbosity.isFramed = text === "test2json";
    return null;
  }

  String(): string {
    return verbosity.isFramed ? "test2json" : String(verbosity.isOn);
  }

  Get(): unknown {
    return verbosity.isFramed ? "test2json" : verbosity.isOn;
  }
}
