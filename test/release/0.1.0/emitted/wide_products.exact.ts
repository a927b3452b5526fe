import * as $ from "go2ts/runtime/program";
import * as fmt from "go2ts/std/fmt";

$.useExactInts();

/** Results are read after the deferred calls, however the function returns. */
function doubled(n: number): number {
  let result = 0;
  if (n < 0) {
    result = -1;
    return result;
  }
  body: try {
    for (let i = 0; i < n; i++) {
      if (i === 3) {
        result = i;
        break body;
      }
    }
    try {
      result = n;
    } finally {
      result = $.add(result, 1);
    }
  } finally {
    result = $.exactMul(result, 2);
  }
  return result;
}

function main() {
  // Each product is far beyond 2^53.
  let a = 42;
  let b = 42;
  let c = 42;
  let d = -42;
  let state = 88172645463325252n;
  for (let i = 0; i < 5; i++) {
    a = $.mulAddMod(a, 1103515245, 12345, 2147483648);
    b = $.mulAddAnd(b, 1103515245, 12345, 0x7fffffff);
    c = $.mulAddAnd($.exactMul(c, 1664525), 4, 1013904223, 0xffffffff);
    d = $.mulAddMod(d, 1103515245, -7, 1000000007);
    state = BigInt.asUintN(64, state ^ (state << 13n));
    state = BigInt.asUintN(64, state ^ (state >> 7n));
    fmt.Println(a, b, c, d, doubled($.exactMod(a, 6) - 1));
    fmt.Println(
      ($.low32(state) << 24) >> 24,
      $.low32(state + 1n) >>> 0,
      $.mod64(state, 1000),
      $.toInt(BigInt.asIntN(64, state) >> 12n),
    );
  }
}

$.run(main);
