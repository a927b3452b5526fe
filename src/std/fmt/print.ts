import * as $ from "../../runtime/index.ts";
import { writeStdout } from "../internal/standard-streams.ts";
import { Output } from "./output.ts";
import { inTurn, type Pending } from "./pending.ts";
import { Template } from "./template.ts";
import { printOperand } from "./values.ts";

type Operands = $.Variadic<unknown>;
type Bytes = $.Slice<number>;
type Written = [n: number, err: $.error];

interface Writer {
  Write(p: Bytes): $.Awaitable<Written>;
}

function finish(pending: Pending, out: Output, ending: string): string {
  return (pending ? pending.then(() => out.text + ending) : out.text + ending) as string;
}

function isString(operand: unknown): boolean {
  return $.typeOf(operand)?.kind === "string";
}

function join(operands: $.Slice<unknown>, asLine: boolean): string {
  const out = new Output();
  const pending = inTurn(operands.length, (i) => {
    const operand = operands.at(i);
    if (i > 0 && (asLine || !(isString(operand) || isString(operands.at(i - 1))))) out.text += " ";
    return printOperand(out, "v", operand);
  });
  return finish(pending, out, asLine ? "\n" : "");
}

export function Sprint(...a: Operands): string {
  return join($.variadic(a), false);
}

export function Sprintln(...a: Operands): string {
  return join($.variadic(a), true);
}

export function Sprintf(format: string, ...a: Operands): string {
  const template = new Template(format, $.variadic(a));
  return finish(template.run(), template.out, "");
}

export function Print(...a: Operands): Written {
  return $.after(Sprint(...a), writeStdout);
}

export function Println(...a: Operands): Written {
  return $.after(Sprintln(...a), writeStdout);
}

export function Printf(format: string, ...a: Operands): Written {
  return $.after(Sprintf(format, ...a), writeStdout);
}

interface StringWriter {
  WriteString(s: string): Written;
  Available(): number;
}

/** Whether `WriteString`, which spares encoding the text, does exactly what `Write` would. */
function takesString(w: Writer | null, text: string): w is Writer & StringWriter {
  const type = $.typeOf(w);
  if (type?.kind !== "pointer" || $.valueOf(w) !== w) return false;
  const { pkgPath, name } = type.elem;
  if (pkgPath === "bufio")
    return name === "Writer" && text.length * 3 <= (w as Writer & StringWriter).Available();
  return (
    name === (pkgPath === "os" ? "File" : pkgPath === "strings" ? "Builder" : pkgPath === "bytes" && "Buffer")
  );
}

function writeTo(w: Writer | null, pending: string): Written {
  return $.after(pending, (text) => (takesString(w, text) ? w.WriteString(text) : w!.Write($.toBytes(text))));
}

export function Fprint(w: Writer | null, ...a: Operands): Written {
  return writeTo(w, Sprint(...a));
}

export function Fprintln(w: Writer | null, ...a: Operands): Written {
  return writeTo(w, Sprintln(...a));
}

export function Fprintf(w: Writer | null, format: string, ...a: Operands): Written {
  return writeTo(w, Sprintf(format, ...a));
}

function appendTo(b: Bytes, pending: string): Bytes {
  return $.after(pending, (text) => $.appendString(b, text));
}

export function Append(b: Bytes, ...a: Operands): Bytes {
  return appendTo(b, Sprint(...a));
}

export function Appendln(b: Bytes, ...a: Operands): Bytes {
  return appendTo(b, Sprintln(...a));
}

export function Appendf(b: Bytes, format: string, ...a: Operands): Bytes {
  return appendTo(b, Sprintf(format, ...a));
}
