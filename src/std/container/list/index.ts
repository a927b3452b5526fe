import * as $ from "../../../runtime/index.ts";

export class Element extends $.Struct {
  static $type: $.Type<Element> = /* @__PURE__ */ $.struct("container/list.Element", Element, () => {
    const element = Element.$type.ptr;
    return {
      fields: { next: element, prev: element, list: List.$type.ptr, Value: $.any },
      pointerMethods: { Next: $.funcOf([], [element]), Prev: $.funcOf([], [element]) },
    };
  });

  next: Element | null = null;
  prev: Element | null = null;
  list: List | null = null;
  Value: unknown = null;

  constructor(init: Partial<Element> = {}) {
    super();
    this.Value = init.Value ?? null;
  }

  Next(): Element | null {
    return this.next;
  }

  Prev(): Element | null {
    return this.prev;
  }
}

export class List extends $.Struct {
  static $type: $.Type<List> = /* @__PURE__ */ $.struct("container/list.List", List, () => {
    const element = Element.$type.ptr;
    const end = $.funcOf([], [element]);
    const insert = $.funcOf([$.any, element], [element]);
    const move = $.funcOf([element, element], []);
    const moveToEnd = $.funcOf([element], []);
    const push = $.funcOf([$.any], [element]);
    const pushList = $.funcOf([List.$type.ptr], []);
    return {
      layout: { size: 48 },
      fields: { front: element, back: element, len: $.int },
      pointerMethods: {
        Back: end,
        Front: end,
        Init: $.funcOf([], [List.$type.ptr]),
        InsertAfter: insert,
        InsertBefore: insert,
        Len: $.funcOf([], [$.int]),
        MoveAfter: move,
        MoveBefore: move,
        MoveToBack: moveToEnd,
        MoveToFront: moveToEnd,
        PushBack: push,
        PushBackList: pushList,
        PushFront: push,
        PushFrontList: pushList,
        Remove: $.funcOf([element], [$.any]),
      },
    };
  });

  private front: Element | null = null;
  private back: Element | null = null;
  private len = 0;

  constructor(_init: Partial<List> = {}) {
    super();
  }

  /** Makes two elements neighbours. Null stands for an end of the list. */
  private connect(first: Element | null, second: Element | null): void {
    if (first) first.next = second;
    else this.front = second;
    if (second) second.prev = first;
    else this.back = first;
  }

  private place(e: Element, after: Element | null): void {
    this.connect(e, after ? after.next : this.front);
    this.connect(after, e);
  }

  private insert(value: unknown, after: Element | null): Element {
    const e = new Element({ Value: value });
    e.list = this;
    this.place(e, after);
    this.len++;
    return e;
  }

  private move(e: Element, after: Element | null): void {
    if (e.list !== this || e === after) return;
    this.connect(e.prev, e.next);
    this.place(e, after);
  }

  Init(): List {
    this.front = this.back = null;
    this.len = 0;
    return this;
  }

  Len(): number {
    return this.len;
  }

  Front(): Element | null {
    return this.front;
  }

  Back(): Element | null {
    return this.back;
  }

  PushFront(v: unknown): Element {
    return this.insert(v, null);
  }

  PushBack(v: unknown): Element {
    return this.insert(v, this.back);
  }

  InsertBefore(v: unknown, mark: Element | null): Element | null {
    return mark!.list === this ? this.insert(v, mark!.prev) : null;
  }

  InsertAfter(v: unknown, mark: Element | null): Element | null {
    return mark!.list === this ? this.insert(v, mark) : null;
  }

  MoveToFront(e: Element | null): void {
    this.move(e!, null);
  }

  MoveToBack(e: Element | null): void {
    this.move(e!, this.back);
  }

  MoveBefore(e: Element | null, mark: Element | null): void {
    if (e!.list === this && e !== mark && mark!.list === this) this.move(e!, mark!.prev);
  }

  MoveAfter(e: Element | null, mark: Element | null): void {
    if (e!.list === this && mark!.list === this) this.move(e!, mark);
  }

  Remove(element: Element | null): unknown {
    const e = element!;
    if (e.list === this) {
      this.connect(e.prev, e.next);
      e.next = e.prev = e.list = null;
      this.len--;
    }
    return e.Value;
  }

  // These two count, because the other list may be this one.

  PushBackList(other: List | null): void {
    for (let n = other!.len, e = other!.front; n > 0; n--, e = e!.next) this.PushBack(e!.Value);
  }

  PushFrontList(other: List | null): void {
    for (let n = other!.len, e = other!.back; n > 0; n--, e = e!.prev) this.PushFront(e!.Value);
  }
}

export function New(): List {
  return new List();
}
