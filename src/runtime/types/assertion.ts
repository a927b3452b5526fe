import { type Panic, panic } from "../panics/panic.ts";
import { bareTypeName, declaredType } from "./declared.ts";
import type { Type } from "./type.ts";

/** It gets its descriptor on demand, as a `RuntimeFault` does. */
export class TypeAssertionError {
  text = "";

  get $typeName(): string {
    return "*runtime.TypeAssertionError";
  }

  Error(): string {
    return `interface conversion: ${this.text}`;
  }

  RuntimeError(): void {}
}

export function failedAssertion(staticName: string, x: unknown, wanted: Type): Panic {
  const error = new TypeAssertionError();
  const actual = declaredType(x);
  const remark =
    `${actual}` === `${wanted}`
      ? ` (types from different ${actual!.pkgPath === wanted.pkgPath ? "scopes" : "packages"})`
      : "";
  error.text =
    wanted.shape.refusal?.(x, wanted) ??
    `${staticName} is ${actual ?? bareTypeName(x)}, not ${wanted}${remark}`;
  return panic(error);
}
