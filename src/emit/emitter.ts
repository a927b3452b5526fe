import type { Target } from "../ir/statements.ts";
import type { EmitContext } from "./context.ts";
import type { TypeEmitter } from "./types.ts";

/** The statements that a jump can leave, innermost last. */
export interface Enclosing {
  target: Target;
  kind: "loop" | "switch" | "block";
  /** Set once a jump needs it. */
  label?: string;
}

/** The state of emitting one function. */
export interface Emitter {
  context: EmitContext;
  types: TypeEmitter;
  enclosing: Enclosing[];
  labels: Set<string>;
}
