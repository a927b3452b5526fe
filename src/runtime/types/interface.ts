import { string } from "./basic.ts";
import { funcOf, unique } from "./composite.ts";
import { equal, typeOf } from "./dynamic.ts";
import { methodsOf } from "./method-sets.ts";
import { named } from "./named.ts";
import { byName, lastElement, listMembers, type Members, type Method, type Shape, words } from "./shape.ts";
import { nullable, type Type, type Unchecked, unnamed } from "./type.ts";

function interfaceShape(methods: readonly Method[], spell: Shape["spell"]): Shape {
  const known = new Map<Type, Method | null>();
  const lacks = (type: Type): Method | undefined => {
    let missing = known.get(type);
    if (missing === undefined)
      known.set(type, (missing = methods.find((wanted) => !has(type, wanted)) ?? null));
    return missing ?? undefined;
  };
  return {
    ...nullable("interface", words(2, true), spell),
    methods,
    equal,
    lacks,
    holds(x) {
      const type = typeOf(x);
      return type !== null && !lacks(type);
    },
    refusal(x, wanted) {
      const type = typeOf(x);
      return type
        ? `${type} is not ${wanted}: missing method ${lacks(type)!.name}`
        : `interface is nil, not ${wanted}`;
    },
  };
}

function has(type: Type, wanted: Method): boolean {
  return methodsOf(type).some(
    (method) =>
      method.name === wanted.name &&
      (method.pkgPath === wanted.pkgPath || !method.pkgPath || !wanted.pkgPath) &&
      // A foreign object's methods have no signatures to compare.
      (method.type === wanted.type || method.type.kind !== "func"),
  );
}

export const any: Type<unknown> = /* @__PURE__ */ unnamed(
  /* @__PURE__ */ interfaceShape([], () => "interface {}"),
);

export type error = { Error(): string } | null;
export const error: Type<error> = /* @__PURE__ */ named("error", () => ({
  underlying: interfaceOf({ Error: funcOf([], [string]) }),
}));

export function interfaceOf<I = Unchecked>(members: Members, pkg = ""): Type<I> {
  const methods: Method[] = listMembers(members, pkg).sort(byName);
  if (methods.length === 0) return any as Type<I>;
  return unique(`interface${methods.map(({ name, pkgPath, type }) => [pkgPath, name, type.id])}`, () => {
    const spell = (byPath: boolean): string => {
      const parts = methods.map(({ name, pkgPath, type }) => {
        const qualifier = pkgPath && `${byPath ? pkgPath : lastElement(pkgPath)}.`;
        return qualifier + name + type.toString(byPath).slice("func".length);
      });
      return `interface { ${parts.join("; ")} }`;
    };
    return unnamed(interfaceShape(methods, spell));
  });
}
