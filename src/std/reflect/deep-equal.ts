import * as $ from "../../runtime/index.ts";

type List = $.Slice<unknown>;
type Table = Map<unknown, unknown>;

/** Compares with a stack of its own, so that a long chain of pointers does not overflow JavaScript's. */
class Comparison {
  /** A type and two values for each comparison that is still to make. */
  private readonly todo: unknown[] = [];
  private readonly seen: Map<unknown, Set<unknown>> = new Map();

  run(x: unknown, y: unknown): boolean {
    const { todo } = this;
    for (todo.push(y, x, $.any); todo.length > 0;) {
      if (!this.compare(todo.pop() as $.Type, todo.pop(), todo.pop())) return false;
    }
    return true;
  }

  /** Puts off a comparison that may lead to others, and makes the rest at once. */
  private expect(type: $.Type, a: unknown, b: unknown): boolean {
    if (typeof a !== "object" && type.kind !== "func") return a === b;
    this.todo.push(b, a, type);
    return true;
  }

  /** A pair that comes round again is equal unless its first comparison finds otherwise. */
  private isRepeat(a: unknown, b: unknown): boolean {
    const partners = this.seen.get(a);
    if (partners?.has(b)) return true;
    this.seen.set(a, (partners ?? new Set()).add(b));
    return false;
  }

  private compare(type: $.Type, a: unknown, b: unknown): boolean {
    switch (type.kind) {
      case "interface": {
        const dynamic = $.typeOf(a);
        return (
          dynamic === $.typeOf(b) && (dynamic === null || this.compare(dynamic, $.valueOf(a), $.valueOf(b)))
        );
      }
      case "pointer":
        if (a === null || b === null) return a === b;
        if (type.equal(a, b) || this.isRepeat(a, b)) return true;
        return type.elem.isAggregate
          ? this.expect(type.elem, a, b)
          : this.expect(type.elem, (a as $.Ref<unknown>).value, (b as $.Ref<unknown>).value);
      case "struct": {
        const [x, y] = [a, b] as Record<string, unknown>[];
        return type.fields.every((field) => this.expect(field.type, x[field.property], y[field.property]));
      }
      case "array":
        return this.compareElements(type.elem, a as List, b as List);
      case "slice":
        return this.compareSlices(type.elem, a as List, b as List);
      case "map":
        return this.compareMaps(type.elem, a as Table, b as Table);
      case "func":
        return a === null && b === null;
      default:
        return type.equal(a, b);
    }
  }

  private compareElements(elem: $.Type, a: List, b: List): boolean {
    for (let i = 0; i < a.length; i++) if (!this.expect(elem, a.at(i), b.at(i))) return false;
    return true;
  }

  private compareSlices(elem: $.Type, a: List, b: List): boolean {
    if (a.isNil !== b.isNil || a.length !== b.length) return false;
    if (a.length === 0 || $.samePointer(a, b)) return true;
    return (typeof a.at(0) === "object" || elem.kind === "interface") && this.isRepeat(a, b)
      ? true
      : this.compareElements(elem, a, b);
  }

  private compareMaps(elem: $.Type, a: Table, b: Table): boolean {
    if ($.isNil(a) !== $.isNil(b) || a.size !== b.size) return false;
    if (a === b || this.isRepeat(a, b)) return true;
    for (const [key, value] of a) {
      const other = b.get(key);
      if (other === undefined || !this.expect(elem, value, other)) return false;
    }
    return true;
  }
}

export function DeepEqual(x: unknown, y: unknown): boolean {
  return typeof x === "object" ? new Comparison().run(x, y) : x === y;
}
