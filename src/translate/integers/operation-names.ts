/** What the runtime calls each arithmetic operator. */
const NAMES = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "%": "mod",
  "&": "and",
  "|": "or",
  "^": "xor",
  "&^": "andNot",
  "<<": "shl",
  ">>": "shr",
} as const;

export type OperationName = (typeof NAMES)[keyof typeof NAMES];

export const OPERATION_NAMES: Record<string, OperationName> = NAMES;
