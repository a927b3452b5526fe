// Walks over the types that a type is written with. A name is followed only into its type arguments.
import type { Type } from "./types.ts";

export function partsOf(type: Type): Type[] {
  switch (type.kind) {
    case "basic":
    case "typeParam":
      return [];
    case "named":
      return type.typeArgs;
    case "pointer":
    case "slice":
    case "array":
    case "chan":
      return [type.elem];
    case "map":
      return [type.key, type.elem];
    case "struct":
      return type.fields.map((field) => field.type);
    case "signature":
      return [...type.params, ...type.results].map((variable) => variable.type);
    case "union":
      return type.terms.map((term) => term.type);
    case "interface":
      return [...type.methods.map((method) => method.type), ...type.embedded];
    case "tuple":
      return type.types;
  }
}

/** Whether `test` holds for the type or for anything within it. */
export function somePart(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => somePart(part, test));
}
