import { host } from "../../runtime/host.ts";

export function print(text: string): void {
  if (text !== "") host().write(1, text);
}

/** The test that the last verbose line was about. */
let lastName = "";

export function announce(name: string, text: string): void {
  lastName = name;
  print(text);
}

/** Says whose output this is, if another test spoke last. */
export function printFor(name: string, text: string): void {
  announce(name, lastName === "" || lastName === name ? text : `=== NAME  ${name}\n${text}`);
}

export function indent(text: string): string {
  return text.replace(/[^\n]*\n/g, "    $&");
}

export function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(2)}s`;
}
