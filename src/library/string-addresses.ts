// JavaScript cannot tell which of two equal substrings it holds. These packages ask where a string lies in another, and
// ask it of the latest equal one that they cut or made. A record of those answers where others would have to stop.
import type { Package } from "../check/objects.ts";

const ASKING_OF_LATEST_CUT = new Set(["github.com/tidwall/gjson"]);

export function asksOfLatestCut({ path }: Package): boolean {
  return ASKING_OF_LATEST_CUT.has(path);
}
