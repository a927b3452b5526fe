// A replacement must have the type of what it replaces.
import { identical } from "../../check/identical.ts";
import type { Info } from "../../check/info.ts";
import type { Const, Func, Package, Var } from "../../check/objects.ts";
import { substitute } from "../../check/substitute.ts";
import { signatureString, typeString } from "../../check/type-string.ts";
import type { Signature, Type } from "../../check/types.ts";
import type { Problem } from "../../syntax/problem.ts";
import type { LoadedFile } from "../program.ts";

type Typed = Const | Func | Var;

function sameSignature(have: Signature, want: Signature): boolean {
  const [own, theirs] = [have, want].map((type) => [...type.receiverTypeParams, ...type.typeParams]);
  const same = (a: Type, b: Type): boolean => identical(substitute(a, own, theirs), b);
  return (
    own.length === theirs.length &&
    have.receiver?.type.kind === want.receiver?.type.kind &&
    own.every((param, index) => same(param.constraint, theirs[index].constraint)) &&
    same(have, want)
  );
}

function spell(object: Typed, name: string): string {
  const qualifier = (pkg: Package): string => (pkg === object.pkg ? "" : pkg.name);
  if (object.kind !== "func") return `${object.kind} ${name} ${typeString(object.type, qualifier)}`;
  const { receiver } = object.type;
  const owner = receiver ? `(${typeString(receiver.type, qualifier)}) ` : "";
  return `func ${owner}${name}${signatureString(object.type, qualifier)}`;
}

export function mismatchedReplacements(files: LoadedFile[], { defs }: Info): Problem[] {
  return files
    .flatMap(({ replaced = [] }) => replaced)
    .flatMap(({ original, successor }) => {
      const [want, have] = [original, successor].map((ident) => defs.get(ident) as Typed | undefined);
      if (!want || !have) return [];
      const fits =
        want.kind === "func" && have.kind === "func"
          ? sameSignature(have.type, want.type)
          : want.kind === have.kind && identical(have.type, want.type);
      if (fits) return [];
      const { name, pos } = successor;
      const message = `the replacement of ${name} has the wrong type\n\thave ${spell(have, name)}\n\twant ${spell(want, name)}`;
      return [{ pos, message, related: [{ pos: original.pos, message: `the original ${name}` }] }];
    });
}
