// Strings have no identity and no room for notes, so what is known about recent ones is kept here.
import { byteLength, encode, widthOf } from "./utf8.ts";

/** A string that is not all ASCII, with views that are made on demand and shared by its substrings. */
export class Source {
  readonly text: string;
  #bytes: Uint8Array | undefined;
  #units: Int32Array | undefined;

  constructor(text: string) {
    this.text = text;
  }

  get bytes(): Uint8Array {
    return (this.#bytes ??= encode(this.text));
  }

  /** The index in `text` for each byte offset, or -1 inside a character. */
  get units(): Int32Array {
    if (this.#units) return this.#units;
    const { text } = this;
    const units = new Int32Array(this.bytes.length + 1).fill(-1);
    let offset = 0;
    for (let i = 0; i < text.length; i++) {
      const point = text.codePointAt(i)!;
      units[offset] = i;
      offset += widthOf(point);
      if (point > 0xffff) i++;
    }
    units[offset] = text.length;
    return (this.#units = units);
  }
}

/** A string as a run of bytes of its source. ASCII needs no source. */
export interface Measured {
  readonly text: string;
  readonly source: Source | undefined;
  readonly start: number;
  readonly length: number;
  /** Counts down to the next `intern`; negative for never. */
  countdown: number;
}

/** Strings compete only with others of about their length, so that short ones cannot evict a costly one. */
const bySize: Measured[][] = [];
const entriesPerSize = 6;

const recentLike = (s: string): Measured[] => (bySize[32 - Math.clz32(s.length)] ??= []);

/** Up to this length, comparing two strings is cheap enough to do on every use. */
export const longestCompared = 256;

/** Undefined for an ASCII string that is no longer than that. */
export function measure(s: string): Measured | undefined {
  const recent = recentLike(s);
  let rival = false;
  for (let i = 0; i < recent.length; i++) {
    const entry = recent[i];
    if (entry.text.length !== s.length) continue;
    if (entry.countdown > 0 && --entry.countdown === 0) {
      entry.countdown = 61;
      intern(s);
      intern(entry.text);
    }
    if (entry.text !== s) {
      rival = true;
      continue;
    }
    // Two strings used in turn both stay at the front.
    if (i > 1) promote(recent, i, entry);
    return entry;
  }
  const source = isAscii(s) ? undefined : new Source(s);
  if (!source && s.length <= longestCompared) return undefined;
  const entry = remember(s, source, 0, source ? byteLength(s) : s.length);
  if (s.length > longestCompared) entry.countdown = rival ? 2 : 61;
  return entry;
}

// A sample of the strings that were read and found ASCII. Those that keep coming back, as the rows of a grid do, end up here.
const regulars = /* @__PURE__ */ new Set<string>();
const readsPerSample = 13;
/** V8 hashes a longer string by its length alone. */
const longestRegular = 16000;
const mostRegularUnits = 4e6;
let regularUnits = 0;
let reads = 0;

function isAscii(s: string): boolean {
  if (regulars.has(s)) return true;
  if (/[^\0-\x7f]/.test(s)) return false;
  if (++reads % readsPerSample === 0 && s.length < longestRegular) {
    if ((regularUnits += s.length + 100) > mostRegularUnits) {
      regulars.clear();
      regularUnits = 0;
    }
    intern(s);
    regulars.add(s);
  }
  return true;
}

export function remember(text: string, source: Source | undefined, start: number, length: number): Measured {
  const recent = recentLike(text);
  const entry = { text, source, start, length, countdown: -1 };
  promote(recent, Math.min(recent.length, entriesPerSize - 1), entry);
  return entry;
}

function promote(recent: Measured[], from: number, entry: Measured): void {
  for (let i = from; i > 0; i--) recent[i] = recent[i - 1];
  recent[0] = entry;
}

/** `===` reads two strings of one length to their first difference, unless both have been property names. */
export function intern(s: string): void {
  (Object.create(null) as Record<string, number>)[s] = 0;
}
