// `//go:linkname` gives a function or variable a symbol, and declarations with one symbol are one thing.
import type { Constant } from "../check/constant/value.ts";
import { identical, identicalLists } from "../check/identical.ts";
import type { Func, Var } from "../check/objects.ts";
import { declaredMethods, underlying } from "../check/underlying.ts";
import { anyType } from "../check/universe.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Pos } from "../syntax/source.ts";
import { namesOf, unitsOf } from "./declarations.ts";
import { LoadError } from "./load-error.ts";
import { dependenciesOf, type LoadedFile, type LoadedPackage } from "./program.ts";

/** What a function without a body, or a variable, stands for. */
export type Link =
  | { target: Func | Var }
  | { refusal: Problem }
  // A variable that keeps the value of one in a package which imports it, since a module cannot import its importer.
  | { initial: Constant | undefined };

interface Named {
  pkg: LoadedPackage;
  object: Func | Var;
  symbol: string;
  /** Of the directive. */
  pos: Pos;
  /** Whether it has a body or an initial value. */
  isDefinition: boolean;
}

const DIRECTIVE = /^\/\/go:linkname(?:\s+(.*))?$/s;
/** From this version on, a directive that names nothing is an error. */
const STRICT_VERSION = 18;

function directivesOf({ syntax }: LoadedFile): { pos: Pos; words: string[] }[] {
  return syntax.comments.flatMap(({ pos, text }) => {
    const found = text.startsWith("//go:linkname") && DIRECTIVE.exec(text);
    return found ? [{ pos, words: found[1]?.match(/\S+/g) ?? [] }] : [];
  });
}

/** The directives that Go's compiler rejects. */
export function misusedLinknames(files: LoadedFile[], types: LoadedPackage["types"]): Problem[] {
  const seen = new Set<string>();
  return files.flatMap((file) =>
    directivesOf(file).flatMap(({ pos, words }) => {
      const kind = types.members.get(words[0])?.kind;
      const faults = {
        "usage: //go:linkname localname [linkname]": words.length < 1 || words.length > 2,
        '//go:linkname only allowed in Go files that import "unsafe"': !file.syntax.imports.some(
          ({ path }) => path === "unsafe",
        ),
        "//go:linkname must refer to declared function or variable":
          kind !== "func" && kind !== "var" && file.goVersion >= STRICT_VERSION,
        [`duplicate //go:linkname for ${words[0]}`]: seen.has(words[0]),
        "//go:linkname reference of an instantiation is not allowed": /\[.*\]/.test(words[1] ?? ""),
      };
      seen.add(words[0]);
      const message = Object.keys(faults).find((fault) => faults[fault]);
      return message ? [{ pos, message }] : [];
    }),
  );
}

function linknamesOf(pkg: LoadedPackage): Named[] {
  return pkg.files.flatMap((file) =>
    directivesOf(file).flatMap(({ pos, words: [name, symbol = `${pkg.types.path}.${name}`] }): Named[] => {
      const object = pkg.types.members.get(name);
      // A declaration that stands in for the original does not inherit its directive.
      const unit = pkg.files
        .filter(({ standsIn }) => standsIn === file.standsIn)
        .flatMap(({ syntax }) => unitsOf(syntax))
        .find((found) => found.kind !== "ImportSpec" && namesOf(found).includes(name));
      if (!unit || (object?.kind !== "func" && object?.kind !== "var")) return [];
      const isDefinition =
        unit.kind === "FuncDecl" ? !!unit.body : unit.kind === "ValueSpec" && unit.values.length > 0;
      return [{ pkg, object, symbol: symbol.replaceAll("%2e", "."), pos, isDefinition }];
    }),
  );
}

/** `path.name`, `path.Type.Method` or `path.(*Type).Method`. */
function declaredAs(
  symbol: string,
  packages: LoadedPackage[],
): { pkg: LoadedPackage; object: Func | Var } | undefined {
  for (const pkg of packages.filter(({ types }) => symbol.startsWith(`${types.path}.`))) {
    const [name, method] = symbol
      .slice(pkg.types.path.length + 1)
      .replace(/^\(\*(.*)\)/, "$1")
      .split(".");
    const member = pkg.types.members.get(name);
    const object =
      method && member?.kind === "typeName" && member.type.kind === "named"
        ? declaredMethods(member.type).find((m) => m.name === method)
        : member;
    if (object?.kind === "func" || object?.kind === "var") return { pkg, object };
  }
  return undefined;
}

function haveOneType(local: Func | Var, target: Func | Var): boolean {
  if (local.kind !== "func" || target.kind !== "func")
    return local.kind === target.kind && identical(local.type, target.type);
  const { receiver, params, results, variadic, typeParams, receiverTypeParams } = target.type;
  const typesOf = (variables: Var[]): Var["type"][] => variables.map(({ type }) => type);
  const given = typesOf(local.type.params);
  // What a bundled package offers only for linking may take a type that each library declares for itself.
  const isOffered = target.pkg?.bundled === true && !/^\p{Lu}/u.test(target.name);
  const wanted = typesOf(receiver ? [receiver, ...params] : params).map((type, index) =>
    isOffered && identical(type, anyType) ? (given[index] ?? type) : type,
  );
  return (
    typeParams.length + receiverTypeParams.length === 0 &&
    variadic === local.type.variadic &&
    identicalLists(wanted, given) &&
    identicalLists(typesOf(results), typesOf(local.type.results))
  );
}

type Declared = Pick<Named, "pkg" | "object">;

/** Absent for a variable that starts as zero. */
function initialValueOf({ pkg, object }: Declared): { value?: Constant } | undefined {
  const specs = pkg.files
    .flatMap(({ syntax }) => unitsOf(syntax))
    .filter((unit) => unit.kind === "ValueSpec");
  const spec = specs.find((unit) => namesOf(unit).includes(object.name))!;
  if (spec.values.length === 0) return undefined;
  const isOwn = spec.values.length === spec.names.length && underlying(object.type).kind === "basic";
  return (isOwn && pkg.info.types.get(spec.values[namesOf(spec).indexOf(object.name)])) || {};
}

/** Whether a package that the variable's own imports can keep it. Its first value must then be known that early. */
function holdsFor(variable: Declared, pkg: LoadedPackage, links: Map<Func | Var, Link>): boolean {
  if (variable.object.kind !== "var" || links.has(variable.object) || !dependenciesOf(variable.pkg).has(pkg))
    return false;
  const initial = initialValueOf(variable);
  return !initial || !!initial.value;
}

/** `isStandard` tells the import paths of Go's own library. */
export function resolveLinks(
  packages: LoadedPackage[],
  isStandard: (importPath: string) => boolean,
): Map<Func | Var, Link> {
  const named = packages.flatMap((pkg) => (pkg.role === "bundled" ? [] : linknamesOf(pkg)));
  const belongsToGo = (symbol: string): boolean => isStandard(symbol.replace(/\.[^/]*$/, ""));
  const links = new Map<Func | Var, Link>();
  for (const { pkg, object, symbol, pos, isDefinition } of named) {
    const namesake = declaredAs(symbol, packages);
    const isRenamed = named.some((other) => other.object === namesake?.object && other.symbol !== symbol);
    const declared = isRenamed ? undefined : namesake;
    const message = `//go:linkname to ${symbol} is not supported by go2ts`;
    const refuse = (hint: string): void => void links.set(object, { refusal: { pos, message, hint } });
    const sharing = named.filter((other) => other.symbol === symbol);
    if (isDefinition) {
      if (declared?.object === object || isStandard(pkg.types.path.replace(/_test$/, ""))) continue;
      // It would change what other code does, whether or not anything names it.
      if (belongsToGo(symbol))
        throw new LoadError(message, { pos, hint: "it defines a part of Go's own library" });
      if (declared && !sharing.some((other) => other.object === declared.object))
        throw new LoadError(message, { pos, hint: `${symbol} has no //go:linkname of its own to accept it` });
      continue;
    }
    const isFreeVariable = object.kind === "var" && !belongsToGo(symbol);
    const found =
      sharing.find((other) => other.isDefinition) ?? declared ?? (isFreeVariable ? sharing[0] : undefined);
    if (found?.object === object && object.kind === "var") continue;
    if (!found || found.object === object)
      refuse(
        belongsToGo(symbol)
          ? "it is internal to Go's runtime or library"
          : "no Go code in the program defines it",
      );
    else if (!haveOneType(object, found.object)) refuse(`${object.name} is declared with another type`);
    else if (found.pkg.role === "bundled" && object.kind === "var")
      refuse("it is a variable of a bundled package");
    else if (found.pkg !== pkg && holdsFor(found, pkg, links))
      links.set(found.object, { target: object }).set(object, { initial: initialValueOf(found)?.value });
    else if (found.pkg !== pkg && found.pkg.role !== "bundled" && !dependenciesOf(pkg).has(found.pkg))
      refuse(`it is defined in ${found.pkg.types.path}, which ${pkg.types.path} does not import`);
    else links.set(object, { target: found.object });
  }
  return links;
}
