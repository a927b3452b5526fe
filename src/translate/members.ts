// The JavaScript names of fields and methods, which must agree across the whole program.
import { isGenericMethod } from "../check/generics/method-instance.ts";
import { callableMethods, methodSet } from "../check/method-set.ts";
import type { Func, Var } from "../check/objects.ts";
import { underlying } from "../check/underlying.ts";
import type { Tree } from "../ir/program.ts";
import { interfaceMethods, isBundled, isExported, originOf, ownerOf, pointerTo } from "../ir/types.ts";

const MEANINGFUL_TO_JAVASCRIPT = new Set([
  "then",
  "toJSON",
  "clone",
  "assign",
  "equals",
  "prototype",
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "toLocaleString",
  "toString",
  "valueOf",
  "__proto__",
  "__defineGetter__",
  "__defineSetter__",
  "__lookupGetter__",
  "__lookupSetter__",
]);
const OWN_TO_FUNCTIONS = new Set(["name", "length", "caller", "arguments"]);

function keyOf(member: Var | Func): string {
  return `${member.pkg?.path}.${member.name}`;
}

/** Whether it is a generic method whose class also has a promoted method of that name, for interfaces to call. */
function meetsPromotedNamesake(member: Var | Func): boolean {
  if (member.kind !== "func" || !isGenericMethod(originOf(member))) return false;
  return methodSet(pointerTo(ownerOf(member)!)).some(({ method }) => keyOf(method) === keyOf(member));
}

export class MemberNames {
  /** Unexported names that meet the same name from another package in some type. */
  readonly #suffixes = new Map<string, string>();

  constructor(tree: Tree) {
    for (const type of tree.types) {
      const shape = underlying(type);
      if (type.kind === "named" && type.origin !== type) continue;
      if (shape.kind === "interface") this.#separate(interfaceMethods(shape));
      if (shape.kind !== "struct" || !shape.fields.some((field) => field.embedded || type.kind === "named"))
        continue;
      this.#separate([...shape.fields, ...callableMethods(type)]);
    }
  }

  #separate(members: (Var | Func)[]): void {
    const owners = new Map<string, string>();
    for (const member of members) {
      if (isExported(member) || member.name === "_" || isBundled(member)) continue;
      const key = keyOf(member);
      if (this.#suffixes.has(key)) continue;
      if ((owners.get(member.name) ?? key) === key) owners.set(member.name, key);
      else this.#suffixes.set(key, `$${member.pkg!.name}${this.#suffixes.size || ""}`);
    }
  }

  of(member: Var | Func): string {
    if (meetsPromotedNamesake(member)) return `${member.name}$generic`;
    const suffix = this.#suffixes.size > 0 ? this.#suffixes.get(keyOf(member)) : undefined;
    return member.name + (suffix ?? (MEANINGFUL_TO_JAVASCRIPT.has(member.name) ? "$" : ""));
  }

  /** Of the field at an index, which tells blank fields apart. */
  ofField(field: Var, index: number): string {
    return field.name === "_" ? `_$${index}` : this.of(field);
  }

  /** Of the form of a method that takes its receiver as a parameter. */
  ofStatic(method: Func): string {
    const name = this.of(method);
    return OWN_TO_FUNCTIONS.has(name) ? `${name}$` : name;
  }
}
