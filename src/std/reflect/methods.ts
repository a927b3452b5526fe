import * as $ from "../../runtime/index.ts";
import { methodsOf as methodSetOf } from "../../runtime/types/method-sets.ts";
import { contentOf, elementAccess } from "../internal/reflected.ts";
import { mustBeValid } from "./checks.ts";
import { reflectType, type Type, Type$type } from "./type.ts";
import { makeValue, Value } from "./value.ts";

export class Method extends $.Struct {
  static $type: $.Type<Method> = /* @__PURE__ */ $.struct("reflect.Method", Method, () => ({
    fields: { Name: $.string, PkgPath: $.string, Type: Type$type, Func: Value.$type, Index: $.int },
    methods: { IsExported: $.funcOf([], [$.bool]) },
  }));

  Name: string = "";
  PkgPath: string = "";
  Type: Type | null = null;
  Func: Value = new Value();
  Index: number = 0;

  constructor(init: Partial<Method> = {}) {
    super();
    Object.assign(this, init);
  }

  IsExported(): boolean {
    return this.PkgPath === "";
  }
}

type Receiver = Record<string, (...args: unknown[]) => unknown>;

const methodLists = /* @__PURE__ */ new WeakMap<$.Type, readonly $.Method[]>();

/** The methods that reflection numbers: the exported ones by name, and then for an interface the others. */
export function methodsOf(type: $.Type): readonly $.Method[] {
  let methods = methodLists.get(type);
  if (methods === undefined) {
    methods = methodSetOf(type).filter((method) => method.pkgPath === "" || type.kind === "interface");
    methodLists.set(type, methods);
  }
  return methods;
}

export function methodIndex(type: $.Type, name: string): number {
  return methodsOf(type).findIndex((method) => method.name === name);
}

export function methodAt(type: $.Type, i: number): Method {
  const method = methodsOf(type)[i];
  if (type.kind === "interface") {
    if (method === undefined) return new Method();
    return new Method({
      Name: method.name,
      PkgPath: method.pkgPath,
      Type: reflectType(method.type),
      Index: i,
    });
  }
  if (method === undefined) throw $.panic("reflect: Method index out of range");
  const signature = $.funcOf([type, ...method.type.params], [...method.type.results], method.type.variadic);
  const call = (receiver: unknown, ...args: unknown[]): unknown =>
    type.box<Receiver>(receiver)[method.property](...args);
  return new Method({
    Name: method.name,
    Type: reflectType(signature),
    Func: makeValue(signature, call),
    Index: i,
  });
}

export function methodValue(v: Value, i: number): Value {
  const type = mustBeValid(v, "Method");
  const method = methodsOf(type)[i];
  if (method === undefined) throw $.panic("reflect: Method index out of range");
  if (type.kind === "interface" && contentOf(v) === null)
    throw $.panic("reflect: Method on nil interface value");
  const receiver = type.box<Receiver>(contentOf(v));
  const call = (...args: unknown[]): unknown => {
    if (method.pkgPath !== "") throw $.panic("reflect: Call of unexported method");
    return receiver[method.property](...args);
  };
  return makeValue(method.type, call, elementAccess(v.flags));
}
