// Slices in fields and shared variables change in place. Whatever else has the old slice must not see it.

import * as $ from "go2ts/runtime/program";
import * as errors from "go2ts/std/errors";
import * as fmt from "go2ts/std/fmt";
import * as slices from "go2ts/std/slices";

class stack<T> {
  declare $T: $.Type<T>;
  declare items: $.Slice<T>;

  constructor(T: $.Type<T>, init: Partial<stack<T>> = {}) {
    this.$T = T;
    this.items = init.items ?? $.nilSlice;
  }

  push(v: T) {
    this.items = this.items.push(v, this.$T);
  }

  pop(): T {
    const v = this.items.at(this.items.length - 1);
    this.items.reslice(0, this.items.length - 1);
    return v;
  }

  all(): $.Slice<T> {
    return this.items.slice();
  }
}

function passedOut() {
  const s = new stack($.int);
  const empty = new stack($.int);
  for (let i = 0; i < 3; i++) {
    s.push(i);
  }
  const before = s.all();
  s.pop();
  s.pop();
  s.push(7);
  fmt.Println(before, s.items, s.items.capacity, empty.items.isNil);
  let recovered: unknown = null;
  try {
    s.items.reslice(0, 9);
  } catch (e) {
    recovered = $.recover(e);
  } finally {
    fmt.Println(recovered, s.items);
  }
}

class queue {
  declare items: $.Slice<string>;

  constructor(items: $.Slice<string> = $.nilSlice) {
    this.items = items;
  }

  take(): string {
    const v = this.items.at(0);
    this.items.reslice(1);
    return v;
  }
}

function passedIn() {
  const given = $.slice(["a", "b", "c"]);
  const p = new queue(given.slice());
  const q = new queue();
  q.items = p.items.slice();
  p.take();
  p.take();
  q.take();
  fmt.Println(given, p.items, q.items);
  p.items = q.items.slice(1);
  const takeResult = p.take();
  q.items = q.items.push(takeResult);
  fmt.Println(p.items, q.items);
}

class ring {
  declare items: $.Slice<number>;

  constructor(items: $.Slice<number> = $.nilSlice) {
    this.items = items;
  }

  turn() {
    this.items = this.items.push(this.items.at(0), $.int32);
    this.items.reslice(1);
  }
}

function ranges() {
  const r = new ring($.makeSlice($.int32, 0, 20));
  r.items = r.items.appendAll([1, 2, 3], $.int32);
  for (const v of r.items) {
    r.turn();
    r.items.reslice(1);
    r.items = r.items.push(Math.imul(v, 10), $.int32);
  }
  const items = r.items.slice();
  for (let i = 0; i < items.length; i++) {
    const v = items.at(i);
    r.turn();
    fmt.Print(i, v, " ");
  }
  const first = $.elementRef(r.items.slice(), 0);
  r.turn();
  first.value = (first.value + 1) | 0;
  fmt.Println(first.value, r.items);
}

class frame {
  declare pc: number;

  constructor(pc = 0) {
    this.pc = pc;
  }

  clone() {
    return new frame(this.pc);
  }

  assign(source: frame) {
    this.pc = source.pc;
  }

  static $type = $.record("main.frame", frame);
}

class machine {
  declare frames: $.Slice<frame>;

  constructor(init: Partial<machine> = {}) {
    this.frames = init.frames ?? $.nilSlice;
  }

  call() {
    this.frames = this.frames.append(
      new frame(this.frames.length),
      frame.$type,
    );
  }

  leave() {
    this.frames.reslice(0, this.frames.length - 1);
  }
}

function pointedStructs() {
  const m = new machine();
  m.call();
  const old = m.frames.at(0);
  m.call();
  old.pc = 50;
  const top = m.frames.at(1);
  m.leave();
  top.pc = 60;
  m.call();
  fmt.Println(
    frame.$type.slice.box(m.frames),
    frame.$type.box(old),
    frame.$type.box(top),
  );
}

class pile {
  declare frames: $.Slice<frame>;

  constructor(frames: $.Slice<frame> = $.nilSlice) {
    this.frames = frames;
  }
}

function rangedStructs() {
  const p = new pile($.slice([new frame(1), new frame(2)]));
  for (const f of p.frames) {
    p.frames = p.frames.append(f.clone(), frame.$type);
    p.frames.at(1).pc += 10;
  }
  fmt.Println(frame.$type.slice.box(p.frames));
}

class copied {
  declare items: $.Slice<number>;

  constructor(items: $.Slice<number> = $.nilSlice) {
    this.items = items;
  }

  clone() {
    return new copied(this.items);
  }
}

class listed {
  declare items: $.Slice<number>;

  constructor(items: $.Slice<number> = $.nilSlice) {
    this.items = items;
  }

  static $type = $.record("main.listed", listed, {
    fields: { items: $.int.slice },
  });
}

class cloned {
  declare items: $.Slice<number>;

  constructor(items: $.Slice<number> = $.nilSlice) {
    this.items = items;
  }

  static $type = $.record("main.cloned", cloned, {
    fields: { items: $.int.slice },
  });
}

class renamed {
  declare items: $.Slice<number>;

  constructor(items: $.Slice<number> = $.nilSlice) {
    this.items = items;
  }
}

class twin {
  declare items: $.Slice<number>;

  constructor(init: Partial<twin> = {}) {
    this.items = init.items ?? $.nilSlice;
  }

  static $type = $.record("main.twin", twin, {
    fields: { items: $.int.slice },
  });
}

class pointed {
  declare items: $.Slice<number>;

  constructor(items: $.Slice<number> = $.nilSlice) {
    this.items = items;
  }
}

class failure {
  declare items: $.Slice<number>;

  constructor(items: $.Slice<number> = $.nilSlice) {
    this.items = items;
  }

  Error(): string {
    return "failure";
  }

  static $type = $.record("main.failure", failure, {
    fields: { items: $.int.slice },
    methods: ["Error"],
  });
}

function copies() {
  const a = new copied($.slice([1, 2]));
  const b = a.clone();
  a.items = a.items.slice(1);

  const from = $.slice([new listed($.slice([1, 2]))]);
  const to = $.makeSlice(listed.$type, 1);
  $.copy(to, from, listed.$type);
  from.at(0).items = from.at(0).items.slice(1);

  const original = $.slice([new cloned($.slice([1, 2]))]);
  const clone = slices.Clone(cloned.$type, original);
  original.at(0).items = original.at(0).items.slice(1);
  fmt.Println(b.items, to.at(0).items, clone.at(0).items);

  const r = new renamed($.slice([1, 2]));
  const kept = $.viewAs(r, twin.$type).items;
  r.items = r.items.slice(1);

  const p = new pointed($.slice([1, 2]));
  const at = $.fieldRef(p, "items");
  const seen = at.value;
  p.items = p.items.slice(1);

  const err: $.error = failure.$type.box(new failure($.slice([1, 2])));
  const f = new failure();
  errors.As(err, f);
  f.items = f.items.slice(1);
  fmt.Println(kept, seen, failure.$type.assert(err, "error").items);
}

let trail: $.Slice<number> = $.nilSlice;

function step(): number {
  trail = trail.push(trail.length);
  return trail.length;
}

function variables() {
  step();
  const trail2 = trail.slice();
  try {
    const stepResult = step();
    trail = trail.push(stepResult);
    trail.reslice(1);
    fmt.Println(trail);

    let path: $.Slice<number> = $.nilSlice;
    let found: $.Slice<$.Slice<number>> = $.nilSlice;
    const walk = (): void => {
      if (path.length === 2) {
        found = found.push(path.slice());
        return;
      }
      for (let i = 0; i < 2; i++) {
        path = path.push(i);
        walk();
        path.reslice(0, path.length - 1);
      }
    };
    walk();
    fmt.Println(found);

    let rests: $.Slice<(() => $.Slice<number>) | null> = $.nilSlice;
    for (let rest = $.slice([1, 2, 3]); rest.length > 0; rest = rest.slice(1)) {
      rests = rests.push((): $.Slice<number> => rest);
    }
    fmt.Println(rests.at(0)!(), rests.at(2)!());
  } finally {
    fmt.Println(trail2);
  }
}

function locals() {
  let window = $.slice([1, 2, 3]);
  for (const v of window) {
    window.reslice(1);
    window = window.push(Math.fround(v * 2), $.float32);
  }
  let counts = $.slice([1, 2, 3]);
  let pointers: $.Slice<$.Ref<number> | null> = $.nilSlice;
  while (counts.length > 0) {
    pointers = pointers.push($.elementRef(counts, 0));
    counts = counts.slice(1);
  }
  const frames = $.makeSlice(frame.$type, 0, 4);
  for (let i = 0; i < 3; i++) {
    frames.reslice(0, frames.length + 1);
    frames.at(frames.length - 1).pc++;
  }
  fmt.Println(
    $.float32.slice.box(window),
    pointers.at(0)!.value,
    pointers.at(2)!.value,
    frame.$type.slice.box(frames),
  );
}

async function suspended() {
  const items = $.slice([1, 2, 3]);
  const turns = $.makeChan($.int);
  $.go(async () => {
    const items2 = items.slice();
    for (let i = 0; i < items2.length; i++) {
      const v = items2.at(i);
      await turns.send(i + v);
    }
    turns.close();
  });
  for await (const v of turns) {
    items.reslice(1);
    fmt.Print(v, " ");
  }
  fmt.Println(items);
}

async function main() {
  passedOut();
  passedIn();
  ranges();
  pointedStructs();
  rangedStructs();
  copies();
  variables();
  locals();
  await suspended();
}

$.run(main, { concurrent: true });
