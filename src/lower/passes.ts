// Every pass, in the order that it runs.
import type { Desugaring, Lowering } from "./context.ts";
import { lowerImplicitConversions } from "../desugar/conversions.ts";
import { lowerDefer } from "../desugar/defer.ts";
import { declareAtFirstValues, declareAtSplitFirstValues } from "../desugar/first-values.ts";
import { lowerFunctionValues } from "../desugar/function-values.ts";
import { lowerGoto } from "../desugar/goto.ts";
import { lowerHeaders } from "../desugar/headers.ts";
import { lowerNamedResults } from "../desugar/named-results.ts";
import { lowerRangeFunctions } from "../desugar/range-functions.ts";
import { lowerRange } from "../desugar/range.ts";
import { lowerSelect } from "../desugar/select.ts";
import { lowerShortDeclarations } from "../desugar/short-declarations.ts";
import { findSpreadTargets, lowerSpread } from "../desugar/spread.ts";
import { lowerSwitch } from "../desugar/switch.ts";
import { lowerTuples } from "../desugar/tuples.ts";
import { breakCircularInference } from "../polish/circular-inference.ts";
import { lowerDescriptors } from "../translate/descriptors/descriptors.ts";
import { applyIdioms } from "../polish/idioms.ts";
import { lowerInitialization } from "../translate/initialization.ts";
import { followNarrowing } from "../polish/narrowing.ts";
import { findReassignments } from "../ir/reassignment.ts";
import { lowerScannedStrings } from "../polish/scanned-strings.ts";
import { lowerScheduledCalls } from "../polish/scheduled-calls.ts";
import { lowerSequences } from "../translate/sequences.ts";
import { dropTestedCasts } from "../polish/tested-types.ts";
import { lowerBoxes } from "../translate/boxes.ts";
import { lowerCopies } from "../desugar/copies.ts";
import { lowerEvaluationOrder } from "../desugar/evaluation-order.ts";
import { lowerParallelAssignment } from "../desugar/parallel-assignment.ts";
import { lowerPrintArguments } from "../optimise/printing/print-arguments.ts";
import { lowerStoreRuns } from "../optimise/stores/store-runs.ts";
import { findSourceKinds, type Stage, type Step } from "../ir/pass.ts";
import { markAnnotations } from "../translate/annotations.ts";
import { lowerBuiltins } from "../translate/builtins.ts";
import { lowerCalls } from "../translate/calls.ts";
import { findClassUses } from "../translate/class-uses.ts";
import { lowerClasses } from "../translate/classes.ts";
import { lowerCollections } from "../translate/collections.ts";
import { lowerConstants } from "../translate/constants.ts";
import { markContextualClosures } from "../translate/contextual-types.ts";
import { lowerControl } from "../translate/control.ts";
import { lowerConversions } from "../translate/conversions.ts";
import { lowerEquality } from "../translate/equality.ts";
import { findDemands, lowerExpectations } from "../translate/expectations.ts";
import { lowerGrowingSlices } from "../optimise/slices/growing-slices.ts";
import { lowerHeldSlices } from "../optimise/slices/held-slices.ts";
import { lowerIntegers } from "../translate/integers/integers.ts";
import { lowerInterfaces } from "../translate/interfaces.ts";
import { lowerLiterals } from "../translate/literals.ts";
import { lowerOperators } from "../translate/operators.ts";
import { lowerAddresses, lowerIndirections } from "../translate/pointers.ts";
import { lowerReceivers } from "../translate/receivers.ts";
import { findSliceHolders } from "../optimise/slices/slice-holders.ts";
import { lowerStores } from "../translate/stores.ts";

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
