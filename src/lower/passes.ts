// Every pass, in the order that it runs.
import { Facts } from "../analyse/facts.ts";
import type { Desugaring } from "../desugar/context.ts";
import { lowerImplicitConversions } from "../desugar/conversions.ts";
import { lowerCopies } from "../desugar/copies.ts";
import { lowerDefer } from "../desugar/defer.ts";
import { lowerEvaluationOrder } from "../desugar/evaluation-order.ts";
import { declareAtFirstValues, declareAtSplitFirstValues } from "../desugar/first-values.ts";
import { lowerFunctionValues } from "../desugar/function-values.ts";
import { lowerGoto } from "../desugar/goto.ts";
import { lowerHeaders } from "../desugar/headers.ts";
import { markLocatedAddresses } from "../desugar/located-addresses.ts";
import { lowerNamedResults } from "../desugar/named-results.ts";
import { lowerParallelAssignment } from "../desugar/parallel-assignment.ts";
import { lowerPromotedKeys } from "../desugar/promoted-keys.ts";
import { lowerRangeFunctions } from "../desugar/range-functions.ts";
import { lowerRange } from "../desugar/range.ts";
import { lowerSelect } from "../desugar/select.ts";
import { lowerShortDeclarations } from "../desugar/short-declarations.ts";
import { lowerSpread } from "../desugar/spread.ts";
import { followStringViews } from "../desugar/string-views.ts";
import { lowerSwitch } from "../desugar/switch.ts";
import { lowerTuples } from "../desugar/tuples.ts";
import { lowerUnsafeCasts } from "../desugar/unsafe-casts.ts";
import { markWaits } from "../desugar/waits.ts";
import { findReassignments } from "../ir/js/reassignment.ts";
import { findSourceKinds, type Pass, type Stage } from "../ir/pass.ts";
import { Usage } from "../ir/usage.ts";
import { compareSentinels } from "../optimise/comparisons/sentinels.ts";
import { dropCopies } from "../optimise/copies/copies.ts";
import { shareStructs } from "../optimise/copies/shared-structs.ts";
import { shortenDescriptors } from "../optimise/descriptors/short-descriptors.ts";
import { mergeWraps } from "../optimise/integers/merged-wraps.ts";
import { narrowResults } from "../optimise/integers/narrow-results.ts";
import { markRanges } from "../optimise/integers/ranges.ts";
import { reduceProducts } from "../optimise/integers/reduced-products.ts";
import { indexTables } from "../optimise/integers/table-indexes.ts";
import { simplifyMapLoops } from "../optimise/maps/map-loops.ts";
import { dropNilChecks } from "../optimise/nil-checks/nil-checks.ts";
import { simplifyPrinting } from "../optimise/printing/print-arguments.ts";
import { growSlicesInPlace } from "../optimise/slices/growing-slices.ts";
import { holdSlicesInPlace } from "../optimise/slices/held-slices.ts";
import { joinStoreRuns } from "../optimise/stores/store-runs.ts";
import { scanStringsOnce } from "../optimise/strings/scanned-strings.ts";
import { joinWholeCharacters } from "../optimise/strings/whole-characters.ts";
import { inlineOperands } from "../optimise/temporaries/operands.ts";
import { reuseStableValues } from "../optimise/temporaries/stable-values.ts";
import { joinSwaps } from "../optimise/temporaries/swaps.ts";
import { castDirectly } from "../optimise/unsafe/direct-casts.ts";
import { simplifyVariadics } from "../optimise/variadics/variadics.ts";
import { takeLocksAtOnce } from "../optimise/waits/locks.ts";
import { dropWaits } from "../optimise/waits/waits.ts";
import { breakCircularInference } from "../polish/circular-inference.ts";
import { applyIdioms } from "../polish/idioms.ts";
import { followNarrowing } from "../polish/narrowing.ts";
import { lowerScheduledCalls } from "../polish/scheduled-calls.ts";
import { dropTestedCasts } from "../polish/tested-types.ts";
import { lowerArrivals } from "../translate/arrivals.ts";
import { lowerBoxes } from "../translate/boxes.ts";
import { lowerBuiltins } from "../translate/builtins.ts";
import { lowerCalls } from "../translate/calls.ts";
import { chooseCheaperForms } from "../translate/cheaper-forms.ts";
import { findClassUses } from "../translate/class-uses.ts";
import { lowerClasses } from "../translate/classes.ts";
import { lowerCollections } from "../translate/collections.ts";
import { lowerConstants } from "../translate/constants.ts";
import type { Lowering } from "../translate/context.ts";
import { lowerControl } from "../translate/control.ts";
import { lowerConversions } from "../translate/conversions.ts";
import { lowerDescriptors } from "../translate/descriptors/descriptors.ts";
import { lowerEquality } from "../translate/equality.ts";
import { markEvidentValues } from "../translate/evident-values.ts";
import { lowerInitialization } from "../translate/initialization.ts";
import { lowerIntegers } from "../translate/integers/integers.ts";
import { lowerInterfaces } from "../translate/interfaces.ts";
import { lowerLiterals } from "../translate/literals.ts";
import { settleNilChecks } from "../translate/nil-checks.ts";
import { lowerOperators } from "../translate/operators.ts";
import { lowerAddresses, lowerIndirections } from "../translate/pointers.ts";
import { chooseMethodForms, lowerReceivers } from "../translate/receivers.ts";
import { lowerSequences } from "../translate/sequences.ts";
import { lowerStores } from "../translate/stores.ts";
import { markAnnotations } from "../translate/typing/annotations.ts";
import { markContextualClosures } from "../translate/typing/contextual-types.ts";
import { findDemands, lowerExpectations } from "../translate/typing/expectations.ts";
import type { OptimizationName } from "./optimization-names.ts";

/** Go to core Go, with every copy and temporary that its meaning needs. */
export const DESUGARING: Stage<Desugaring>[] = [
  {
    "source-kinds": findSourceKinds,
    "promoted-keys": lowerPromotedKeys,
    "short-declarations": lowerShortDeclarations,
    headers: lowerHeaders,
    "named-results": lowerNamedResults,
    "string-views": followStringViews,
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
    "evaluation-order": lowerEvaluationOrder,
    "parallel-assignment": lowerParallelAssignment,
    "split-first-values": declareAtSplitFirstValues,
    "value-copies": lowerCopies,
  },
  { "plain-waits": markWaits, "located-addresses": markLocatedAddresses, "unsafe-casts": lowerUnsafeCasts },
];

type Optimisations = Partial<Record<OptimizationName, Pass<Facts>>>;

/** These change which routines use which variables, so the facts are found again after them. */
export const SIMPLIFICATION: Optimisations[] = [
  { "direct-casts": castDirectly, "stable-values": reuseStableValues },
  { variadics: simplifyVariadics },
];

/** Core Go to core Go. Any of these may be left out. */
export const OPTIMISATION: Optimisations[] = [
  { waits: dropWaits, locks: takeLocksAtOnce },
  { "nil-checks": dropNilChecks },
  { swaps: joinSwaps, temporaries: inlineOperands },
  {
    "shared-structs": shareStructs,
    "print-arguments": simplifyPrinting,
    copies: dropCopies,
    "map-loops": simplifyMapLoops,
    sentinels: compareSentinels,
    "whole-characters": joinWholeCharacters,
    "short-descriptors": shortenDescriptors,
  },
  { ranges: markRanges },
  {
    "held-slices": holdSlicesInPlace,
    "growing-slices": growSlicesInPlace,
    "store-runs": joinStoreRuns,
    "scanned-strings": scanStringsOnce,
    "table-indexes": indexTables,
    "reduced-products": reduceProducts,
    "narrow-results": narrowResults,
    "merged-wraps": mergeWraps,
  },
];

/** Core Go to JavaScript. */
export const TRANSLATION: Stage<Lowering>[] = [
  // Where each variable lives.
  {
    "evident-values": markEvidentValues,
    boxes: lowerBoxes,
    arrivals: lowerArrivals,
    "method-forms": chooseMethodForms,
  },
  // What the program needs of its types.
  {
    "new-variables": rescanUsage,
    annotations: markAnnotations,
    "contextual-types": markContextualClosures,
    demands: findDemands,
    "class-uses": findClassUses,
  },
  // How each kind of value and operation is written.
  {
    expectations: lowerExpectations,
    classes: lowerClasses,
    control: lowerControl,
    integers: lowerIntegers,
    "cheaper-forms": chooseCheaperForms,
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
  // What a whole module needs.
  { descriptors: lowerDescriptors, sequences: lowerSequences, "enforced-checks": settleNilChecks },
  { initialization: lowerInitialization },
];

/** JavaScript to JavaScript that behaves the same. Those that are not optimisations only make it pass `tsc`. */
export const POLISH: Stage<Lowering>[] = [
  {
    "scheduled-calls": lowerScheduledCalls,
    idioms: applyIdioms,
    reassignments: findReassignments,
    "tested-types": dropTestedCasts,
  },
  { "circular-inference": breakCircularInference, narrowing: followNarrowing },
];

function rescanUsage(lowering: Lowering): void {
  lowering.usage = new Usage(lowering.tree.modules);
}
