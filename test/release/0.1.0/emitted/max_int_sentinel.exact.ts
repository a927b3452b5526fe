// On a 64-bit platform math.MaxInt is 1<<63 - 1: it prints, halves, compares and overflows exactly.

import * as $ from "go2ts/runtime/program";
import * as fmt from "go2ts/std/fmt";
import * as math from "go2ts/std/math";
import * as strconv from "go2ts/std/strconv";

$.useExactInts();

class road {
  declare from: number;
  declare to: number;
  declare cost: number;

  constructor(from = 0, to = 0, cost = 0) {
    this.from = from;
    this.to = to;
    this.cost = cost;
  }
}

function distances(
  towns: number,
  roads: $.Slice<road>,
  unreachable: number,
): $.Slice<number> {
  const dist = $.makeInts(towns);
  for (let i = 1; i < towns; i++) {
    dist.set(i, unreachable);
  }
  for (let round = 1; round < towns; round++) {
    for (const r of roads) {
      if (
        dist.at(r.from) !== unreachable &&
        $.add(dist.at(r.from), r.cost) < dist.at(r.to)
      ) {
        dist.set(r.to, $.add(dist.at(r.from), r.cost));
      }
    }
  }
  return dist;
}

function main() {
  const roads = $.slice([
    new road(0, 1, 4),
    new road(1, 2, 3),
    new road(0, 2, 9),
    new road(3, 2, 1),
  ]);
  const dist = distances(4, roads, $.wide(math.MaxInt));
  fmt.Println(dist, distances(4, roads, $.wide(math.MaxInt / 2n)));

  const far = dist.at(3);
  fmt.Println(
    $.exactDiv(far, 2),
    $.add($.exactDiv(far, 2), $.exactDiv(far, 2)),
    $.sub(far, 1) < far,
    $.add(far, 1),
    $.add(far, 1) === $.wide(math.MinInt),
    $.sub($.neg(far), 1),
  );
  fmt.Println(
    $.exactDiv($.add($.sub(far, 2), far), 2),
    $.add($.sub(far, 2), $.exactDiv($.sub(far, $.sub(far, 2)), 2)),
  );

  const [parsed, err] = strconv.Atoi(strconv.Itoa(far));
  fmt.Println(parsed === far, err, strconv.IntSize);
}

$.run(main);
