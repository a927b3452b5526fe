// When two names of fields or methods are the same name.
import type { Package } from "./objects.ts";

interface Member {
  name: string;
  pkg?: Package;
}

export function isExported(name: string): boolean {
  const first = name.charCodeAt(0);
  return first < 128 ? first >= 65 && first <= 90 : /^\p{Lu}/u.test(name);
}

/** Unexported names of different packages differ, however they are spelled. */
export function hasName(member: Member, name: string, pkg: Package | undefined): boolean {
  return member.name === name && (member.pkg === pkg || isExported(name) || member.pkg?.path === pkg?.path);
}

/** Equal for members that have the same name. */
export function memberKey(member: Member): string {
  return isExported(member.name) ? member.name : `${member.name} ${member.pkg?.path}`;
}

export function compareMembers(a: Member, b: Member): number {
  const [left, right] = a.name === b.name ? [memberKey(a), memberKey(b)] : [a.name, b.name];
  return left < right ? -1 : left > right ? 1 : 0;
}
