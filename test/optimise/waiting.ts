import type { OptimizationName } from "../../src/lower/optimization-names.ts";
import { emitted } from "./firing.ts";

export const written = (body: string, ...skipped: OptimizationName[]) => emitted(body, skipped);

/** The names of the functions and methods that are asynchronous. */
export async function asyncNames(body: string, ...skipped: OptimizationName[]) {
  return [...(await written(body, ...skipped)).matchAll(/async (?:function )?(\w+)[(<]/g)].map(
    ([, name]) => name,
  );
}
