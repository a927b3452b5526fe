import type { Operation, Selected } from "./channel.ts";
import { current } from "./goroutine.ts";
import { type Awaitable, passTurn, prepare, proceed, waiterFor } from "./scheduler.ts";

export function trySelect(cases: readonly Operation[]): Selected {
  let index = -1;
  let readyCases = 0;
  for (let i = 0; i < cases.length; i++) {
    const { channel, sending } = cases[i];
    if (!(sending ? channel.canSend() : channel.canReceive())) continue;
    // Each ready case ends up chosen with the same chance.
    if (++readyCases === 1 || Math.random() * readyCases < 1) index = i;
  }
  let value: unknown;
  let ok = false;
  if (index >= 0) {
    const { channel, sending } = cases[index];
    ok = sending || channel.hasValue();
    if (sending) channel.put(cases[index].value);
    else value = channel.take();
  }
  return { index, value, ok };
}

export function select(cases: readonly Operation[]): Awaitable<Selected> {
  const selected = trySelect(cases);
  if (selected.index >= 0) return proceed(selected);
  const waiter = cases[0] ?? waiterFor(current);
  const promise = prepare<Selected>(waiter);
  for (let i = 0; i < cases.length; i++) {
    const operation = cases[i];
    operation.resume = waiter.resume;
    operation.goroutine = current;
    operation.cases = cases;
    operation.queue.add(operation);
  }
  current.bubble?.rest(cases);
  passTurn();
  return promise;
}
