// Plumbing between Tidyfloe's own packages. It promises nothing: any release may change it.

export { fold } from "./graph/fold.js";
export { assertArity, isCallback, refuseSurplus, withArity } from "./errors/arity.js";
export { hold, needsWaiting, onPolars } from "./data/fetch.js";
export { readRegExp } from "./functions/patterns/read-regexp.js";
export { parsePeriod } from "./functions/terms/period.js";
export { asVerb, finishLater, finishNow, pause, perform } from "./plan/work.js";
export { canonicalZone } from "./polars/binding/zones.js";
export { displayFramesBy } from "./polars/binding/frames.js";
export { asks } from "./query/step.js";
export { joinTo } from "./verbs/join.js";
export { fetchSeries } from "./verbs/polars-frames.js";
export { bindSideBySide } from "./verbs/side-by-side.js";
export { widenCells } from "./verbs/widen.js";
export { writePlan } from "./polars/files/file-sinks.js";
export { hasOrder } from "./plan/order.js";
export {
  allowProgress,
  startProgress,
  whileBlocked,
  withProgress,
  type Progress,
} from "./errors/progress.js";
export { scanPartitions } from "./polars/files/file-scans.js";
export { factorOf, levelsOf } from "./dtype/factor.js";
export { answeringSurveys } from "./data/answer-surveys.js";
export { Unanswered } from "./plan/surveys.js";
export { rowsBetween } from "./data/fetch.js";
export { binsOf, inBinOrder } from "./functions/composed/bins.js";
export type { LevelValue, Levelling } from "./functions/composed/factors.js";
export { op } from "./functions/composed/operators.js";
export { bindInGroups } from "./plan/summaries.js";
export { registerVerb } from "./query/step.js";
export { readWhere } from "./verbs/join-where.js";
export { fetchRepeat } from "./verbs/repeats.js";
export { widenInto, type Widening } from "./verbs/widen.js";
export { commonDtype } from "./dtype/common.js";
export { groupsIn } from "./functions/patterns/pattern.js";

// For back ends of our own.
export { tableOfValues } from "./data/fetch.js";
export { INT128, PER_MILLISECOND, bitsOf, rangeOf } from "./dtype/dtype.js";
export { inferDtype } from "./dtype/infer.js";
export { locate } from "./errors/error.js";
export type { Interpolation } from "./functions/meanings/aggregations.js";
export { applyFunction } from "./functions/call.js";
export { FUNCTIONS, type FunctionName } from "./functions/function-table.js";
export { primitive } from "./functions/meanings/apply-primitive.js";
export type { Refusal } from "./functions/meanings/logic.js";
export {
  PRIMITIVES,
  type PrimitiveName,
  type PrimitiveParams,
} from "./functions/meanings/primitives.js";
export type { Encoding, Matching, Parsing, Replacing } from "./functions/meanings/strings.js";
export type { Ambiguous, Localising, NonExistent } from "./functions/meanings/temporal.js";
export type { Direction, RangeWindow, RankMethod, Rolling } from "./functions/meanings/windows.js";
export {
  ANY_CHARACTER,
  canBeEmpty,
  partsOf,
  patterns,
  type Edge,
  type Pattern,
  type Span,
} from "./functions/patterns/pattern.js";
export { printPattern } from "./functions/patterns/print-pattern.js";
export type { Template } from "./functions/patterns/template.js";
export { constantPeriod, type Period } from "./functions/terms/period.js";
export { columnTerm, isCall, isOver, kindOf, withArgs } from "./functions/terms/term.js";
export { extendNode, projectNode, withTerms } from "./plan/columns.js";
export { demandsIn } from "./plan/demand.js";
export { isHelperName } from "./plan/helper-name.js";
export { nodesOf, planNode, termsOf, withInputs } from "./plan/plan.js";
export { cancelled } from "./plan/work.js";
export { tableNode } from "./polars/backend.js";
export { registerStep } from "./query/step.js";
