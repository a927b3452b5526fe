// The JavaScript that gives a type's descriptor.
import type { Func, Package, Var } from "../../check/objects.ts";
import type { Named, Signature, Type, TypeParam } from "../../check/types.ts";
import { errorType } from "../../check/universe.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { ObjectLiteral, RuntimeName } from "../../ir/js/expressions.ts";
import {
  classOf,
  componentsOf,
  interfaceMethods,
  isBundled,
  isExported,
  resultTypes,
  typeArgsOf,
} from "../../ir/types.ts";
import type { Lowering } from "../context.ts";
import { javaScriptString } from "../text.ts";
import * as js from "../../ir/js/make.ts";

export class Describer {
  readonly #lowering: Lowering;
  readonly #parameter: (param: TypeParam) => Expr;

  constructor(lowering: Lowering, parameter: (param: TypeParam) => Expr) {
    this.#lowering = lowering;
    this.#parameter = parameter;
  }

  describe(type: Type): Expr {
    const inner = (part: Type): Expr => this.describe(part);
    switch (type.kind) {
      case "basic":
        return js.runtime(type.basic === "unsafe.Pointer" ? "unsafePointer" : (type.name as RuntimeName));
      case "typeParam":
        return this.#parameter(type);
      case "named":
        return this.#named(type, inner);
      case "pointer":
        return js.member(inner(type.elem), "ptr");
      case "slice":
        return js.member(inner(type.elem), "slice");
      case "array":
        return js.helper("arrayOf", inner(type.elem), js.literal(type.length));
      case "map":
        return js.helper("mapOf", inner(type.key), inner(type.elem));
      case "chan":
        return js.helper(
          "chanOf",
          inner(type.elem),
          type.direction === "both" ? undefined : js.literal(type.direction),
        );
      case "signature":
        return this.#signature(type);
      case "struct": {
        const pkg = hiddenPackage(type.fields);
        return js.helper("structOf", this.fields(type.fields, pkg), pkg && js.literal(pkg.path));
      }
      case "interface": {
        const methods = interfaceMethods(type).filter((method) => !this.#namesHiddenType(method.type));
        const pkg = hiddenPackage(methods);
        if (methods.length === 0) return js.runtime("any");
        return js.helper("interfaceOf", this.methods(methods, pkg), pkg && js.literal(pkg.path));
      }
      default:
        throw new Error(`a ${type.kind} has no descriptor`);
    }
  }

  /** A bundled package exports no descriptor for its unexported types. */
  #namesHiddenType(type: Type): boolean {
    const isHidden = type.kind === "named" && !isExported(type.object) && isBundled(type.object);
    return isHidden || componentsOf(type).some((part) => this.#namesHiddenType(part));
  }

  #named(type: Named, inner: (part: Type) => Expr): Expr {
    const { object } = type.origin;
    if (!object.pkg) return js.runtime(type === errorType ? "error" : "any");
    const own = classOf(type) ? js.member(js.global(object), "$type") : js.global(object, "descriptor");
    const typeArgs = typeArgsOf(type);
    return typeArgs.length > 0 ? js.invoke(own, typeArgs.map(inner)) : own;
  }

  #signature(signature: Signature): Expr {
    const list = (types: Type[]): Expr => js.array(types.map((type) => this.describe(type)));
    const params = signature.params.map((param) => param.type);
    return js.helper(
      "funcOf",
      list(params),
      list(resultTypes(signature)),
      signature.variadic ? js.literal(true) : undefined,
    );
  }

  #member(member: Var | Func, pkg: Package | undefined): Expr {
    const details: [string, Expr][] = [];
    if (member.kind === "var" && member.tag) details.push(["tag", js.literal(javaScriptString(member.tag))]);
    if (member.kind === "var" && member.embedded) details.push(["embedded", js.literal(true)]);
    if (!isExported(member) && member.pkg && member.pkg !== pkg)
      details.push(["pkg", js.literal(member.pkg.path)]);
    const type = this.describe(member.type);
    return details.length > 0 ? js.helper("member", type, js.object(details)) : type;
  }

  fields(
    fields: Var[],
    pkg: Package | undefined,
    isListed: (field: Var) => boolean = () => true,
  ): ObjectLiteral {
    const entries = fields.map((field, index): [string, Expr] => [
      this.#lowering.members.ofField(field, index),
      this.#member(field, pkg),
    ]);
    return js.object(entries.filter((_, index) => isListed(fields[index])));
  }

  methodNames(methods: Func[]): Expr {
    return js.array(methods.map((method) => js.literal(this.#lowering.members.of(method))));
  }

  methods(methods: Func[], pkg: Package | undefined): Expr {
    return js.object(methods.map((method) => [this.#lowering.members.of(method), this.#member(method, pkg)]));
  }
}

function hiddenPackage(members: (Var | Func)[]): Package | undefined {
  return members.find((member) => !isExported(member))?.pkg;
}
