// Generic methods, which get their type arguments in two steps: the receiver's, then their own.
import type { Func } from "../objects.ts";
import { substitute } from "../substitute.ts";
import type { Signature, Type, TypeParam } from "../types.ts";

export function isGenericMethod({ type }: Func): boolean {
  return type.receiver !== undefined && type.typeParams.length > 0;
}

/**
 * Replaces the receiver's parameters and the method's own at once. One after the other would mix them up
 * inside `func (List[T]) Map[U any]`, where the receiver may be a `List[U]`.
 */
function fillIn(type: Type, method: Func, ownArgs: Type[]): Type {
  const { receiverTypeParams, typeParams } = (method.origin ?? method).type;
  const receiver = method.type.receiver!.type;
  const base = receiver.kind === "pointer" ? receiver.elem : receiver;
  const receiverArgs = base.kind === "named" ? base.typeArgs : [];
  return substitute(type, [...typeParams, ...receiverTypeParams], [...ownArgs, ...receiverArgs]);
}

/** The signature of a selected method. Its type parameters are copies, whose constraints know the receiver. */
export function selectedSignature(method: Func): Signature {
  if (!isGenericMethod(method)) return method.type;
  const declared = (method.origin ?? method).type;
  const typeParams = declared.typeParams.map((param): TypeParam => ({
    ...param,
    resolvedTypeSet: undefined,
  }));
  for (const param of typeParams) param.constraint = fillIn(param.constraint, method, typeParams);
  return { ...(fillIn(declared, method, typeParams) as Signature), typeParams };
}

export function instantiateMethod(method: Func, typeArgs: Type[]): Func {
  const origin = method.origin ?? method;
  return { ...method, origin, typeArgs, type: fillIn(origin.type, method, typeArgs) as Signature };
}
