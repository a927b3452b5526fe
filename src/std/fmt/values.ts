// Prints one value of any type under one verb.
import * as $ from "../../runtime/index.ts";
import {
  addressIn,
  contentOf,
  elementAccess,
  fieldAccess,
  isReflectValue,
  READ_ONLY,
  type Reflected,
} from "../internal/reflected.ts";
import { compareKeys } from "./key-order.ts";
import { abilitiesOf, methodFor, printByMethod } from "./methods.ts";
import type { Output } from "./output.ts";
import { andThen, inTurn, type Pending } from "./pending.ts";
import { plain } from "./spec.ts";

/** An access flag beside reflect's: the value is part of a complaint, where no method is called. */
const RAW = 8;

function inside(access: number): number {
  return elementAccess(access) | (access & RAW);
}

/** The text of the commonest operands under `%v`, which needs no descriptor. */
function plainText(operand: unknown): string | undefined {
  return typeof operand === "string"
    ? operand
    : Number.isSafeInteger(operand)
      ? `${operand as number}`
      : undefined;
}

export function printOperand(out: Output, verb: string, operand: unknown): Pending {
  if (out.spec === plain && (verb === "v" || verb === (typeof operand === "string" ? "s" : "d"))) {
    const text = plainText(operand);
    if (text !== undefined) return out.write(text);
  }
  const type = $.typeOf(operand);
  if (type === null)
    return out.write(verb === "v" || verb === "T" ? out.leaves.pad(out.spec, "<nil>") : `%!${verb}(<nil>)`);
  if (verb === "T") return out.writeFormatted("s", `${type}`);
  const value = $.valueOf(operand);
  if (verb === "p") return printPointer(out, verb, type, value);
  if (isReflectValue(type)) return printReflected(out, verb, value as Reflected, 0);
  if (type === $.byte.slice) {
    return printList(out, verb, type, value as $.Slice<unknown>, 0, verb === "v" ? "[]byte" : undefined);
  }
  return printValue(out, verb, type, value, 0, true);
}

function printReflected(out: Output, verb: string, v: Reflected, access: number): Pending {
  if (v.type === null) return out.write("<invalid reflect.Value>");
  return printValue(out, verb, v.type, contentOf(v), access | (v.flags & READ_ONLY), true);
}

function printValue(
  out: Output,
  verb: string,
  type: $.Type,
  value: unknown,
  access: number,
  isOutermost: boolean = false,
): Pending {
  if (type.kind === "interface") {
    const dynamic = $.typeOf(value);
    if (dynamic !== null) return printValue(out, verb, dynamic, $.valueOf(value), inside(access));
    return out.write(out.spec.goSyntax ? `${type}(nil)` : "<nil>");
  }
  if (access === 0) {
    if (verb === "w") {
      if (!out.wrapsErrors || !abilitiesOf(type).Error) return complain(out, verb, type, value);
      verb = "v";
    }
    const method = methodFor(type, verb, out.spec.goSyntax);
    if (method !== undefined) return printByMethod(out, verb, method, type, value);
  }
  switch (type.kind) {
    case "struct":
      return printStruct(out, verb, type, value as Record<string, unknown>, access);
    case "array":
    case "slice":
      return printList(out, verb, type, value as $.Slice<unknown>, access);
    case "map":
      return printMap(out, verb, type, value as Map<unknown, unknown>, access);
    case "pointer":
      if (!isOutermost || value === null || !/^(struct|array|slice|map)$/.test(type.elem.kind)) break;
      out.write("&");
      return printValue(
        out,
        verb,
        type.elem,
        type.elem.isAggregate ? value : (value as $.Ref<unknown>).value,
        access,
      );
    case "func":
    case "chan":
    case "unsafePointer":
      break;
    default: {
      const text = out.leaves.scalar(out.spec, verb, type, value);
      return text === undefined ? complain(out, verb, type, value) : out.write(text);
    }
  }
  printPointer(out, verb, type, value);
}

/** Reports a verb that does not suit its operand. */
function complain(out: Output, verb: string, type: $.Type, value: unknown): void {
  out.write(`%!${verb}(${type}=`);
  if (isReflectValue(type)) void printReflected(out, "v", value as Reflected, RAW);
  else void printValue(out, "v", type, value, RAW, true);
  out.write(")");
}

function printPointer(out: Output, verb: string, type: $.Type, value: unknown): void {
  const address = addressIn(type, value);
  const text = address === undefined ? undefined : out.leaves.pointer(out.spec, verb, type, address);
  if (text === undefined) complain(out, verb, type, value);
  else out.write(text);
}

function printItems(
  out: Output,
  open: string,
  count: number,
  item: (index: number) => Pending,
  close: string,
): Pending {
  const separator = out.spec.goSyntax ? ", " : " ";
  out.text += open;
  return inTurn(count + 1, (i) => {
    if (i === count) return void (out.text += close);
    if (i > 0) out.text += separator;
    return item(i);
  });
}

function printStruct(
  out: Output,
  verb: string,
  type: $.Type,
  value: Record<string, unknown>,
  access: number,
): Pending {
  const { goSyntax, fieldNames } = out.spec;
  const fields = type.fields;
  const printField = (i: number): Pending => {
    const field = fields[i];
    if (goSyntax || fieldNames) out.text += `${field.name}:`;
    return printValue(
      out,
      verb,
      field.type,
      value[field.property],
      fieldAccess(access, field) | (access & RAW),
    );
  };
  return printItems(out, goSyntax ? `${type}{` : "{", fields.length, printField, "}");
}

function printList(
  out: Output,
  verb: string,
  type: $.Type,
  list: $.Slice<unknown>,
  access: number,
  typeName?: string,
): Pending {
  const { spec } = out;
  const elem = type.elem;
  const text = elem.kind === "uint8" ? out.leaves.bytes?.(spec, verb, list as $.Slice<number>) : undefined;
  if (text !== undefined) return out.write(text);
  const printElement = (i: number): Pending => printValue(out, verb, elem, list.at(i), inside(access));
  if (!spec.goSyntax) return printItems(out, "[", list.length, printElement, "]");
  const name = typeName ?? `${type}`;
  if (type.kind === "slice" && list.isNil) return out.write(`${name}(nil)`);
  return printItems(out, `${name}{`, list.length, printElement, "}");
}

function printMap(
  out: Output,
  verb: string,
  type: $.Type,
  map: Map<unknown, unknown>,
  access: number,
): Pending {
  const { goSyntax } = out.spec;
  if (goSyntax && map === $.nilMap) return out.write(`${type}(nil)`);
  const entries = [...map].sort((a, b) => compareKeys(type.key, a[0], b[0]));
  const printEntry = (i: number): Pending =>
    andThen(printValue(out, verb, type.key, entries[i][0], inside(access)), () => {
      out.text += ":";
      return printValue(out, verb, type.elem, entries[i][1], inside(access));
    });
  return printItems(out, goSyntax ? `${type}{` : "map[", entries.length, printEntry, goSyntax ? "}" : "]");
}
