/**
 * Sets what Node's `console.log` shows for a class's instances. Call it for a static field: a method with
 * a computed name would stop bundlers from dropping the class.
 */
export function showAs<T>({ prototype }: { prototype: T }, show: (value: T) => unknown): void {
  (prototype as Record<symbol, unknown>)[Symbol.for("nodejs.util.inspect.custom")] = function (this: T) {
    return show(this);
  };
}
