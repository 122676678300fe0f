import { DTYPES } from "../../dtype/dtype.js";
import { invalidArgument } from "../../errors/error.js";
import { at } from "../../graph/fold.js";
import { primitive } from "../meanings/apply-primitive.js";
import { BOOLEANS, COMPARABLE, FLOATS } from "../terms/families.js";
import type { Composite } from "../terms/meaning.js";
import { convert, type Term } from "../terms/term.js";
import { GROUP_ID } from "./group-id.js";
import { composite, op } from "./operators.js";

/** Makes the median absolute deviation of normal data estimate its standard deviation. It is R's figure. */
const MAD_SCALE = 1.4826;

const countOf = (x: Term): Term => primitive("count", [x]);
const forwards = { reverse: false };
const ranking = { kind: "window", accepts: COMPARABLE } as const;

/** Which value `nth` takes. A negative position counts from the end. */
export interface Nth {
  position: number;
  skipNulls: boolean;
}

function nth(x: Term, { position, skipNulls }: Nth): Term {
  const reverse = position < 0;
  const passed = reverse ? -position - 1 : position;
  if (x.shape !== "rows") {
    const values = skipNulls ? primitive("dropNulls", [x]) : x;
    const inOrder = reverse && x.shape === "resized" ? primitive("reverse", [values]) : values;
    return primitive("first", [primitive("slice", [inOrder], { offset: passed, length: 1 })]);
  }
  const seen = primitive("cumCount", [skipNulls ? x : primitive("isNull", [x])], { reverse });
  return primitive(reverse ? "last" : "first", [primitive("filter", [x, op.eq(seen, passed + 1)])]);
}

/** As in dplyr, the buckets differ by at most one row, and the larger ones come first. */
function ntile(x: Term, { buckets }: { buckets: number }): Term {
  const before = op.sub(primitive("ordinalRank", [x], { descending: false }), 1);
  const [size, larger] = [op.floorDiv(countOf(x), buckets), op.mod(countOf(x), buckets)];
  const bucket = op.when(
    op.lt(before, op.mul(op.add(size, 1), larger)),
    op.floorDiv(before, op.add(size, 1)),
    op.floorDiv(op.sub(before, larger), size),
  );
  return op.add(bucket, 1);
}

/** A running "and" or "or". `decisive` is the value that settles it; until then, a null leaves it unknown. */
function runningLogic(decisive: boolean): Composite {
  const hasBeen = (test: Term): Term => op.gt(primitive("cumSum", [test], forwards), 0);
  return composite({ kind: "window", accepts: BOOLEANS }, (x) =>
    op.when(
      hasBeen(primitive("same", [x, decisive])),
      decisive,
      op.when(hasBeen(primitive("isNull", [x])), null, !decisive),
    ),
  );
}

function consecutiveId(columns: readonly Term[]): Term {
  if (columns.length === 0) throw invalidArgument("consecutiveId needs at least one column.");
  const stays = columns.map((x) => primitive("same", [x, primitive("shift", [x], { n: 1 })]));
  const goesOn = stays.reduce(op.and, op.gt(primitive("rowNumber", []), 1));
  return primitive("cumSum", [primitive("not", [goesOn])], forwards);
}

function signif(x: Term, { digits }: { digits: number }): Term {
  const magnitude = primitive("floor", [
    primitive("log", [primitive("abs", [primitive("nullIf", [x, 0])])], { base: 10 }),
  ]);
  const decimals = op.sub(digits - 1, magnitude);
  // A negative power of ten is not exact, so large numbers are divided.
  const unit = primitive("pow", [10, primitive("abs", [decimals])]);
  const whole = (scaled: Term): Term => primitive("round", [scaled], { digits: 0 });
  const rounded = op.when(
    op.gt(decimals, 0),
    op.div(whole(op.mul(x, unit)), unit),
    op.mul(whole(op.div(x, unit)), unit),
  );
  return op.when(primitive("isFinite", [rounded]), rounded, x);
}

export const statistics = {
  nth: composite({ kind: "aggregating" }, nth),
  weightedMean: composite(
    { kind: "aggregating", accepts: FLOATS, acceptsAll: true },
    (x, _, others) => {
      const weight = at(others, 0);
      const total = primitive("sum", [op.when(primitive("isNotNull", [x]), weight)]);
      return op.div(primitive("sum", [op.mul(x, weight)]), primitive("nullIf", [total, 0]));
    },
  ),
  iqr: composite({ kind: "aggregating", accepts: FLOATS }, (x) => {
    const quartile = (q: number): Term => primitive("quantile", [x], { q, method: "linear" });
    return op.sub(quartile(0.75), quartile(0.25));
  }),
  mad: composite({ kind: "aggregating", accepts: FLOATS }, (x) => {
    const deviation = primitive("abs", [op.sub(x, primitive("median", [x]))]);
    return op.mul(primitive("median", [deviation]), MAD_SCALE);
  }),
  ntile: composite(ranking, ntile),
  percentRank: composite(ranking, (x) =>
    op.div(
      op.sub(primitive("rank", [x], { method: "min", descending: false }), 1),
      op.sub(countOf(x), 1),
    ),
  ),
  cumeDist: composite(ranking, (x) =>
    op.div(primitive("rank", [x], { method: "max", descending: false }), countOf(x)),
  ),
  cumMean: composite({ kind: "window", accepts: FLOATS }, (x) =>
    op.div(primitive("cumSum", [x], forwards), primitive("cumCount", [x], forwards)),
  ),
  cumAll: runningLogic(false),
  cumAny: runningLogic(true),
  consecutiveId: {
    kind: "window",
    spreadsFrom: 0,
    named: () => "consecutive_id",
    compose: consecutiveId,
  } as Composite,
  groupId: { kind: "aggregating", named: () => "group_id", compose: () => GROUP_ID } as Composite,
  near: composite<{ tolerance: number }>(
    { kind: "elementwise", accepts: FLOATS, acceptsAll: true },
    (x, { tolerance }, others) => op.lt(primitive("abs", [op.sub(x, at(others, 0))]), tolerance),
  ),
  signif: composite<{ digits: number }>({ kind: "elementwise", accepts: FLOATS }, (x, params) =>
    signif(convert(x, DTYPES.float), params),
  ),
};
