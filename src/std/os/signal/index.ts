import * as $ from "../../../runtime/index.ts";
import { Canceled, type CancelFunc, type Context, WithCancelCause } from "../../context/index.ts";
import { SIGBUS, SIGFPE, SIGILL, SIGKILL, SIGPROF, SIGSEGV, SIGSTOP } from "../../syscall/constants.ts";
import { signalNames } from "../../syscall/names.ts";
import * as system from "../../syscall/signal.ts";
import type { Signal } from "../process.ts";
import { SignalSource } from "./source.ts";

type Signals = $.Variadic<Signal | null>;
type Channel = $.Chan<Signal | null>;

interface Subscription {
  signals: Set<system.Signal>;
  deliver(signal: system.Signal): void;
}

const subscriptions = /* @__PURE__ */ new Map<object, Subscription>();
const ignored = /* @__PURE__ */ new Set<system.Signal>();
let source: SignalSource | undefined;

/** No arguments stand for every signal. */
function numbersOf(signals: Signals): system.Signal[] {
  const given = [...$.variadic(signals)];
  if (given.length === 0) return Object.keys(signalNames).map(Number);
  return given
    .filter((signal) => system.Signal$type.is(signal))
    .map((signal) => system.Signal$type.unbox(signal));
}

function update(): void {
  const wanted = [...subscriptions.values()].flatMap(({ signals }) => [...signals]);
  const unsafe = [SIGKILL, SIGSTOP, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGPROF];
  const caught = [...new Set([...wanted, ...ignored])].filter((signal) => !unsafe.includes(signal));
  source ??= new SignalSource((code) => {
    const signal = system.signalOfCode(code);
    for (const { signals, deliver } of subscriptions.values()) if (signals.has(signal)) deliver(signal);
  });
  source.catchOnly(
    caught.flatMap((signal) => system.signalCode(signal) ?? []),
    wanted.length > 0,
  );
}

function subscribe(key: object, signals: Signals, deliver: Subscription["deliver"]): void {
  if (!subscriptions.has(key)) subscriptions.set(key, { signals: new Set(), deliver });
  for (const signal of numbersOf(signals)) {
    subscriptions.get(key)!.signals.add(signal);
    ignored.delete(signal);
  }
  update();
}

function unsubscribe(key: object): void {
  if (subscriptions.delete(key)) update();
}

function withdraw(numbers: system.Signal[]): void {
  for (const { signals } of subscriptions.values()) for (const signal of numbers) signals.delete(signal);
  update();
}

export function Notify(c: Channel, ...sig: Signals): void {
  if (c === $.nilChan) throw $.panic("os/signal: Notify using nil channel");
  subscribe(c, sig, (signal) => $.trySelect([c.sending(system.Signal$type.box<Signal>(signal))]));
}

export function Stop(c: Channel): void {
  unsubscribe(c);
}

export function Ignore(...sig: Signals): void {
  for (const signal of numbersOf(sig)) ignored.add(signal);
  withdraw(numbersOf(sig));
}

export function Ignored(sig: Signal | null): boolean {
  return numbersOf([sig]).some((signal) => ignored.has(signal));
}

export function Reset(...sig: Signals): void {
  withdraw(numbersOf(sig));
}

class signalError extends $.Struct {
  static $type: $.Type<signalError> = /* @__PURE__ */ $.struct("os/signal.signalError", signalError, () => ({
    fields: { signal: system.Signal$type },
    methods: { Error: $.funcOf([], [$.string]), Is: $.funcOf([$.error], [$.bool]) },
  }));

  signal = 0;

  Error(): string {
    return `${system.Signal.String(this.signal)} signal received`;
  }

  Is(target: $.error): boolean {
    return target === Canceled;
  }
}

export function NotifyContext(parent: Context | null, ...signals: Signals): [ctx: Context, stop: CancelFunc] {
  return $.after(WithCancelCause(parent), ([context, cancel]): [Context, CancelFunc] => {
    subscribe(context, signals, (signal) =>
      cancel(signalError.$type.box(Object.assign(new signalError(), { signal }))),
    );
    const stop = (): void => {
      unsubscribe(context);
      cancel(null);
    };
    return [context, stop];
  });
}
