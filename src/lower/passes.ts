// Every pass, in the order that it runs.
import type { Desugaring, Lowering } from "./context.ts";
import { lowerImplicitConversions } from "./desugar/conversions.ts";
import { lowerDefer } from "./desugar/defer.ts";
import { declareAtFirstValues, declareAtSplitFirstValues } from "./desugar/first-values.ts";
import { lowerFunctionValues } from "./desugar/function-values.ts";
import { lowerGoto } from "./desugar/goto.ts";
import { lowerHeaders } from "./desugar/headers.ts";
import { lowerNamedResults } from "./desugar/named-results.ts";
import { lowerRangeFunctions } from "./desugar/range-functions.ts";
import { lowerRange } from "./desugar/range.ts";
import { lowerSelect } from "./desugar/select.ts";
import { lowerShortDeclarations } from "./desugar/short-declarations.ts";
import { findSpreadTargets, lowerSpread } from "./desugar/spread.ts";
import { lowerSwitch } from "./desugar/switch.ts";
import { lowerTuples } from "./desugar/tuples.ts";
import { breakCircularInference } from "./finish/circular-inference.ts";
import { lowerDescriptors } from "./finish/descriptors.ts";
import { applyIdioms } from "./finish/idioms.ts";
import { lowerInitialization } from "./finish/initialization.ts";
import { followNarrowing } from "./finish/narrowing.ts";
import { findReassignments } from "./finish/reassignment.ts";
import { lowerScannedStrings } from "./finish/scanned-strings.ts";
import { lowerScheduledCalls } from "./finish/scheduled-calls.ts";
import { lowerSequences } from "./finish/sequences.ts";
import { dropTestedCasts } from "./finish/tested-types.ts";
import { lowerBoxes } from "./order/boxes.ts";
import { lowerCopies } from "./order/copies.ts";
import { lowerEvaluationOrder } from "./order/evaluation-order.ts";
import { lowerParallelAssignment } from "./order/parallel-assignment.ts";
import { lowerPrintArguments } from "./order/print-arguments.ts";
import { lowerStoreRuns } from "./order/store-runs.ts";
import { findSourceKinds, type Stage, type Step } from "./pass.ts";
import { markAnnotations } from "./represent/annotations.ts";
import { lowerBuiltins } from "./represent/builtins.ts";
import { lowerCalls } from "./represent/calls.ts";
import { findClassUses } from "./represent/class-uses.ts";
import { lowerClasses } from "./represent/classes.ts";
import { lowerCollections } from "./represent/collections.ts";
import { lowerConstants } from "./represent/constants.ts";
import { markContextualClosures } from "./represent/contextual-types.ts";
import { lowerControl } from "./represent/control.ts";
import { lowerConversions } from "./represent/conversions.ts";
import { lowerEquality } from "./represent/equality.ts";
import { findDemands, lowerExpectations } from "./represent/expectations.ts";
import { lowerGrowingSlices } from "./represent/growing-slices.ts";
import { lowerHeldSlices } from "./represent/held-slices.ts";
import { lowerIntegers } from "./represent/integers.ts";
import { lowerInterfaces } from "./represent/interfaces.ts";
import { lowerLiterals } from "./represent/literals.ts";
import { lowerOperators } from "./represent/operators.ts";
import { lowerAddresses, lowerIndirections } from "./represent/pointers.ts";
import { lowerReceivers } from "./represent/receivers.ts";
import { findSliceHolders } from "./represent/slice-holders.ts";
import { lowerStores } from "./represent/stores.ts";

function findUsage({ usage }: Desugaring): Step {
  return (declaration, module) => usage.add(declaration, module);
}

/** Go to simpler Go, whose control flow is JavaScript's. Analysis runs on the result. */
export const DESUGARING: Stage<Desugaring>[] = [
  { "source-kinds": findSourceKinds, usage: findUsage, "spread-targets": findSpreadTargets },
  {
    "short-declarations": lowerShortDeclarations,
    headers: lowerHeaders,
    "named-results": lowerNamedResults,
    "first-values": declareAtFirstValues,
    range: lowerRange,
    switch: lowerSwitch,
    select: lowerSelect,
    goto: lowerGoto,
    "function-values": lowerFunctionValues,
    tuples: lowerTuples,
    "implicit-conversions": lowerImplicitConversions,
    spread: lowerSpread,
  },
  {
    defer: lowerDefer,
    "range-functions": lowerRangeFunctions,
  },
];

export const TRANSLATION: Stage<Lowering>[] = [
  // When things happen, and who owns each value.
  {
    "evaluation-order": lowerEvaluationOrder,
    "parallel-assignment": lowerParallelAssignment,
    "store-runs": lowerStoreRuns,
    "split-first-values": declareAtSplitFirstValues,
    "print-arguments": lowerPrintArguments,
    copies: lowerCopies,
    boxes: lowerBoxes,
    annotations: markAnnotations,
    "contextual-types": markContextualClosures,
    demands: findDemands,
    "class-uses": findClassUses,
    "slice-holders": findSliceHolders,
  },
  // How each kind of value and operation is written.
  {
    "held-slices": lowerHeldSlices,
    expectations: lowerExpectations,
    classes: lowerClasses,
    control: lowerControl,
    "growing-slices": lowerGrowingSlices,
    integers: lowerIntegers,
    stores: lowerStores,
    equality: lowerEquality,
    operators: lowerOperators,
    interfaces: lowerInterfaces,
    calls: lowerCalls,
    receivers: lowerReceivers,
    conversions: lowerConversions,
    builtins: lowerBuiltins,
    addresses: lowerAddresses,
    collections: lowerCollections,
    indirections: lowerIndirections,
    literals: lowerLiterals,
    constants: lowerConstants,
  },
  // What a whole module of TypeScript needs.
  {
    descriptors: lowerDescriptors,
    sequences: lowerSequences,
    "scheduled-calls": lowerScheduledCalls,
    idioms: applyIdioms,
    reassignments: findReassignments,
    "scanned-strings": lowerScannedStrings,
    "tested-types": dropTestedCasts,
  },
  {
    initialization: lowerInitialization,
    "circular-inference": breakCircularInference,
    narrowing: followNarrowing,
  },
];
