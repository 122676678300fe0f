// What a package needs to make expressions of its own.

export type { UncheckedColumn } from "./col.js";
export { Expr, exprOf } from "./expr.js";
export { SELECTOR, anySeed } from "./operands.js";
export type { NamedBy, ReadsOf, ValueOf } from "./types.js";
