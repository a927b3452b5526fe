import { host } from "../../runtime/host.ts";
import { New } from "../math/rand/rand.ts";
import { NewSource } from "../math/rand/source.ts";
import { ParseInt } from "../strconv/index.ts";
import { Now } from "../time/index.ts";
import { print } from "./output.ts";

/** Reorders the lists as Go does for the same value of -test.shuffle. Says whether that value is valid. */
export function shuffle(setting: string, lists: unknown[][]): boolean {
  if (setting === "off") return true;
  const [seed, err] = setting === "on" ? [Now().UnixNano(), null] : ParseInt(setting, 10, 64);
  if (err !== null) {
    host().write(2, `testing: -shuffle should be "off", "on", or a valid integer: ${err.Error()}\n`);
    return false;
  }
  print(`-test.shuffle ${seed}\n`);
  const random = New(NewSource(seed));
  for (const list of lists)
    random.Shuffle(list.length, (i, j) => void ([list[i], list[j]] = [list[j], list[i]]));
  return true;
}
