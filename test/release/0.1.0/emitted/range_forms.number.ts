// Every form of range, with jumps out of iterator bodies.

import * as $ from "go2ts/runtime/program";
import * as fmt from "go2ts/std/fmt";
import * as iter from "go2ts/std/iter";
import * as maps from "go2ts/std/maps";
import * as slices from "go2ts/std/slices";

function upTo(n: number): iter.Seq<number> {
  return async (yield_: ((arg: number) => $.Awaitable<boolean>) | null) => {
    try {
      for (let i = 0; i < n; i++) {
        if (!(await yield_!(i))) {
          return;
        }
      }
    } finally {
      fmt.Print("[end] ");
    }
  };
}

async function find(
  target: number,
): Promise<[i: number, j: number, ok: boolean]> {
  let i = 0;
  let j = 0;
  let ok = false;
  const defers = new $.Defers();
  body: try {
    defers.push(() => (ok = !ok));
    missed: {
      let exit = 0;
      await $.iterate(upTo(4), async (i2: number) => {
        let exit2 = 0;
        await $.iterate(upTo(4), (j2: number) => {
          defers.push(fmt.Print, "d", j2, " ");
          if (j2 > i2) {
            exit2 = 1;
            return false;
          } else if ($.mul(i2, j2) === target) {
            i = i2;
            j = j2;
            ok = false;
            exit2 = 2;
            return false;
          } else if (i2 === 3) {
            exit2 = 3;
            return false;
          }
          return true;
        });
        if (exit2 === 1) {
          return true;
        }
        if (exit2 === 2) {
          exit = 1;
          return false;
        }
        if (exit2 === 3) {
          exit = 2;
          return false;
        }
        return true;
      });
      if (exit === 1) {
        break body;
      }
      if (exit === 2) {
        break missed;
      }
    }
    i = -1;
    j = -1;
    ok = true;
  } finally {
    defers.run();
  }
  return [i, j, ok];
}

function doubled(seq: iter.Seq<number>): iter.Seq<number> {
  return async (yield_: ((arg: number) => $.Awaitable<boolean>) | null) =>
    await $.iterate(seq, async (n: number) => {
      let exit = 0;
      await $.iterate(upTo(2), async (_: number) => {
        if (!(await yield_!(n))) {
          exit = 1;
          return false;
        }
        return true;
      });
      if (exit === 1) {
        return false;
      }
      return true;
    });
}

function stubborn(yield_: (() => boolean) | null) {
  yield_!();
  yield_!();
}

async function main() {
  fmt.Println(...(await find(2)));
  fmt.Println(...(await find(7)));

  let small = 0;
  for (let i = 0; i < 3; i++) {
    small = i;
  }
  const places = $.makeArray($.int, 2);
  let i = 0;
  const items = $.slice([7, 8]);
  for (let i2 = 0; i2 < items.length; i2++) {
    const i3 = i;
    const element = items.at(i2);
    i = i2;
    places.set(i3, element);
  }
  fmt.Println(small, i, places);

  const grow = new Map([[0, true]]);
  for (const [k] of $.anyEntry(grow)) {
    grow.delete(k);
    grow.set(k, true);
    if (grow.size > 1) {
      break;
    }
    break;
  }
  let s = $.slice([1, 2, 3]);
  const items2 = s;
  for (let i = 0; i < items2.length; i++) {
    let i2 = i;
    const v = items2.at(i);
    s = s.append(v);
    i2 += 10;
    fmt.Print(i2, " ");
  }
  const none = null as $.FixedArray<number> | null;
  for (let i = 0; i < 2; i++) {
    fmt.Print(i);
  }
  fmt.Println(s, await slices.Sorted($.int, maps.Keys(grow)));

  await $.iterate(doubled(upTo(5)), (n: number) => {
    fmt.Print(n, " ");
    if (n === 2) {
      return false;
    }
    return true;
  });

  const [next, stop] = iter.Pull($.int, upTo(3));
  fmt.Println(...(await next()));
  await stop();
  // As a value too, its callback may be nil.
  const keep = $.slice<((arg: (() => boolean) | null) => void) | null>([
    stubborn,
  ]);
  keep.at(0)!(() => true);

  let recovered: unknown = null;
  try {
    $.iterate(stubborn, () => false);
  } catch (e) {
    recovered = $.recover(e);
  } finally {
    fmt.Println(recovered);
  }
}

$.run(main);
