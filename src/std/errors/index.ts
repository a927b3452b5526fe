import type * as $ from "../../runtime/index.ts";
import { New } from "./error-string.ts";

export { New };
export { Join } from "./join.ts";
export { As, AsType, Is, Unwrap } from "./tree.ts";

export const ErrUnsupported: $.error = /* @__PURE__ */ New("unsupported operation");
