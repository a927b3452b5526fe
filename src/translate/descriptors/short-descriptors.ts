// In a whole program, where no other code can meet its types, a descriptor may leave out what is evident.
import { isGenericMethod } from "../../check/generics/method-instance.ts";
import { identical } from "../../check/identical.ts";
import type { Func } from "../../check/objects.ts";
import type { Signature, Type } from "../../check/types.ts";
import { underlying } from "../../check/underlying.ts";
import { errorType } from "../../check/universe.ts";
import type { Routine, Tree, TypeDeclaration } from "../../ir/program.ts";
import {
  classOf,
  componentsOf,
  core,
  hasPointerReceiver,
  interfaceMethods,
  typeArgsOf,
  typeParamsOf,
} from "../../ir/types.ts";

/** Whether making a zero value is cheap, and needs no descriptor. */
function hasSimpleZero(type: Type): boolean {
  const shape = core(type);
  if (shape.kind !== "struct") return shape.kind !== "array";
  return (
    !(type.kind === "named" && typeArgsOf(type).length > 0) &&
    shape.fields.every((field) => hasSimpleZero(field.type))
  );
}

function namesNoType(type: Type): boolean {
  return type.kind !== "named" && type.kind !== "interface" && componentsOf(type).every(namesNoType);
}

export class ShortDescriptors {
  readonly #tree: Tree;
  readonly #isAllowed: boolean;
  /** The signatures under which the program's own interfaces ask for each method. */
  readonly #asked = new Map<string, Signature[]>();

  constructor(tree: Tree) {
    this.#tree = tree;
    this.#isAllowed = tree.shortcuts.shortDescriptors;
    for (const type of this.#isAllowed ? tree.types : []) {
      if (type.kind !== "interface") continue;
      for (const { name, type: signature } of type.methods)
        this.#asked.set(name, [...(this.#asked.get(name) ?? []), signature]);
    }
  }

  suits(declaration: TypeDeclaration): boolean {
    const { object, methods } = declaration;
    const pkg = object.pkg!;
    if (!this.#isAllowed || typeParamsOf(object).length > 0) return false;
    if (classOf(object.type)) return hasSimpleZero(object.type);
    const isPlainMethod = (method: Routine): boolean =>
      !hasPointerReceiver(method.object!) &&
      !isGenericMethod(method.object!) &&
      method.member === method.object!.name;
    const isPlain = pkg.name === pkg.path.split("/").at(-1) && methods.every(isPlainMethod);
    return isPlain && namesNoType(underlying(object.type)) && this.namesSuffice(declaration);
  }

  /** Whether an interface that asks for one of the type's methods by name always gets the signature that it wants. */
  namesSuffice({ methods }: TypeDeclaration): boolean {
    return methods.every(({ object }) => !object || this.#isUnambiguous(object));
  }

  #isUnambiguous({ name, type }: Func): boolean {
    const isText = identical(type, interfaceMethods(errorType)[0].type);
    if (this.#tree.libraryMethods.has(name) && !(isText && (name === "String" || name === "Error")))
      return false;
    return (this.#asked.get(name) ?? []).every((asked) => identical(asked, type));
  }
}
