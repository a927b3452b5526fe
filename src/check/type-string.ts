// Spells types as Go's diagnostics do.
import { quoteBytes } from "./constant/format.ts";
import type { Package, Var } from "./objects.ts";
import type { Chan, Signature, Term, Type } from "./types.ts";
import { anyType, invalidType } from "./universe.ts";

/** The prefix for a package's names, without the dot. Empty for none. */
export type Qualifier = (pkg: Package) => string;

const CHAN_PREFIXES = { both: "chan ", send: "chan<- ", receive: "<-chan " };

/** Names are qualified by their package's name unless `qualifier` says otherwise. */
export function typeString(type: Type, qualifier: Qualifier = (pkg) => pkg.name): string {
  const spell = (part: Type): string => typeString(part, qualifier);
  switch (type.kind) {
    case "basic":
      return type.name;
    case "pointer":
      return `*${spell(type.elem)}`;
    case "slice":
      return `[]${spell(type.elem)}`;
    case "array":
      return `[${BigInt(type.length)}]${spell(type.elem)}`;
    case "map":
      return `map[${spell(type.key)}]${spell(type.elem)}`;
    case "chan":
      return CHAN_PREFIXES[type.direction] + (needsParens(type) ? `(${spell(type.elem)})` : spell(type.elem));
    case "struct":
      return `struct{${type.fields.map((field) => fieldString(field, qualifier)).join("; ")}}`;
    case "signature":
      return `func${signatureString(type, qualifier)}`;
    case "union":
      return termsString(type.terms, qualifier);
    case "interface": {
      if (type === anyType) return "any";
      const methods = type.methods.map((method) => method.name + signatureString(method.type, qualifier));
      return `interface{${[...methods, ...type.embedded.map(spell)].join("; ")}}`;
    }
    case "named": {
      const prefix = type.object.pkg ? qualifier(type.object.pkg) : "";
      const name = prefix ? `${prefix}.${type.object.name}` : type.object.name;
      if (type.typeArgs.length > 0) return `${name}[${type.typeArgs.map(spell).join(", ")}]`;
      return name + typeParamsString(type.typeParams, qualifier);
    }
    case "typeParam":
      return type.object.name;
    case "tuple": {
      const names = type.results?.map((result) => result.name && `${result.name} `);
      return `(${type.types.map((each, index) => (names?.[index] ?? "") + spell(each)).join(", ")})`;
    }
  }
}

function needsParens({ direction, elem }: Chan): boolean {
  return direction === "both" && elem.kind === "chan" && elem.direction === "receive";
}

function fieldString(field: Var, qualifier: Qualifier): string {
  const tag = field.tag ? ` ${quoteBytes(field.tag)}` : "";
  return (field.embedded ? "" : `${field.name} `) + typeString(field.type, qualifier) + tag;
}

export function termsString(terms: Term[], qualifier: Qualifier): string {
  return terms.map((term) => (term.tilde ? "~" : "") + typeString(term.type, qualifier)).join(" | ");
}

function typeParamsString(params: Signature["typeParams"], qualifier: Qualifier): string {
  if (params.length === 0) return "";
  const spelled = params.map(({ object, constraint }, index) =>
    constraint === invalidType || params[index + 1]?.constraint === constraint
      ? object.name
      : `${object.name} ${typeString(constraint, qualifier)}`,
  );
  return `[${spelled.join(", ")}]`;
}

/** Without the `func` keyword. */
export function signatureString(type: Signature, qualifier: Qualifier, withNames = true): string {
  const spell = (variable: Var, spread: boolean): string => {
    const name = withNames && variable.name ? `${variable.name} ` : "";
    if (spread && variable.type.kind === "slice")
      return `${name}...${typeString(variable.type.elem, qualifier)}`;
    return name + typeString(variable.type, qualifier);
  };
  const params = type.params.map((param, index) =>
    spell(param, type.variadic && index === type.params.length - 1),
  );
  const head = `${typeParamsString(type.typeParams, qualifier)}(${params.join(", ")})`;
  if (type.results.length === 0) return head;
  const results = type.results.map((result) => spell(result, false)).join(", ");
  const bare = type.results.length === 1 && !(withNames && type.results[0].name);
  return bare ? `${head} ${results}` : `${head} (${results})`;
}
