// To the checker, a name that go2ts's version of a package lacks is undefined. This says whose fault that is.
import path from "node:path";
import type { Info } from "../check/info.ts";
import type { Package } from "../check/objects.ts";
import type { Type } from "../check/types.ts";
import type * as ast from "../syntax/ast.ts";
import type { Problem } from "../syntax/problem.ts";
import { inspect } from "../syntax/walk.ts";
import type { LoadContext } from "./context.ts";
import { type Unit, unitAt, unitsOf } from "./declarations.ts";
import { displayPath } from "./paths.ts";
import type { LoadedFile } from "./program.ts";
import type { PackageSource } from "./resolver.ts";
import { fileDeclaring } from "./unbuilt-names.ts";

/** What the loader knows of where a package came from. */
export interface Provenance {
  source: PackageSource;
  /** Why each declaration that was taken out had to go. */
  removed: ReadonlyMap<string, string>;
  /** Whether the user has replaced all of it. */
  isReplaced: boolean;
}

/** A member of a type is `Type.Member`. */
interface Sought {
  pkg: Package | undefined;
  name: string;
}

function memberOf(type: Type | undefined, member: string): Sought | undefined {
  const named = type?.kind === "pointer" ? type.elem : type;
  return named?.kind === "named"
    ? { pkg: named.object.pkg, name: `${named.object.name}.${member}` }
    : undefined;
}

function soughtBy(
  { pos, message }: Problem,
  unit: Unit,
  own: Package,
  { uses, types }: Info,
): Sought | undefined {
  const plain = /^undefined: ([\p{L}\p{N}_]+)$/u.exec(message)?.[1];
  if (plain) return { pkg: own, name: plain };
  const method = /\(missing method (\w+)\)/.exec(message)?.[1];
  if (!method && !/undefined|^unknown field/.test(message)) return undefined;
  let sought: Sought | undefined;
  inspect(unit, (node) => {
    if (method) {
      if (node.pos === pos) sought ??= memberOf(types.get(node as ast.Expr)?.type, method);
    } else if (node.kind === "Selector" && node.name.pos === pos) {
      const qualifier = node.operand.kind === "Ident" ? uses.get(node.operand) : undefined;
      sought =
        qualifier?.kind === "packageName"
          ? { pkg: qualifier.imported, name: node.name.name }
          : memberOf(types.get(node.operand)?.type, node.name.name);
    } else if (node.kind === "CompositeLit") {
      const keys = node.elements.flatMap((entry) => (entry.kind === "KeyValue" ? [entry.key] : []));
      const key = keys.find((found) => found.pos === pos);
      if (key?.kind === "Ident") sought = memberOf(types.get(node.type ?? node)?.type, key.name);
    }
    return true;
  });
  return sought;
}

function explain(context: LoadContext, problem: Problem, { pkg, name }: Sought, known: Provenance): Problem {
  const { source, removed, isReplaced } = known;
  const { pos } = problem;
  const message = `${pkg!.name}.${name} is not supported by go2ts`;
  if (removed.has(name))
    return { pos, message: `${message}: its declaration does not compile (${removed.get(name)})` };
  if (isReplaced) {
    const folder = displayPath(context.cwd, source.replacement!.dir);
    return { ...problem, hint: `${folder} replaces the package, and lacks ${name}` };
  }
  const isStandard = source.origin === "bundled" || source.origin === "standard";
  if (isStandard && !context.goRoot)
    return { ...problem, hint: `if Go has ${name}, then go2ts's version of ${source.importPath} lacks it` };
  const file = fileDeclaring(
    context,
    isStandard ? path.join(context.goRoot!, "src", source.importPath) : source.dir,
    name,
  );
  if (!file) return isStandard ? { ...problem, hint: undefined } : problem;
  if (!file.isBuilt) {
    const hint = `it is in ${file.name}; go2ts chooses files as for GOOS=js GOARCH=wasm without cgo, and --tags adds tags`;
    return { pos, message: `${pkg!.name}.${name} is only in a file that go2ts does not build`, hint };
  }
  return isStandard
    ? { pos, message, hint: `Go has it, but go2ts's version of ${source.importPath} does not` }
    : problem;
}

export function explainMissingNames(
  context: LoadContext,
  checked: { pkg: Package; info: Info; problems: Problem[]; files: LoadedFile[] },
  provenanceOf: (pkg: Package) => Provenance | undefined,
): Problem[] {
  const units = checked.files.flatMap(({ syntax }) => unitsOf(syntax));
  return checked.problems.map((problem) => {
    const unit = unitAt(units, problem.pos);
    const sought = unit && soughtBy(problem, unit, checked.pkg, checked.info);
    const isVisible = sought?.pkg === checked.pkg || /(^|\.)\p{Lu}[^.]*$/u.test(sought?.name ?? "");
    const known = sought?.pkg && isVisible && provenanceOf(sought.pkg);
    return known ? explain(context, problem, sought, known) : problem;
  });
}
