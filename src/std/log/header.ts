import { Now } from "../time/index.ts";
import { Ldate, Llongfile, Lmicroseconds, Lmsgprefix, Lshortfile, Ltime, LUTC } from "./flags.ts";

export type Place = [file: string, line: number];

const pad = (value: number, digits = 2): string => String(value).padStart(digits, "0");

/** What comes before the message. `locate` is asked only if the flags show a place. */
export function header(prefix: string, flags: number, locate: () => Place): string {
  let text = "";
  if (flags & (Ldate | Ltime | Lmicroseconds)) {
    const now = flags & LUTC ? Now().UTC() : Now();
    const [year, month, day] = now.Date();
    const fraction = flags & Lmicroseconds ? `.${pad(Math.floor(now.Nanosecond() / 1000), 6)}` : "";
    if (flags & Ldate) text += `${pad(year, 4)}/${pad(month)}/${pad(day)} `;
    if (flags & (Ltime | Lmicroseconds))
      text += `${now
        .Clock()
        .map((part) => pad(part))
        .join(":")}${fraction} `;
  }
  if (flags & (Llongfile | Lshortfile)) {
    const [file, line] = locate();
    text += `${flags & Lshortfile ? file.slice(file.lastIndexOf("/") + 1) : file}:${line}: `;
  }
  return flags & Lmsgprefix ? text + prefix : prefix + text;
}
