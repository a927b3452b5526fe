import fc from "fast-check";
import * as $ from "../../src/runtime/index.ts";

export function check<Args extends [unknown, ...unknown[]]>(property: fc.IProperty<Args>, numRuns = 500) {
  fc.assert(property, { seed: 26, numRuns });
}

/** The message of the panic that a function raises, as a Go program would recover it. */
export function panicOf(body: () => unknown): string | undefined {
  let recovered: unknown = null;
  const defers = new $.Defers();
  try {
    defers.push((recover) => void (recovered = recover()));
    body();
  } catch (thrown) {
    defers.unwind(thrown);
  } finally {
    defers.run();
  }
  return recovered === null ? undefined : ((recovered as $.error)!.Error?.() ?? String(recovered));
}

export class Point {
  static $type: $.Type<Point> = $.struct("example.com/geo.Point", Point, () => ({
    fields: { X: $.int, Y: $.int },
    methods: { String: $.funcOf([], [$.string]) },
    pointerMethods: { Move: $.funcOf([$.int], []) },
  }));

  X: number;
  Y: number;

  constructor(x = 0, y = 0) {
    this.X = x;
    this.Y = y;
  }

  String() {
    return `(${this.X},${this.Y})`;
  }

  Move(by: number) {
    this.X += by;
  }
}
