import { DTYPES, PER_MILLISECOND, is } from "../../dtype/dtype.js";
import { invalidArgument } from "../../errors/error.js";
import { show } from "../../errors/wording.js";
import { at } from "../../graph/fold.js";
import { primitive } from "../meanings/apply-primitive.js";
import { PART_OF_A_DAY } from "../meanings/temporal.js";
import type { RangeWindow } from "../meanings/windows.js";
import { mismatch } from "../terms/advice.js";
import { NUMBERS } from "../terms/families.js";
import { NANOSECONDS_A_DAY, parsePeriod } from "../terms/period.js";
import { convert, literalTerm, type Term } from "../terms/term.js";
import { composite, op } from "./operators.js";

/** Every month is given this many days, so that a window of months is as wide wherever it lies. */
const MONTH = 31;

/** Times as whole numbers, and how far apart they are at the two ends of a period. */
function onNumberLine(time: Term, period: string): [position: Term, width: bigint] {
  const { dtype } = time;
  const { months = 0, days = 0, nanoseconds = 0n } = parsePeriod(period) ?? {};
  if (months > 0 && (days > 0 || nanoseconds > 0n))
    throw invalidArgument(
      `a window of ${show(period)} mixes months with shorter units. Give whole months, or a length in days.`,
    );
  if (dtype.kind === "Date" && nanoseconds % NANOSECONDS_A_DAY !== 0n)
    throw invalidArgument(`${show(period)} ${PART_OF_A_DAY}`);
  const tick =
    dtype.kind === "Datetime"
      ? 1_000_000n / BigInt(PER_MILLISECOND[dtype.unit])
      : NANOSECONDS_A_DAY;
  const width =
    (BigInt(months * MONTH + days) * NANOSECONDS_A_DAY + nanoseconds + tick - 1n) / tick;
  if (width >= 2n ** 63n)
    throw invalidArgument(`a window of ${show(period)} is longer than these times can span.`);

  // Days and months count on the zone's clock, and hours in elapsed time.
  const clock =
    dtype.kind === "Datetime" && dtype.zone !== null && months + days > 0
      ? primitive("dt.replaceTimeZone", [time], { zone: null, ambiguous: "raise" })
      : time;
  const ticks = convert(clock, DTYPES.int);
  if (months === 0) return [ticks, width];
  const part = (name: "dt.year" | "dt.month" | "dt.day"): Term => primitive(name, [clock]);
  const month = op.add(op.mul(op.sub(part("dt.year"), 1970), 12), part("dt.month"));
  const day = op.add(op.mul(month, MONTH), part("dt.day"));
  const perDay = literalTerm(Number(NANOSECONDS_A_DAY / tick), DTYPES.int);
  return [op.add(op.mul(day, perDay), op.mod(ticks, perDay)), width];
}

export const periodWindows = {
  /** A window of the period that ends at each row's time, which is the second argument. */
  rollingByPeriod: composite<Omit<RangeWindow, "width"> & { period: string }>(
    { kind: "window", accepts: NUMBERS },
    (values, { period, ...window }, others) => {
      const time = at(others, 0);
      if (!is.dated(time.dtype) || time.shape !== "rows" || values.shape !== "rows")
        throw mismatch(
          `a window of ${show(period)}`,
          [time],
          "by must be a column of dates or datetimes, with a value for each row.",
        );
      const [position, width] = onNumberLine(time, period);
      return primitive("rollingByRange", [values, position], { ...window, width });
    },
  ),
};
