import {
  check,
  inVerb,
  nodes,
  splitOptions,
  type ExprNode,
  type PolarsExpr,
} from "@tidyfloe/core/extend";
import { assertArity, canonicalZone } from "@tidyfloe/core/internal";
import { exprOf, type Expr } from "./expr.js";
import { checkNonExistent, type NonExistent } from "./namespaces/date.js";
import { checked } from "./operands.js";
import type { Numeric, ReadsOf } from "./types.js";

/** A part of a date: a number, or an expression of numbers. */
type Part = number | Numeric | PolarsExpr;

/** The options of `makeDatetime`. */
export interface MakeDatetimeOptions {
  /** The zone whose clock the parts are on. UTC by default. */
  readonly timeZone?: string;
  /** What becomes of a time that the clock skipped. By default it is null. */
  readonly nonExistent?: NonExistent;
  /** Which is meant of a time that the clock showed twice. By default, the later. */
  readonly ambiguous?: "raise" | "earliest" | "latest" | "null";
}

const PARTS = ["year", "month", "day", "hour", "minute", "second"];

function partNodes(given: readonly unknown[], count: number): ExprNode[] {
  const isNumber = check.that(
    "a number, or an expression such as col.year",
    (value) => typeof value === "number",
  );
  return PARTS.slice(0, count).map((name, position) =>
    checked(
      position >= given.length && position > 0 ? Number(position < 3) : given[position],
      `the ${name}`,
      isNumber,
    ),
  );
}

/**
 * A Date from its parts. Months and days count from 1, which is their default. A date that never was is null.
 *
 * @example
 * mutate(cars, { launch: makeDate(col.year, 9, 1) });
 */
export function makeDate<const Parts extends [year: Part, month?: Part, day?: Part]>(
  ...parts: Parts
): Expr<Date | null, ReadsOf<Parts[number]>> {
  assertArity("makeDate", parts, 3, "For a time of day, use makeDatetime.");
  return inVerb("makeDate", () => exprOf(nodes.call("makeDate", partNodes(parts, 3))));
}

/**
 * A Datetime from its parts, of which the last may be left out. Seconds may have a fraction. A time that never was is null.
 *
 * @example
 * mutate(cars, { launch: makeDatetime(col.year, 9, 1, 8, 30, 0, { timeZone: "America/Detroit" }) });
 */
export function makeDatetime<
  const Args extends
    [year: Part, ...rest: Part[]] | [year: Part, ...rest: Part[], options: MakeDatetimeOptions],
>(...args: Args): Expr<Date | null, ReadsOf<Args[number]>> {
  return inVerb("makeDatetime", () => {
    const [parts, { timeZone = "UTC", nonExistent = "null", ambiguous = "latest" }] = splitOptions(
      args,
      {
        timeZone: check.string,
        nonExistent: checkNonExistent,
        ambiguous: check.oneOf("raise", "earliest", "latest", "null"),
      },
    );
    assertArity("it", parts, 6, "The zone is an option, as in { timeZone }.");
    const params = { zone: canonicalZone(timeZone), nonExistent, ambiguous };
    return exprOf(nodes.call("makeDatetime", partNodes(parts, 6), params));
  });
}
