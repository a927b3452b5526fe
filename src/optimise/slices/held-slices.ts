// The slice in a field, a package variable or a captured variable changes in place too, if its object is nowhere else.
// For a stack or a queue, that is worth making true: the few places that pass the object in or out get one of their own.
//
// Safe because every read of the holder and every store into it is in sight: its struct is never copied, and neither
// TypeScript nor reflection can reach it. A read keeps the object only where nothing can update it in the meantime.
import { borrowedBy } from "../../analyse/borrowed-operands.ts";
import { Facts } from "../../analyse/facts.ts";
import { EVERYWHERE } from "../../analyse/storage.ts";
import type { Expr } from "../../ir/expressions.ts";
import type { Assign } from "../../ir/go/statements.ts";
import { mentions, staticCallee } from "../../ir/queries.ts";
import type { Declare, Stmt } from "../../ir/statements.ts";
import { elemOf, isAggregate } from "../../ir/types.ts";
import { contains, mapBodies, mapOperands, type Node } from "../../ir/walk.ts";
import { directive } from "../../library/directives.ts";
import { CopiedFields } from "./copied-fields.ts";
import {
  findSliceHolders,
  type Holder,
  holderAt,
  type HolderUses,
  inspectWithin,
  isVariable,
  type Operand,
} from "./slice-holders.ts";
import {
  isNew,
  isNewObject,
  isPush,
  isReslice,
  onlyReads,
  pointedSlice,
  updatedSlice,
  updateInPlace,
} from "./slice-uses.ts";

/** Each costs an object, where each update in place saves one. */
const LEAKS_PER_RESLICE = 3;

export function holdSlicesInPlace(facts: Facts): void {
  const { tree, generics, exposure } = facts;
  const copied = new CopiedFields(tree, generics);
  const holders = findSliceHolders(facts, copied);
  const isInSight = (holder: Holder): boolean => {
    if (!isVariable(holder)) return !exposure.canSee(holder) && !copied.has(holder);
    return holder.role !== "package" || !exposure.canName(holder.object!);
  };
  // All is decided before anything changes, since one holder's slice may be stored in another.
  const changes: Assign[] = [];
  const leaks: Operand[] = [];
  for (const [holder, uses] of holders) {
    if (uses.spoiled || !uses.declared || uses.updates.length === 0 || !isInSight(holder)) continue;
    const sharing = new Sharing(holder, uses, facts);
    const reslices = uses.updates.filter(isReslice);
    if (sharing.leaks.length > LEAKS_PER_RESLICE * reslices.length) continue;
    const lendsStructs =
      sharing.lendsElements && generics.mayBeAggregate(elemOf(uses.updates[0].targets[0].type));
    changes.push(...reslices, ...(lendsStructs ? [] : uses.updates.filter(isPush)));
    leaks.push(...sharing.leaks);
  }
  for (const { value, parent } of leaks) {
    const whole: Expr = { kind: "slicing", operand: value, type: value.type, pos: value.pos };
    mapOperands(parent, (operand) => (operand === value ? whole : operand));
  }
  changes.forEach(updateInPlace);
}

/** What else may come to have one holder's object, or the elements of its array. */
class Sharing {
  readonly leaks: Operand[];
  lendsElements: boolean;
  readonly #holder: Holder;
  readonly #facts: Facts;
  readonly #location: bigint;

  constructor(holder: Holder, { updates, reads, stored }: HolderUses, facts: Facts) {
    this.#holder = holder;
    this.#facts = facts;
    this.#location = facts.storage.reads(updates[0].targets[0]);
    this.leaks = stored.filter(({ value }) => !isNewObject(value));
    this.lendsElements = !stored.every(({ value }) => isNew(value));
    const own = new Set(updates.map(updatedSlice));
    for (const [slice, ...around] of reads) if (!own.has(slice)) this.#follow(slice, around);
  }

  #follow(slice: Expr, around: Node[]): void {
    const [parent, outer] = around;
    if (parent.kind === "declare" && this.#followAlias(parent, outer)) return;
    const user = parent.kind === "convert" && isPrinting(outer) ? outer : parent;
    const pointer = around.find((node) => pointedSlice(node) === slice);
    // A pointer to a plain element goes through the object.
    const isKept = pointer ? !isAggregate(elemOf(slice.type)) : !isBorrowing(user, slice);
    const isStoredInto = outer.kind === "assign" && outer.targets.includes(parent as Expr);
    const isDisturbed = this.#mayChange(isStoredInto ? [user, ...outer.values] : [user]);
    if (isKept || (isDisturbed && user.kind !== "forOf")) this.leaks.push({ value: slice, parent });
    const sharesArray = parent.kind === "slicing" || (parent.kind === "builtin" && parent.name === "append");
    this.lendsElements ||= isKept || isDisturbed || sharesArray || pointer !== undefined;
  }

  /** A local may have the object for as long as the holder stays as it is. */
  #followAlias(declaration: Declare, outer: Node): boolean {
    const [alias] = declaration.variables;
    if (!alias || alias.role === "package") return false;
    const { assigned, addressed, captured } = this.#facts.usage.of(alias);
    const rest = assigned || addressed || captured ? undefined : scopeOf(declaration, outer);
    const region = rest?.slice(0, rest.findLastIndex((stmt) => mentions(stmt, alias)) + 1);
    if (!region || this.#mayChange(region)) return false;
    const ancestors = [outer];
    for (const stmt of region) {
      inspectWithin(stmt, ancestors, (node) => {
        if (node.kind === "variable" && node.variable === alias) this.#follow(node, ancestors.toReversed());
      });
    }
    return true;
  }

  #mayChange(code: Node[]): boolean {
    return contains(code, (node) => {
      if (node.kind === "assign" && node.targets.some((target) => holderAt(target) === this.#holder))
        return true;
      const writes = this.#facts.effects.writesOf(node);
      return writes === EVERYWHERE || (writes & this.#location) !== 0n;
    });
  }
}

/** The statements after a declaration, unless other code can see it too. */
function scopeOf(declaration: Declare, outer: Node): Stmt[] | undefined {
  if (outer.kind === "sequence" || (outer.kind === "for" && !outer.body.includes(declaration)))
    return undefined;
  let rest: Stmt[] | undefined;
  mapBodies(outer, (body) => {
    if (body.includes(declaration)) rest = body.slice(body.indexOf(declaration) + 1);
    return body;
  });
  return rest;
}

function isPrinting(node: Node): boolean {
  return node.kind === "call" && !!directive(staticCallee(node.callee), "prints");
}

function isBorrowing(user: Node, slice: Expr): boolean {
  if (user.kind === "builtin" && user.name === "append") return user.args[0] === slice;
  return onlyReads(user, slice) || isPrinting(user) || borrowedBy(user).includes(slice);
}
