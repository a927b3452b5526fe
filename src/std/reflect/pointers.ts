// The address that a Value holds.
import type * as $ from "../../runtime/index.ts";
import { Address, nowhere } from "../../runtime/unsafe/address.ts";
import { firstElement, locate, opaque, textAddress } from "../../runtime/unsafe/locate.ts";
import { codeAddress } from "../internal/function-addresses.ts";
import { isNillable } from "../internal/kinds.ts";
import { contentOf } from "../internal/reflected.ts";
import { wrongKind } from "./checks.ts";
import type { Value } from "./value.ts";

export function pointerIn(v: Value, method: string): Address | null {
  const { type } = v;
  if (type?.kind === "string") return textAddress(contentOf(v) as string);
  if (!type || !isNillable(type) || type.kind === "interface") throw wrongKind(v, method);
  if (v.IsNil()) return null;
  const content = contentOf(v) as object;
  switch (type.kind) {
    case "unsafePointer":
      return content as Address;
    case "pointer":
      return locate(type.elem, content);
    case "slice":
      return firstElement(type.elem, content as $.Slice<unknown>);
    case "func":
      return new Address(nowhere, codeAddress(content));
    default:
      return opaque(content, type);
  }
}
