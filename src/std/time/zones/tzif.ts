// Zone files in the TZif format of RFC 8536.

import * as $ from "../../../runtime/index.ts";
import { posixRules } from "./posix.ts";
import type { Zone, ZoneRules } from "./rules.ts";

const headerSize = 44;
const magic = 0x545a6966;

interface Block {
  /** The instant of each change, and the zone that it brings in. */
  changes: number[];
  changesTo: Zone[];
  zones: Zone[];
  end: number;
}

function readBlock(data: Uint8Array, start: number, timeSize: 4 | 8): Block | undefined {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  if (data.length < start + headerSize || view.getUint32(start) !== magic) return undefined;
  const [universal, standard, leaps, changeCount, zoneCount, nameBytes] = [20, 24, 28, 32, 36, 40].map((at) =>
    view.getUint32(start + at),
  );
  const timesAt = start + headerSize;
  const indexesAt = timesAt + changeCount * timeSize;
  const zonesAt = indexesAt + changeCount;
  const namesAt = zonesAt + zoneCount * 6;
  const end = namesAt + nameBytes + leaps * (timeSize + 4) + standard + universal;
  if (end > data.length) return undefined;

  const block: Block = { changes: [], changesTo: [], zones: [], end };
  for (let at = zonesAt; at < namesAt; at += 6) {
    if (data[at + 5] >= nameBytes) return undefined;
    const [name] = $.decode(data.subarray(namesAt + data[at + 5], namesAt + nameBytes)).split("\0");
    block.zones.push({ name, offset: view.getInt32(at), isDST: data[at + 4] !== 0 });
  }
  for (let i = 0; i < changeCount; i++) {
    if (data[indexesAt + i] >= zoneCount) return undefined;
    const at = timesAt + i * timeSize;
    block.changes.push(timeSize === 4 ? view.getInt32(at) : Number(view.getBigInt64(at)));
    block.changesTo.push(block.zones[data[indexesAt + i]]);
  }
  return block;
}

/** The first zone, unless a change leads to it; then the nearest standard time. */
function earliestZone({ zones, changesTo }: Block): Zone {
  if (!changesTo.includes(zones[0])) return zones[0];
  const before = changesTo[0].isDST ? zones.slice(0, zones.indexOf(changesTo[0])).reverse() : [];
  return [...before, ...zones].find((zone) => !zone.isDST) ?? zones[0];
}

export function tzifRules(data: Uint8Array): ZoneRules | undefined {
  let block = readBlock(data, 0, 4);
  if (block && data[4] !== 0)
    block = data[4] === 0x32 || data[4] === 0x33 ? readBlock(data, block.end, 8) : undefined;
  if (!block?.zones.length) return undefined;

  const { changes, changesTo, zones } = block;
  const earliest = earliestZone(block);
  const future = posixRules(/^\n(.*)\n$/.exec($.decode(data.subarray(block.end)))?.[1] ?? "");

  function changesUpTo(instant: number): number {
    let [low, high] = [0, changes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (changes[middle] <= instant) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return {
    at(instant) {
      const count = changesUpTo(instant);
      if (future && count === changes.length) return future.at(instant);
      return count === 0 ? earliest : changesTo[count - 1];
    },
    bounds(instant) {
      const count = changesUpTo(instant);
      const last = count === 0 ? -Infinity : changes[count - 1];
      if (!future || count < changes.length) return [last, changes[count] ?? Infinity];
      const [start, end] = future.bounds(instant);
      return [start === -Infinity ? last : start, end];
    },
    known: () => zones,
  };
}
