// Sized integers wrap, division truncates, and 64-bit values stay exact.

import * as $ from "go2ts/runtime/program";
import * as fmt from "go2ts/std/fmt";
import * as math from "go2ts/std/math";
import * as strconv from "go2ts/std/strconv";

$.useExactInts();

function main() {
  let i8 = math.MaxInt8;
  let i16 = math.MinInt16;
  const i32 = math.MaxInt32;
  let u8 = 0;
  let u16 = math.MaxUint16;
  const u32 = math.MaxUint32;
  i8 = ((i8 + 1) << 24) >> 24;
  i16 = ((i16 - 1) << 16) >> 16;
  u8 = (u8 - 1) & 0xff;
  u16 = (u16 + 3) & 0xffff;
  fmt.Println(
    i8,
    (-i8 << 24) >> 24,
    ((i8 / -1) << 24) >> 24,
    i16,
    u8,
    u16,
    (i32 + 1) | 0,
    Math.imul(i32, i32),
    Math.imul(u32, u32) >>> 0,
    (u32 + 1) >>> 0,
  );
  fmt.Println(
    (u8 << 4) & 0xff,
    u8 >> 4,
    ~u16 & 0xffff,
    i8 >> 1,
    i8 >> 7,
    (u32 << 1) >>> 0,
    u32 >>> 31,
    u8 & ~0x0f,
    (((u8 + 1) & 0xff) / 2) | 0,
  );
  for (const n of [31, 32, 40]) {
    fmt.Print(
      $.shl32(1, $.shiftCount(n)),
      " ",
      $.ushr32(u32, $.shiftCount(n)),
      " ",
      $.exactShl(1, $.shiftCount(n)),
      "; ",
    );
  }
  fmt.Println();

  for (const p of $.slice([
    $.array([17, 5]),
    $.array([-17, 5]),
    $.array([17, -5]),
    $.array([-1, 5]),
    $.array([-10, 5]),
  ])) {
    fmt.Printf(
      "%d/%d=%d %%=%d f=%v\n",
      p.at(0),
      p.at(1),
      $.exactDiv(p.at(0), p.at(1)),
      $.exactMod(p.at(0), p.at(1)),
      $.float64.box($.toFloat($.exactMod(p.at(0), p.at(1)))),
    );
  }
  let x = 9;
  x = $.add(x, 4);
  x = $.exactMul(x, 7);
  x = $.sub(x, 1);
  x = $.exactDiv(x, 4);
  x = $.exactMod(x, 15);
  x = $.exactShl(x, 38);
  x = $.exactOr(x, 5);
  x = $.exactXor(x, 1);
  fmt.Println(
    x,
    $.exactShr(x, 36),
    $.exactAnd(x, 0xff),
    $.uintptr.box($.toUint(x)),
    $.toUint(x),
  );

  const top = math.MaxInt64;
  const all = math.MaxUint64;
  const bottom = BigInt.asIntN(64, top + 1n);
  fmt.Println(
    top,
    bottom,
    BigInt.asIntN(64, -bottom),
    BigInt.asIntN(64, top - 1n),
    BigInt.asIntN(64, top * 3n),
    top / 7n,
    top % 1000n,
    bottom >> 62n,
  );
  fmt.Println(
    all,
    BigInt.asUintN(64, all + 1n),
    all / 3n,
    BigInt.asUintN(64, all * all),
    BigInt.asIntN(64, all),
    BigInt.asUintN(64, bottom),
  );
  fmt.Println(
    $.low32(top),
    $.low32(top) & 0xff,
    (u32 << 16) >> 16,
    i8 >>> 0,
    BigInt.asUintN(64, $.toBigInt(i8)),
    $.float64.box(Number(top)),
  );
  fmt.Printf(
    "%x %X %o %08b %+d %6d|%-6d|\n",
    all,
    bottom,
    u8,
    u16,
    i16,
    i8,
    i8,
  );

  let hash = 14695981039346656037n;
  for (const b of $.toBytes("wrap")) {
    hash = BigInt.asUintN(64, (hash ^ $.toBigInt(b)) * 1099511628211n);
  }
  fmt.Println(hash, strconv.FormatInt(bottom, 36));
  const [i, err] = strconv.ParseInt("9223372036854775808", 10, 64);
  fmt.Println(i, err);
}

$.run(main);
