// What the walks of all routines share.
import type { Expr } from "../../ir/expressions.ts";
import type { Routine, Variable } from "../../ir/program.ts";
import type { Facts } from "../facts.ts";
import type { Cells } from "./cells.ts";
import type { Lengths } from "./lengths.ts";
import type { Value } from "./value-graph.ts";

export interface Survey {
  facts: Facts;
  cells: Cells;
  lengths: Lengths;
  localFunctions: Map<Variable, Routine>;
  /** The value of each integer expression that control can reach. */
  values: Map<Expr, Value>;
}
