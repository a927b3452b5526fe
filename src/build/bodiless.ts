// Functions that are declared without a body, and that no companion implements.
import type { Func } from "../check/objects.ts";
import { forwarder } from "../ir/make.ts";
import type { Routine } from "../ir/program.ts";
import { selectMethod } from "../ir/selectors.ts";
import type { LoadedPackage } from "../load/program.ts";
import type { Problem } from "../syntax/problem.ts";

/** The body of a function that `//go:linkname` ties to `target`. */
export function linkedRoutine(name: string, object: Func, target: Func): Routine {
  const { type, pos } = object;
  const routine = forwarder(name, type, pos, (args) =>
    target.type.receiver
      ? selectMethod(args.shift()!, [], target)
      : { kind: "function", object: target, typeArgs: [], type: target.type, pos },
  );
  return { ...routine, object };
}

export function missingBody(pkg: LoadedPackage, { name, pos, type, directives }: Func): Problem {
  const hint = type.receiver
    ? "TypeScript can implement only functions: let the method call one"
    : "it can be written in TypeScript, and exported from native.ts";
  if (directives?.some((line) => line.startsWith("go:wasmimport")))
    return { pos, message: "//go:wasmimport is not supported by go2ts", hint };
  if (!pkg.hasAssembly) return { pos, message: "missing function body", hint };
  return {
    pos,
    message: `assembly, in which ${name} is written, is not supported by go2ts`,
    hint: pkg.thirdParty ? undefined : hint,
  };
}
