// What a package needs to add expressions, selectors or verbs of its own.

export {
  check,
  isArray,
  isPlainObject,
  readOptions,
  splitOptions,
  type Check,
  type OptionsOf,
} from "./errors/arguments.js";
export { inVerb, invalidArgument, messageOf } from "./errors/error.js";
export { didYouMean, show, showAll, unknownColumn } from "./errors/wording.js";

export {
  DTYPES,
  formatDtype,
  is,
  sameDtype,
  type ColumnTypes,
  type Dtype,
  type TimeUnit,
} from "./dtype/dtype.js";
export {
  isPolarsDtype,
  readDtype,
  toPolarsDtype,
  type DtypeLike,
} from "./polars/binding/dtypes.js";

export { callTerm, nodes, type ParamsOf } from "./released/spellings.js";
export { columnSet, pickColumn, pickColumns } from "./arguments/positions.js";
export {
  columnsWhere,
  looksLikePattern,
  named,
  parsePattern,
  setOfNode,
  without,
} from "./expr/column-set.js";
export { columnNode, readExprs, readUnnamed } from "./arguments/entries.js";
export { mapNodes, outputName, printNode, rootNames } from "./expr/inspect.js";
export type { Kernel, KernelInput } from "./plan/kernel-contract.js";
export { NODE, type ColumnSet, type ExprNode } from "./expr/node.js";
export { flatten, nodeOf, valueNode } from "./arguments/operand.js";
export { groupCount } from "./functions/patterns/read-regexp.js";
export { convert, literalTerm, type Output, type Term } from "./functions/terms/term.js";
export type { FunctionName } from "./functions/function-table.js";
export { PolarsCompatible } from "./polars/lower/standalone.js";
export { at } from "./graph/fold.js";

export { isFrame, isLazy } from "./polars/binding/frames.js";
export { helperName } from "./plan/helper-name.js";
export {
  assertDistinct,
  bindAll,
  dropColumns,
  keepColumns,
  outputsOf,
  regroup,
  renameColumns,
  termOf,
} from "./plan/columns.js";
export { pickOrAll } from "./arguments/positions.js";
export { aggregate, extend, filterRows, project, sortByColumns, sortRows } from "./plan/compute.js";
export { joinNearest } from "./plan/asof.js";
export { joinPlans } from "./plan/join.js";
export type { JoinKind, Plan } from "./plan/plan.js";
export {
  distinctRows,
  explodeRows,
  inAnyOrder,
  numberRows,
  sliceRows,
  stackRows,
  unpivot,
} from "./plan/rows.js";
export { extendInSequence } from "./plan/sequence.js";
export { assertSummary, bindSummaries } from "./plan/summaries.js";

export { continueFrom, lazyFrameOf, planOf } from "./query/frame-plans.js";
export { adaptVerb, planVerb, type Build } from "./query/verb.js";
export { bindConditions } from "./verbs/filter.js";
export { addKeys } from "./verbs/group.js";
export { JOIN_OPTIONS, readKeys } from "./verbs/join.js";
export { sortBy } from "./verbs/sort.js";

export type { Column, ValueOfDtype } from "./types/expression.js";
export type {
  GroupedBy,
  KeysOf,
  Like,
  RowFrom,
  Stored,
  Unchecked,
  Ungrouped,
} from "./types/frame.js";
export type { FinalVerb, RowVerb, UntypedVerb } from "./types/verb.js";
export type { DataType, Expr as PolarsExpr, Series } from "nodejs-polars";
export * from "./polars/files/files.js";

// For verbs that need data, and for back ends.
export { collectFrame } from "./query/frame-plans.js";
export { asking } from "./query/verb.js";
export { fetchColumns, fetchHeight, fetchRecords, fetchTable } from "./data/fetch.js";
export { lowerCall, type Lowering, type Lowerings } from "./functions/meanings/primitives.js";
export type { Call } from "./functions/terms/term.js";
export {
  sourcePlan,
  type Backend,
  type Rows,
  type Source,
  type Waiting,
  type Work,
} from "./plan/plan.js";
export { printPlan } from "./plan/print-plan.js";

// Released names that have successors.
export * from "./released/blocking.js";
export * from "./released/polars-regex.js";
