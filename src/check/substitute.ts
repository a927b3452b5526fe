// Replaces type parameters by type arguments. A type with nothing to replace is returned as it is.
import { identicalLists } from "./identical.ts";
import type { Var } from "./objects.ts";
import { hashTypes } from "./type-hash.ts";
import type { Named, Signature, Type, TypeParam } from "./types.ts";

/** A signature loses those of its own type parameters that are replaced. */
export function substitute(type: Type, params: TypeParam[], args: Type[]): Type {
  if (params.length === 0) return type;
  return mapTypeParams(type, (param) => args[params.indexOf(param)]);
}

/** Equal instances are nearly always one object, but compare them with `identical`. */
export function instantiate(origin: Named, typeArgs: Type[]): Named {
  const make = (): Named => ({ kind: "named", object: origin.object, origin, typeParams: [], typeArgs });
  const hash = hashTypes(typeArgs);
  if (hash === undefined) return make();
  const instances = (origin.instances ??= new Map<number, Named[]>());
  const bucket = instances.get(hash) ?? [];
  const known = bucket.find((instance) => identicalLists(instance.typeArgs, typeArgs));
  if (known) return known;
  const instance = make();
  instances.set(hash, [...bucket, instance]);
  return instance;
}

function mapKeeping<T>(list: T[], change: (item: T) => T): T[] {
  const changed = list.map(change);
  return changed.every((item, index) => item === list[index]) ? list : changed;
}

/** `replace` gives undefined for a parameter that is to stay. */
export function mapTypeParams(root: Type, replace: (param: TypeParam) => Type | undefined): Type {
  function variable(original: Var): Var {
    const type = visit(original.type);
    return type === original.type ? original : { ...original, type, origin: original.origin ?? original };
  }

  function signature(type: Signature): Signature {
    const params = mapKeeping(type.params, variable);
    const results = mapKeeping(type.results, variable);
    const receiver = type.receiver && variable(type.receiver);
    const typeParams = type.typeParams.filter((param) => !replace(param));
    const receiverTypeParams = type.receiverTypeParams.filter((param) => !replace(param));
    const unchanged =
      params === type.params &&
      results === type.results &&
      receiver === type.receiver &&
      typeParams.length === type.typeParams.length;
    return unchanged ? type : { ...type, receiver, receiverTypeParams, typeParams, params, results };
  }

  function visit(type: Type): Type {
    switch (type.kind) {
      case "basic":
        return type;
      case "typeParam":
        return replace(type) ?? type;
      case "named": {
        const args = mapKeeping(type.typeArgs, visit);
        return args === type.typeArgs ? type : instantiate(type.origin, args);
      }
      case "pointer":
      case "slice":
      case "array":
      case "chan": {
        const elem = visit(type.elem);
        return elem === type.elem ? type : { ...type, elem };
      }
      case "map": {
        const [key, elem] = [visit(type.key), visit(type.elem)];
        return key === type.key && elem === type.elem ? type : { kind: "map", key, elem };
      }
      case "struct": {
        const fields = mapKeeping(type.fields, variable);
        return fields === type.fields ? type : { kind: "struct", fields };
      }
      case "signature":
        return signature(type);
      case "union": {
        const terms = mapKeeping(type.terms, (term) => {
          const changed = visit(term.type);
          return changed === term.type ? term : { tilde: term.tilde, type: changed };
        });
        return terms === type.terms ? type : { kind: "union", terms };
      }
      case "interface": {
        const embedded = mapKeeping(type.embedded, visit);
        const methods = mapKeeping(type.methods, (method) => {
          const changed = signature(method.type);
          if (changed === method.type) return method;
          return { ...method, type: changed, origin: method.origin ?? method };
        });
        if (embedded === type.embedded && methods === type.methods) return type;
        return { kind: "interface", methods, embedded };
      }
      case "tuple": {
        const types = mapKeeping(type.types, visit);
        return types === type.types ? type : { kind: "tuple", types };
      }
    }
  }

  return visit(root);
}
