export * from "./edit.ts";
export * from "./iterate.ts";
export {
  Compare,
  CompareFunc,
  Contains,
  ContainsFunc,
  Equal,
  EqualFunc,
  Index,
  IndexFunc,
  Max,
  MaxFunc,
  Min,
  MinFunc,
} from "./search.ts";
export * from "./sort.ts";
