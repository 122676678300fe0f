import { frame } from "@tidyfloe/core";
import {
  DTYPES,
  formatDtype,
  invalidArgument,
  is,
  planOf,
  sameDtype,
  show,
  termOf,
  type Dtype,
} from "@tidyfloe/core/extend";
import type { JsonType } from "../json/json-type.js";
import { decode } from "../text/cursor.js";
import { guess } from "../values/guess.js";
import {
  direct,
  readingAs,
  readingByFormat,
  type Reading,
  type TextColumn,
} from "../values/reading.js";
import { firstMisfit, turnsNull } from "./misfits.js";
import type { Settings } from "./options.js";

/** How a column is read, and why it stays text if that is for lack of an option. */
export type Choice = Reading & {
  readonly doubt?: string | undefined;
  readonly strays?: readonly string[] | undefined;
};

/** Whether a reading parses the first of a column's values. */
function fitsFirstValue({ profile }: TextColumn, { parse }: Reading): boolean {
  const example = profile.find(() => true);
  if (!example) return false;
  const plan = planOf(frame({ text: [decode(example.value)] }));
  const value = termOf(plan, "text");
  return !firstMisfit(plan, [{ value, lost: turnsNull(value, parse(value, false)) }]);
}

/** Whether a column has only dates of this format, or of one with day and month swapped, which must not overrule it. */
function isMeantFor({ profile: { shapes } }: TextColumn, format: string): boolean {
  const blurred = (text: string): string => text.replace(/%[dm]/g, "%");
  return (
    shapes.length > 0 &&
    shapes.every(
      (shape) =>
        shape.family === "date" &&
        blurred(
          shape.under.day ??
            shape.under.month ??
            shape.shortYear?.day ??
            shape.shortYear?.month ??
            "",
        ) === blurred(format),
    )
  );
}

const takesFormat = (dtype: Dtype): boolean => is.dated(dtype) || dtype.kind === "Time";

function byGivenFormat(column: TextColumn, { dateFormat, dtypes }: Settings): Reading | undefined {
  const dtype = dtypes?.get(column.name);
  const named = typeof dateFormat === "object" ? dateFormat.get(column.name) : undefined;
  if (named !== undefined && dtype && !takesFormat(dtype))
    throw invalidArgument(
      `column ${show(column.name)} has a dateFormat, so its dtype cannot be ${formatDtype(dtype)}.`,
    );
  if (named !== undefined) return readingByFormat(column, named, dtype);
  if (typeof dateFormat !== "string" || (dtype && !is.dated(dtype))) return undefined;
  const reading = readingByFormat(column, dateFormat, dtype);
  return isMeantFor(column, dateFormat) || fitsFirstValue(column, reading) ? reading : undefined;
}

/** Decides how a column of a delimited file is read. `mayScanTyped` allows the engine to parse it while it scans. */
export function chooseForDelimited(
  column: TextColumn,
  settings: Settings,
  mayScanTyped = true,
): Choice {
  const formatted = byGivenFormat(column, settings);
  if (formatted) return formatted;
  const given = settings.dtypes?.get(column.name);
  if (given) return readingAs(column, given, mayScanTyped);
  const { dtype, doubt, strays } = guess(
    column.profile,
    column.hints,
    column.nullValues !== undefined,
  );
  return { ...readingAs(column, dtype, mayScanTyped), doubt, strays };
}

/** Decides how a key of JSON is read. Its strings are text, unless an option says otherwise. */
export function chooseForJson(column: TextColumn, type: JsonType, settings: Settings): Choice {
  const { dtype, doubt } = type;
  const given = settings.dtypes?.get(column.name);
  const formatted = byGivenFormat(column, settings);
  if (formatted) return formatted;
  if (given && !is.nested(given) && !sameDtype(given, dtype))
    return readingAs(column, given, false);
  if (!given && type.isNonfinite) return readingAs(column, DTYPES.float, false);
  return {
    ...direct(dtype),
    doubt:
      doubt && !given
        ? `${doubt}. Correct the file, or give it pl.String in dtypes to keep it so.`
        : undefined,
  };
}
