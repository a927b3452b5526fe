import * as $ from "../../runtime/index.ts";

type Found = [value: unknown, ok: boolean];

export class Map extends $.Struct {
  static $type: $.Type<Map> = /* @__PURE__ */ $.struct("sync.Map", Map, () => ({
    layout: { size: 48 },
    fields: { keyHash: $.funcOf([], []) },
    pointerMethods: {
      Clear: $.funcOf([], []),
      CompareAndDelete: $.funcOf([$.any, $.any], [$.bool]),
      CompareAndSwap: $.funcOf([$.any, $.any, $.any], [$.bool]),
      Delete: $.funcOf([$.any], []),
      Load: $.funcOf([$.any], [$.any, $.bool]),
      LoadAndDelete: $.funcOf([$.any], [$.any, $.bool]),
      LoadOrStore: $.funcOf([$.any, $.any], [$.any, $.bool]),
      Range: $.funcOf([$.funcOf([$.any, $.any], [$.bool])], []),
      Store: $.funcOf([$.any, $.any], []),
      Swap: $.funcOf([$.any, $.any], [$.any, $.bool]),
    },
  }));

  private table: $.HashMap<unknown, unknown> | null = null;

  constructor(_init: Partial<Map> = {}) {
    super();
  }

  /** Go's holds a function once it is used, so from then on it is deeply equal to no other. */
  get keyHash(): (() => void) | null {
    return this.table && (() => {});
  }

  private get entries(): $.HashMap<unknown, unknown> {
    return (this.table ??= new $.HashMap($.any));
  }

  Clear(): void {
    this.table?.clear();
  }

  CompareAndDelete(key: unknown, old: unknown): boolean {
    return this.holds(key, old) && this.entries.delete(key);
  }

  CompareAndSwap(key: unknown, old: unknown, value: unknown): boolean {
    if (!this.holds(key, old)) return false;
    this.entries.set(key, value);
    return true;
  }

  Delete(key: unknown): void {
    this.entries.delete(key);
  }

  Load(key: unknown): Found {
    return $.lookup(this.entries, key, null);
  }

  LoadAndDelete(key: unknown): Found {
    const found = this.Load(key);
    this.entries.delete(key);
    return found;
  }

  LoadOrStore(key: unknown, value: unknown): Found {
    const found = $.lookup(this.entries, key, value);
    if (!found[1]) this.entries.set(key, value);
    return found;
  }

  Range(f: ((key: unknown, value: unknown) => $.Awaitable<boolean>) | null): void {
    const { entries } = this;
    return $.drive(function* () {
      // Many callers want one entry, and should not pay for a list of all.
      const [first] = entries;
      if (!first || !(yield* $.wait(f!(...first)))) return;
      // A key that the callback deletes and stores again must not be visited twice.
      for (const key of [...entries.keys()]) {
        const value = $.equal(key, first[0]) ? undefined : entries.get(key);
        if (value !== undefined && !(yield* $.wait(f!(key, value)))) return;
      }
    });
  }

  Store(key: unknown, value: unknown): void {
    this.entries.set(key, value);
  }

  Swap(key: unknown, value: unknown): Found {
    const found = this.Load(key);
    this.entries.set(key, value);
    return found;
  }

  private holds(key: unknown, value: unknown): boolean {
    const [current, ok] = this.Load(key);
    return ok && $.equal(current, value);
  }
}
