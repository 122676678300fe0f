import { DTYPES, is, type Dtype } from "../../dtype/dtype.js";
import { at } from "../../graph/fold.js";
import {
  AMOUNTS,
  BOOLEANS,
  COMPARABLE,
  FACTORS,
  FLOATS,
  INTEGERS_OR_FLOATS,
  MEASURES,
  TEXT,
} from "../terms/families.js";
import {
  GIVES_BOOL,
  GIVES_FLOAT,
  GIVES_INT,
  GIVES_SAME,
  aggregating,
  gives,
} from "../terms/meaning.js";
import { convert } from "../terms/term.js";

/** How a quantile that falls between two values is found. */
export type Interpolation = "linear" | "nearest" | "lower" | "higher" | "midpoint";

/** The middle of some days may fall between two. */
const BETWEEN_DAYS: Dtype = { kind: "Datetime", unit: "us", zone: null };

const averageOf = ([dtype]: readonly [Dtype, ...Dtype[]]): Dtype => {
  if (dtype.kind === "Date") return BETWEEN_DAYS;
  return is.integer(dtype) ? DTYPES.float : dtype;
};

const average = aggregating({ accepts: MEASURES, ...gives(averageOf) });
const extreme = aggregating({ accepts: COMPARABLE, ...GIVES_SAME });
const position = aggregating({ accepts: COMPARABLE, ordered: true, ...GIVES_INT });
const spread = aggregating({ accepts: FLOATS, ...GIVES_SAME });
const quantifier = aggregating({ accepts: BOOLEANS, ...GIVES_BOOL });
const pick = aggregating({ ordered: true, ...GIVES_SAME });

/** Integers stay so only when both sides have the same dtype. */
const association = aggregating({
  accepts: INTEGERS_OR_FLOATS,
  acceptsAll: true,
  coerce: (args) =>
    new Set(args.map(({ dtype }) => dtype.kind)).size === 1 && at(args, 0).dtype.kind !== "Float16"
      ? args
      : args.map((arg) => convert(arg, DTYPES.float)),
  ...gives(averageOf),
});

export const aggregations = {
  n: aggregating({ named: () => "n", ...GIVES_INT }),
  count: aggregating(GIVES_INT),
  nUnique: aggregating(GIVES_INT),
  nullCount: aggregating(GIVES_INT),
  sum: aggregating({ accepts: AMOUNTS, ...GIVES_SAME }),
  product: aggregating({ accepts: FACTORS, ...GIVES_SAME }),
  mean: average,
  median: average,
  quantile: aggregating<{ q: number; method: Interpolation }>({
    accepts: MEASURES,
    coerce: (args) => args.map((x) => (x.dtype.kind === "Date" ? convert(x, BETWEEN_DAYS) : x)),
    ...gives(averageOf),
  }),
  min: extreme,
  max: extreme,
  argMin: position,
  argMax: position,
  std: spread,
  var: spread,
  skew: aggregating<{ bias: boolean }>({ accepts: FLOATS, ...GIVES_FLOAT }),
  kurtosis: aggregating<{ fisher: boolean; bias: boolean }>({ accepts: FLOATS, ...GIVES_FLOAT }),
  corr: association,
  cov: association,
  any: quantifier,
  all: quantifier,
  first: pick,
  last: pick,
  implode: aggregating({ ordered: true, ...gives(([inner]) => ({ kind: "List", inner })) }),
  "str.concat": aggregating<{ sep: string }>({ accepts: TEXT, ordered: true, ...GIVES_SAME }),
};
