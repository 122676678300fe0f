// Plumbing between Tidyfloe's own packages. It promises nothing: any release may change it.

export { fold } from "./graph/fold.js";
export { assertArity, isCallback, withArity } from "./errors/arity.js";
export { hold, onPolars } from "./data/fetch.js";
export { readRegExp } from "./functions/patterns/read-regexp.js";
export { parsePeriod } from "./functions/terms/period.js";
export { finishLater, finishNow, pause, perform } from "./plan/work.js";
export { canonicalZone } from "./polars/binding/zones.js";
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
