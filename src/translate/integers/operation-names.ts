/** What the runtime calls each arithmetic operator. */
export const OPERATION_NAMES: Record<string, string> = {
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
};
