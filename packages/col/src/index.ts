export { c, col, createCol, type BareCol, type Col } from "./col.js";
export type { Expr, ExprNamespaces } from "./expr.js";
export {
  caseWhen,
  coalesce,
  concatStr,
  corr,
  cov,
  desc,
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
export type { PickOptions } from "./methods/aggregating.js";
export type { SampleOptions } from "./methods/resizing.js";
