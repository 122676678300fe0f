import type { RangeWindow } from "../../functions/meanings/windows.js";
import { agg, float, fn, type Code } from "../binding/code.js";
import type { Lower } from "./spelling.js";

/** A window over positions that ascend, none of them null. `run/range-windows.ts` sees to that, and to `minPeriods`. */
export interface SortedWindow extends RangeWindow {
  sorted?: true;
  /** Takes the value at one end of each window, in place of a summary. */
  edge?: "First" | "Last";
}

const SUMMARIES: Readonly<Record<RangeWindow["statistic"], (x: Code, q: number) => Code>> = {
  sum: (x) => agg("Sum", x),
  mean: (x) => agg("Mean", x),
  min: (input) => agg("Min", { input, propagate_nans: false }),
  max: (input) => agg("Max", { input, propagate_nans: false }),
  std: (x) => agg("Std", [x, 1]),
  var: (x) => agg("Var", [x, 1]),
  quantile: (expr, q) => agg("Quantile", { expr, quantile: float(q), method: "Linear" }),
  skew: (x) => fn({ Skew: true }, x),
};

export const lowerRangeWindow: Lower<SortedWindow> = (
  [x, position],
  { statistic, width, q = 0.5, edge },
) => {
  const span = { months: 0, weeks: 0, days: 0, nsecs: Number(width), parsed_int: true };
  return {
    Rolling: {
      function: edge ? agg(edge, x) : SUMMARIES[statistic](x, q),
      index_column: position,
      period: { ...span, negative: false },
      offset: { ...span, negative: true },
      closed_window: "Right",
    },
  };
};
