export { c, col, createCol, type BareCol, type Col } from "./col.js";
export type { Expr, ExprNamespaces } from "./expr.js";
export {
  caseWhen,
  coalesce,
  concatStr,
  corr,
  cov,
  consecutiveId,
  desc,
  glue,
  groupId,
  ifElse,
  lit,
  maxHorizontal,
  meanHorizontal,
  minHorizontal,
  n,
  rowNumber,
  struct,
  sumHorizontal,
} from "./functions.js";
export { factor, type FactorOptions } from "./factor.js";
export { makeDate, makeDatetime, type MakeDatetimeOptions } from "./make-date.js";
export type { PickOptions } from "./methods/aggregating.js";
export type { SampleOptions } from "./methods/resizing.js";
