import { notNil } from "./panics/panic.ts";

type Method = ((...args: unknown[]) => unknown) & { $recovers?: boolean };

/** A method value. */
export function bind<T, K extends keyof T>(receiver: T | null, property: K): T[K] {
  const method = notNil(receiver)[property] as Method;
  const bound: Method = method.bind(receiver);
  if (method.$recovers) bound.$recovers = true;
  return bound as T[K];
}
