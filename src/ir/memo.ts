/** A map that makes each value when it is first asked for. `fill` runs once it is there, and so may ask for it. */
export class Memo<Key, Value> extends Map<Key, Value> {
  readonly #make: (key: Key) => Value;
  readonly #fill: ((value: Value, key: Key) => void) | undefined;

  constructor(make: (key: Key) => Value, fill?: (value: Value, key: Key) => void) {
    super();
    this.#make = make;
    this.#fill = fill;
  }

  of(key: Key): Value {
    let value = this.get(key);
    if (value === undefined) {
      this.set(key, (value = this.#make(key)));
      this.#fill?.(value, key);
    }
    return value;
  }
}
