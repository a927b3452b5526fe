import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import * as errors from "../errors/error-string.ts";
import { localRules, namedRules } from "./zones/find.ts";
import type { Zone, ZoneRules } from "./zones/rules.ts";
import { tzifRules } from "./zones/tzif.ts";

export class Location extends $.Struct {
  static $type: $.Type<Location> = /* @__PURE__ */ $.struct("time.Location", Location, () => ({
    layout: { size: 40 },
    fields: { name: $.string, offset: $.int },
    pointerMethods: { String: $.funcOf([], [$.string]) },
  }));

  name: string;
  /** Of a fixed zone, so that `reflect.DeepEqual` tells two apart. */
  offset: number;
  /** Undefined for UTC. The host's zone is looked up on first use. */
  rules: ZoneRules | "host" | undefined;

  constructor(init: Partial<Location> = {}) {
    super();
    this.name = init.name ?? "";
    this.offset = init.offset ?? 0;
    this.rules = init.rules;
  }

  static String(l: Location | null): string {
    rulesOf(l);
    return l === null ? "UTC" : l.name;
  }

  String(): string {
    return Location.String(this);
  }
}

export const UTC: Location = /* @__PURE__ */ new Location({ name: "UTC" });
export let Local: Location | null = /* @__PURE__ */ new Location({ name: "Local", rules: "host" });

export function set$Local(value: Location | null): void {
  Local = value;
}

export function rulesOf(location: Location | null): ZoneRules | undefined {
  if (location === null) return undefined;
  if (location.rules === "host") [location.name, location.rules] = localRules();
  return location.rules;
}

const universal: Zone = { name: "UTC", offset: 0, isDST: false };

export function zoneAt(location: Location | null, instant: number): Zone {
  return rulesOf(location)?.at(instant) ?? universal;
}

/** The offset of a wall-clock reading, given as if it were UTC. In a gap or an overlap it is Go's choice. */
export function offsetOfReading(location: Location | null, reading: number): number {
  const guess = zoneAt(location, reading).offset;
  return guess === 0 ? 0 : zoneAt(location, reading - guess).offset;
}

/** The offset that an abbreviation has in a location, best of all at the time of the reading. */
export function offsetOfName(location: Location | null, name: string, reading: number): number | undefined {
  const named =
    rulesOf(location)
      ?.known(reading)
      .filter((zone) => zone.name === name) ?? [];
  const inForce = named.map((zone) => zoneAt(location, reading - zone.offset));
  return (inForce.find((zone) => zone.name === name) ?? named[0])?.offset;
}

/** Unnamed zones of whole hours are shared, which makes times parsed with them equal under `==`. */
const hourZones: Location[] = [];

export function FixedZone(name: string, offset: number): Location {
  const make = (): Location => {
    const zone: Zone = { name, offset: Number(offset), isDST: false };
    const rules: ZoneRules = { at: () => zone, bounds: () => [-Infinity, Infinity], known: () => [zone] };
    return new Location({ name, offset, rules });
  };
  const hours = Number(offset) / 3600;
  const shared = name === "" && Number.isInteger(hours) && hours >= -12 && hours <= 14;
  return shared ? (hourZones[hours + 12] ??= make()) : make();
}

export function LoadLocation(name: string): [Location | null, $.error] {
  if (name === "" || name === "UTC") return [UTC, null];
  if (name === "Local") return [Local, null];
  if (/\.\.|^[/\\]/.test(name)) return [null, errors.New("time: invalid location name")];
  const rules = namedRules(name, host().env.ZONEINFO);
  return rules ? [new Location({ name, rules }), null] : [null, errors.New(`unknown time zone ${name}`)];
}

export function LoadLocationFromTZData(name: string, data: $.Slice<number>): [Location | null, $.error] {
  const rules = tzifRules($.view(data));
  return rules
    ? [new Location({ name, rules }), null]
    : [null, errors.New("malformed time zone information")];
}
