import * as $ from "../../runtime/index.ts";
import { WaitQueue } from "./wait-queue.ts";

export interface Locker {
  Lock(): void;
  Unlock(): void;
}

const lockerMethods = (): Record<string, $.Type> => ({ Lock: $.funcOf([], []), Unlock: $.funcOf([], []) });

export const Locker$type: $.Type<Locker | null> = /* @__PURE__ */ $.named("sync.Locker", () => ({
  underlying: $.interfaceOf(lockerMethods()),
}));

/** Waiting is hopeless where the holder cannot be suspended, as it must then be the caller itself. */
export function deadlock(): never {
  return $.fatal("all goroutines are asleep - deadlock!");
}

/** An unlock hands the lock straight to the longest waiter, so that none starves. */
export class Mutex extends $.Struct {
  static $type: $.Type<Mutex> = /* @__PURE__ */ $.struct("sync.Mutex", Mutex, () => ({
    fields: { _$0: $.structOf({}), mu: $.structOf({ state: $.int32, sema: $.uint32 }, "sync") },
    pointerMethods: { ...lockerMethods(), TryLock: $.funcOf([], [$.bool]) },
  }));

  state = 0;
  private waiters: WaitQueue | null = null;

  constructor(_init: Partial<Mutex> = {}) {
    super();
  }

  // Go's own fields, which show when a struct that holds a mutex is printed.
  get _$0(): object {
    return {};
  }

  get mu(): { state: number; sema: number } {
    return { state: this.state, sema: 0 };
  }

  Lock(): void {
    if (!this.TryLock()) return (this.waiters ??= new WaitQueue()).wait();
  }

  /** For where the compiler has proved that no holder can block. */
  LockNow(): void {
    if (!this.TryLock()) deadlock();
  }

  TryLock(): boolean {
    if (this.state !== 0) return false;
    this.state = 1;
    return true;
  }

  Unlock(): void {
    if (this.state === 0) $.fatal("sync: unlock of unlocked mutex");
    if (this.waiters?.wakeOne()) return;
    this.state = 0;
    this.waiters = null;
  }
}

/** A waiting writer keeps new readers out, and the readers that waited for one writer go before the next. */
export class RWMutex extends $.Struct {
  static $type: $.Type<RWMutex> = /* @__PURE__ */ $.struct("sync.RWMutex", RWMutex, () => ({
    layout: { size: 24, align: 4 },
    fields: { writing: $.bool, readerCount: $.int32 },
    pointerMethods: {
      ...lockerMethods(),
      RLock: $.funcOf([], []),
      RLocker: $.funcOf([], [Locker$type]),
      RUnlock: $.funcOf([], []),
      TryLock: $.funcOf([], [$.bool]),
      TryRLock: $.funcOf([], [$.bool]),
    },
  }));

  writing = false;
  readerCount = 0;
  private writers: WaitQueue | null = null;
  private readers: WaitQueue | null = null;

  constructor(_init: Partial<RWMutex> = {}) {
    super();
  }

  Lock(): void {
    if (!this.TryLock()) return (this.writers ??= new WaitQueue()).wait();
  }

  LockNow(): void {
    if (!this.TryLock()) deadlock();
  }

  TryLock(): boolean {
    if (this.writing || this.readerCount > 0) return false;
    return (this.writing = true);
  }

  Unlock(): void {
    if (!this.writing) $.fatal("sync: Unlock of unlocked RWMutex");
    const { readers } = this;
    if (readers === null) return this.admitWriter();
    this.writing = false;
    this.readers = null;
    this.readerCount = readers.length;
    readers.wakeAll();
  }

  RLock(): void {
    if (!this.TryRLock()) return (this.readers ??= new WaitQueue()).wait();
  }

  RLockNow(): void {
    if (!this.TryRLock()) deadlock();
  }

  TryRLock(): boolean {
    if (this.writing || this.writers !== null) return false;
    this.readerCount++;
    return true;
  }

  RUnlock(): void {
    if (this.readerCount === 0) $.fatal("sync: RUnlock of unlocked RWMutex");
    if (--this.readerCount === 0) this.admitWriter();
  }

  RLocker(): Locker {
    let locker = readLockers.get(this);
    if (!locker) readLockers.set(this, (locker = new rlocker(this)));
    return locker;
  }

  private admitWriter(): void {
    const { writers } = this;
    this.writing = writers !== null && writers.wakeOne();
    if (writers?.length === 0) this.writers = null;
  }
}

const readLockers = /* @__PURE__ */ new WeakMap<RWMutex, Locker>();

class rlocker extends $.Struct {
  static $type: $.Type<rlocker> = /* @__PURE__ */ $.struct("sync.rlocker", rlocker, () => ({
    fields: { rw: RWMutex.$type.ptr },
    pointerMethods: lockerMethods(),
  }));

  rw: RWMutex | null;

  constructor(rw: RWMutex | null = null) {
    super();
    this.rw = rw;
  }

  Lock(): void {
    return this.rw!.RLock();
  }

  Unlock(): void {
    this.rw!.RUnlock();
  }
}
