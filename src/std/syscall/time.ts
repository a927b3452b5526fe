import * as $ from "../../runtime/index.ts";

export class Timespec extends $.Struct {
  static $type: $.Type<Timespec> = /* @__PURE__ */ $.struct("syscall.Timespec", Timespec, () => ({
    fields: { Sec: $.int64, Nsec: $.int64 },
    pointerMethods: { Unix: $.funcOf([], [$.int64, $.int64]), Nano: $.funcOf([], [$.int64]) },
  }));

  Sec = 0n;
  Nsec = 0n;

  constructor(init: Partial<Timespec> = {}) {
    super();
    Object.assign(this, init);
  }

  Unix(): [sec: bigint, nsec: bigint] {
    return [this.Sec, this.Nsec];
  }

  Nano(): bigint {
    return BigInt.asIntN(64, this.Sec * 1_000_000_000n + this.Nsec);
  }
}

export class Timeval extends $.Struct {
  static $type: $.Type<Timeval> = /* @__PURE__ */ $.struct("syscall.Timeval", Timeval, () => ({
    fields: { Sec: $.int64, Usec: $.int64 },
    pointerMethods: { Unix: $.funcOf([], [$.int64, $.int64]), Nano: $.funcOf([], [$.int64]) },
  }));

  Sec = 0n;
  Usec = 0n;

  constructor(init: Partial<Timeval> = {}) {
    super();
    Object.assign(this, init);
  }

  Unix(): [sec: bigint, nsec: bigint] {
    return [this.Sec, this.Usec * 1000n];
  }

  Nano(): bigint {
    return BigInt.asIntN(64, this.Sec * 1_000_000_000n + this.Usec * 1000n);
  }
}

/** The part of a second is never negative. */
export function NsecToTimespec(nsec: bigint): Timespec {
  const Nsec = ((nsec % 1_000_000_000n) + 1_000_000_000n) % 1_000_000_000n;
  return new Timespec({ Sec: (nsec - Nsec) / 1_000_000_000n, Nsec });
}

/** Rounds up to a microsecond. */
export function NsecToTimeval(nsec: bigint): Timeval {
  const rounded = nsec + 999n;
  const [Sec, Usec] = [rounded / 1_000_000_000n, (rounded % 1_000_000_000n) / 1000n];
  return new Timeval(Usec < 0n ? { Sec: Sec - 1n, Usec: Usec + 1_000_000n } : { Sec, Usec });
}

export function TimespecToNsec(ts: Timespec): bigint {
  return ts.Nano();
}

export function TimevalToNsec(tv: Timeval): bigint {
  return tv.Nano();
}

export function Gettimeofday(tv: Timeval | null): $.error {
  tv!.assign(NsecToTimeval(BigInt(Date.now()) * 1_000_000n));
  return null;
}
