// Which fields of a struct take part in JSON, and under what names.

import type * as $ from "../../../runtime/index.ts";
import { isSince } from "../../../runtime/release.ts";
import * as reflect from "../../reflect/index.ts";

export interface Field {
  name: string;
  /** The embedded fields that lead to it. */
  via: $.Field[];
  field: $.Field;
  /** Its index at each step. */
  path: number[];
  tagged: boolean;
  omitEmpty: boolean;
  omitZero: boolean;
  /** The `string` option, where it applies. */
  quoted: boolean;
}

/** A struct whose fields are promoted. */
interface Source {
  via: $.Field[];
  path: number[];
  /** It is embedded more than once at this depth. */
  ambiguous: boolean;
}

const validName = /^[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]+$/u;

export function isInteger(type: $.Type): boolean {
  return /^u?int(?!e)/.test(type.kind);
}

/** From Go 1.27 the package handles times itself, and its errors differ from those of their methods. */
export function isTime(type: $.Type): boolean {
  return type.name === "Time" && type.pkgPath === "time";
}

/** The name, which is empty if the tag has no valid one, and the options. */
function parseTag(tag: string): string[] {
  const [name, ...options] = tag.split(",");
  if (!isSince(27)) return [validName.test(name) ? name : "", ...options];
  const leadingWord = (text: string): string => /^[\p{L}_][\p{L}\p{N}_]*/u.exec(text)?.[0] ?? "";
  return [/[\\'"`]/.test(name) ? leadingWord(name) : name, ...options.map(leadingWord)];
}

function describe(field: $.Field, { via, path }: Source, index: number): Field | $.Type | undefined {
  const base = field.type.kind === "pointer" && !field.type.name ? field.type.elem : field.type;
  const promotes = field.embedded && base.kind === "struct";
  const tag = reflect.StructTag.Get(field.tag, "json");
  if (tag === "-" || (field.pkgPath && !promotes)) return undefined;
  const [name, ...options] = parseTag(tag);
  const tagged = name !== "";
  if (promotes && !tagged) return base;
  return {
    name: tagged ? name : field.name,
    via,
    field,
    path: [...path, index],
    tagged,
    omitEmpty: options.includes("omitempty"),
    omitZero: options.includes("omitzero"),
    quoted: options.includes("string") && (isInteger(base) || /^(?:bool|float|string)/.test(base.kind)),
  };
}

/** A name belongs to its shallowest fields: to the only one, or the only tagged one, or else to none. */
export function fieldsOf(type: $.Type): Field[] {
  const owners = new Map<string, Field | undefined>();
  const seen = new Set([type]);
  let level = new Map<$.Type, Source>([[type, { via: [], path: [], ambiguous: false }]]);
  while (level.size > 0) {
    const deeper = new Map<$.Type, Source>();
    const claims = new Map<string, Field[]>();
    for (const [struct, source] of level) {
      struct.fields.forEach((field, index) => {
        const found = describe(field, source, index);
        if (!found) return;
        if ("tagged" in found) {
          claims.set(found.name, [
            ...(claims.get(found.name) ?? []),
            found,
            ...(source.ambiguous ? [found] : []),
          ]);
        } else if (deeper.has(found)) deeper.get(found)!.ambiguous = true;
        else if (!seen.has(found)) {
          seen.add(found);
          deeper.set(found, { via: [...source.via, field], path: [...source.path, index], ambiguous: false });
        }
      });
    }
    for (const [name, rivals] of claims) {
      const best = rivals.some((rival) => rival.tagged) ? rivals.filter((rival) => rival.tagged) : rivals;
      if (!owners.has(name)) owners.set(name, best.length === 1 ? best[0] : undefined);
    }
    level = deeper;
  }
  return [...owners.values()].filter((field) => field !== undefined).sort(inDeclarationOrder);
}

function inDeclarationOrder(a: Field, b: Field): number {
  const step = a.path.findIndex((index, i) => index !== b.path[i]);
  return a.path[step] - b.path[step];
}

/** Names that are equal under Unicode's simple case folding give the same result. */
export function foldName(name: string): string {
  if (!/[\x80-\uffff]/.test(name)) return name.toUpperCase();
  const single = (changed: string, original: string): string =>
    changed.length === original.length ? changed : original;
  return Array.from(name, (letter) => {
    const lower = single(letter.toLowerCase(), letter);
    return letter === "ı" ? letter : single(lower.toUpperCase(), lower);
  }).join("");
}
