// The files under testdata/fuzz: a version line, then one Go conversion such as `int(7)` per value.
import * as $ from "../../runtime/index.ts";
import { ParseFloat, ParseInt, ParseUint, Unquote, UnquoteChar } from "../strconv/index.ts";

/** Gives interface values, or undefined if the file is malformed. */
export function parseCorpusFile(text: string): unknown[] | undefined {
  const [version, ...lines] = text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "");
  const values = lines.map(parseValue);
  return version === "go test fuzz v1" && values.length > 0 && !values.includes(undefined)
    ? values
    : undefined;
}

function parseValue(line: string): unknown {
  const [, name, literal] = /^([\w.[\]]+)\((.*)\)$/s.exec(line) ?? [];
  switch (name) {
    case undefined:
      return undefined;
    case "bool":
      return literal === "true" || (literal === "false" ? false : undefined);
    case "string":
      return unless(Unquote(literal), (text) => text);
    case "[]byte":
      return unless(Unquote(literal), (text) => $.byte.slice.box($.toBytes(text)));
    case "float32":
      return unless(ParseFloat(literal, 32), (x) => $.float32.box(x));
    case "float64":
      return unless(ParseFloat(literal, 64), (x) => $.float64.box(x));
    case "math.Float32frombits":
      return unless(ParseUint(literal, 0, 32), (bits) =>
        $.float32.box(new Float32Array(Uint32Array.of(Number(bits)).buffer)[0]),
      );
    case "math.Float64frombits":
      return unless(ParseUint(literal, 0, 64), (bits) =>
        $.float64.box(new Float64Array(BigUint64Array.of(bits).buffer)[0]),
      );
    default:
      return parseInteger(name === "byte" ? "uint8" : name === "rune" ? "int32" : name, literal);
  }
}

function parseInteger(name: string, literal: string): unknown {
  const types: $.Type[] = [
    $.int,
    $.int8,
    $.int16,
    $.int32,
    $.int64,
    $.uint,
    $.uint8,
    $.uint16,
    $.uint32,
    $.uint64,
  ];
  const type = types.find((candidate) => candidate.name === name);
  if (!type) return undefined;
  const box = (value: bigint): unknown => type.box($.convert($.int64, type, value));
  if (!literal.startsWith("'"))
    return unless((name.startsWith("u") ? ParseUint : ParseInt)(literal, 0, 8 * type.size), box);
  const [rune, , , err] = UnquoteChar(literal.slice(1, -1), 0x27);
  return unless([BigInt(rune), err], box);
}

function unless<T>([value, err]: [T, $.error], use: (value: T) => unknown): unknown {
  return err === null ? use(value) : undefined;
}
