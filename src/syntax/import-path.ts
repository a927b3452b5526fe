import { stringValue } from "./literals.ts";

/** The path that a string literal names, as text and not as bytes. */
export function importPath(literal: string): string {
  return new TextDecoder().decode(Uint8Array.from(stringValue(literal), (byte) => byte.charCodeAt(0)));
}
