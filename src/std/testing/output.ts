import { host } from "../../runtime/host.ts";

/** What -test.v asks for. */
export const verbosity = { isOn: false, isFramed: false };

export function print(text: string): void {
  if (text !== "") host().write(1, text);
}

/** Prints a line of this package's own, which under `go test -json` is marked off from what tests print. */
export function frame(text: string): void {
  print(verbosity.isFramed ? `\x16${text}` : text);
}

/** The test that the last verbose line was about. */
let lastName = "";

export function announce(name: string, text: string): void {
  lastName = name;
  frame(text);
}

/** Says whose output this is, if another test spoke last. */
export function printFor(name: string, text: string): void {
  if (lastName !== "" && lastName !== name) frame(`=== NAME  ${name}\n`);
  lastName = name;
  print(text);
}

/** Tells the reader of framed output that a test has got control back from its subtest. */
export function returnTo(name: string): void {
  if (verbosity.isFramed) announce(name, `=== NAME  ${name}\n`);
}

export function indent(text: string): string {
  return text.replace(/[^\n]*\n/g, "    $&");
}

export function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(2)}s`;
}
