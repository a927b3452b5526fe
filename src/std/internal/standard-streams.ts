// Lets fmt follow a reassigned os.Stdout or os.Stdin without importing os.
import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import { fillable } from "./byte-room.ts";
import { byteLength } from "../../runtime/strings/utf8.ts";
import { New } from "../errors/index.ts";
import { EOF } from "../io/errors.ts";
import { readDescriptor } from "./descriptor-reads.ts";

type Count = [n: number, err: $.error];

export interface StandardInput {
  /** May return a promise, but only when `$.isConcurrent()`. */
  Read(p: $.Slice<number>): Count;
}

/** Set by os when the program reassigns or closes a stream. */
export const redirections: { stdout?: (text: string) => Count; stdin?: StandardInput } = {};

export function writeStdout(text: string): Count {
  if (redirections.stdout) return redirections.stdout(text);
  const code = host().write(1, text);
  return code ? [0, New(`write /dev/stdout: ${code}`)] : [byteLength(text), null];
}

/** What os.Stdin is now. */
export function standardInput(): StandardInput {
  return redirections.stdin ?? { Read: readStdin };
}

function readStdin(p: $.Slice<number>): Count {
  return $.after(readDescriptor(0, fillable(p)), (outcome): Count => {
    if (typeof outcome === "string") return [0, New(`read /dev/stdin: ${outcome}`)];
    return [outcome, outcome === 0 ? EOF : null];
  });
}
