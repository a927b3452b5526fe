import * as $ from "../../runtime/index.ts";
import { current } from "../../runtime/tasks/goroutine.ts";
import { type Locker, Locker$type } from "./mutex.ts";

/** A place in the queue, taken before unlocking, which may itself have to wait. */
interface Ticket {
  called: boolean;
  wake?: () => void;
}

function waitFor(ticket: Ticket): Promise<void> {
  current.bubble?.rest();
  return $.park((wake) => (ticket.wake = wake));
}

export class Cond extends $.Struct {
  static $type: $.Type<Cond> = /* @__PURE__ */ $.struct("sync.Cond", Cond, () => ({
    layout: { size: 56 },
    fields: { L: Locker$type },
    pointerMethods: { Broadcast: $.funcOf([], []), Signal: $.funcOf([], []), Wait: $.funcOf([], []) },
  }));

  L: Locker | null;
  /** The value that was first used, which a copy still points to. */
  private original: Cond | null = null;
  private tickets: Ticket[] | null = null;
  private served = 0;

  constructor(init: Partial<Cond> = {}) {
    super();
    this.L = init.L ?? null;
  }

  Wait(): void {
    const ticket: Ticket = { called: false };
    this.queue().push(ticket);
    const locker = this.L!;
    return $.after(locker.Unlock(), () =>
      $.after(ticket.called ? undefined : waitFor(ticket), () => locker.Lock()),
    );
  }

  Signal(): void {
    const tickets = this.queue();
    if (this.served === tickets.length) return;
    const ticket = tickets[this.served++];
    if (this.served * 2 >= tickets.length) {
      tickets.splice(0, this.served);
      this.served = 0;
    }
    ticket.called = true;
    ticket.wake?.();
  }

  Broadcast(): void {
    while (this.queue().length > 0) this.Signal();
  }

  private queue(): Ticket[] {
    if ((this.original ??= this) !== this) throw $.panic("sync.Cond is copied");
    return (this.tickets ??= []);
  }
}

export function NewCond(l: Locker | null): Cond {
  return new Cond({ L: l });
}
