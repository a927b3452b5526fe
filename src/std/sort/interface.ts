import * as $ from "../../runtime/index.ts";
import { isSorted } from "../internal/sorting/sortable.ts";
import { sortStably } from "../internal/sorting/stable.ts";
import { sortUnstably } from "../internal/sorting/unstable.ts";

export interface Interface {
  Len(): number;
  Less(i: number, j: number): boolean;
  Swap(i: number, j: number): void;
}

export function interfaceMethods(): Record<string, $.Type> {
  return {
    Len: $.funcOf([], [$.int]),
    Less: $.funcOf([$.int, $.int], [$.bool]),
    Swap: $.funcOf([$.int, $.int], []),
  };
}

export const Interface$type: $.Type<Interface | null> = /* @__PURE__ */ $.named("sort.Interface", () => ({
  underlying: $.interfaceOf(interfaceMethods()),
}));

export function Sort(data: Interface | null): void {
  return $.after(data!.Len(), (length) => $.drive(sortUnstably(data!, length)));
}

export function Stable(data: Interface | null): void {
  return $.after(data!.Len(), (length) => $.drive(sortStably(data!, length)));
}

export function IsSorted(data: Interface | null): boolean {
  return $.after(data!.Len(), (length) => $.drive(isSorted(data!, length)));
}

class reverse extends $.Struct {
  static $type: $.Type<reverse> = /* @__PURE__ */ $.struct("sort.reverse", reverse, () => ({
    fields: { Interface: $.member(Interface$type, { embedded: true }) },
    methods: { Less: interfaceMethods().Less },
  }));

  declare Interface: Interface | null;

  constructor(init: Partial<reverse> = {}) {
    super();
    this.Interface = init.Interface ?? null;
  }

  Len(): number {
    return this.Interface!.Len();
  }

  Less(i: number, j: number): boolean {
    return this.Interface!.Less(j, i);
  }

  Swap(i: number, j: number): void {
    return this.Interface!.Swap(i, j);
  }
}

export function Reverse(data: Interface | null): Interface {
  return new reverse({ Interface: data });
}
