import { DTYPES, type Dtype } from "../../dtype/dtype.js";
import { invalidArgument } from "../../errors/error.js";
import { show } from "../../errors/wording.js";
import { at } from "../../graph/fold.js";
import { describeTerm } from "../terms/advice.js";
import { CLOCKS, DATES, DATES_OR_TIMES, DURATIONS, INSTANTS } from "../terms/families.js";
import {
  GIVES_FLOAT,
  GIVES_INT,
  GIVES_SAME,
  GIVES_STRING,
  elementwise,
  gives,
} from "../terms/meaning.js";
import { NANOSECONDS_A_DAY, constantPeriod } from "../terms/period.js";
import type { Term } from "../terms/term.js";

/** What becomes of a time on the clock that its zone skipped. `"later"` moves it on by the length of the gap. */
export type NonExistent = "raise" | "null" | "later";

/** What becomes of a time on the clock that its zone had twice. */
export type Ambiguous = "raise" | "earliest" | "latest" | "null";

/** How times on the clock become instants in a zone. */
export interface Localising {
  zone: string | null;
  ambiguous: Ambiguous;
  nonExistent?: NonExistent;
}

/** What is wrong with a period of hours or minutes on a column of days. */
export const PART_OF_A_DAY =
  'is not a whole number of days, and a Date has no time of day. "m" is minutes: for a month, write "1mo". To keep the time, cast to pl.Datetime first.';

const CLOCK_FORMAT = /^([^%]|%[-_0]?([HkIlPpMSRTXrtn%]|\.?[369]?f))*$/;

function formattable(
  args: readonly Term[],
  name: string,
  { format }: { format: string },
): readonly Term[] {
  if (at(args, 0).dtype.kind === "Time" && !CLOCK_FORMAT.test(format)) {
    throw invalidArgument(
      `${name} cannot write a Time as ${show(format)}. A time has only fields such as %H, %M and %S.`,
    );
  }
  return args;
}

function withPeriod(args: readonly Term[]): readonly Term[] {
  const { nanoseconds = 0n } = constantPeriod(at(args, 1)) ?? {};
  if (at(args, 0).dtype.kind === "Date" && nanoseconds % NANOSECONDS_A_DAY !== 0n)
    throw invalidArgument(`${describeTerm(at(args, 1))} ${PART_OF_A_DAY}`);
  return args;
}

const inZone = (dtype: Dtype, zone: string | null): Dtype =>
  dtype.kind === "Datetime" ? { ...dtype, zone } : dtype;

const ofDate = elementwise({ accepts: DATES, ...GIVES_INT });
const ofClock = elementwise({ accepts: CLOCKS, ...GIVES_INT });
const total = elementwise({ accepts: DURATIONS, ...GIVES_FLOAT });
/**
 * The second argument is a period. The work is done on the zone's clock. A result that the clock skipped
 * moves on by the gap. One that it had twice is the earlier, but `truncate` and `round` keep the value's own offset.
 */
const moved = elementwise({ accepts: DATES, coerce: withPeriod, fallible: true, ...GIVES_SAME });

export const temporal = {
  "dt.year": ofDate,
  "dt.quarter": ofDate,
  "dt.month": ofDate,
  "dt.week": ofDate,
  "dt.day": ofDate,
  "dt.weekday": ofDate,
  "dt.ordinalDay": ofDate,
  "dt.hour": ofClock,
  "dt.minute": ofClock,
  "dt.second": ofClock,
  "dt.nanosecond": ofClock,
  "dt.timestamp": elementwise({ accepts: INSTANTS, ...GIVES_INT }),
  "dt.date": elementwise({ accepts: DATES, returns: DTYPES.date }),
  "dt.truncate": moved,
  "dt.round": moved,
  "dt.offsetBy": moved,
  "dt.totalDays": total,
  "dt.totalHours": total,
  "dt.totalMinutes": total,
  "dt.totalSeconds": total,
  "dt.strftime": elementwise<{ format: string }>({
    accepts: DATES_OR_TIMES,
    coerce: formattable,
    fallible: true,
    ...GIVES_STRING,
  }),
  "dt.convertTimeZone": elementwise<{ zone: string }>({
    accepts: INSTANTS,
    ...gives(([dtype], { zone }) => inZone(dtype, zone)),
  }),
  "dt.replaceTimeZone": elementwise<Localising>({
    accepts: INSTANTS,
    fallible: true,
    ...gives(([dtype], { zone }) => inZone(dtype, zone)),
  }),
};
