import type { Frame } from "@tidyfloe/core";
import {
  asking,
  check,
  inVerb,
  isPlainObject,
  planOf,
  planVerb,
  readOptions,
  type Plan,
  type Work,
} from "@tidyfloe/core/extend";
import { finishNow, refuseSurplus } from "@tidyfloe/core/internal";
import { shownTable, type ShownTable } from "./cell-texts.js";
import { htmlTable, markdownTable } from "./markup.js";

/** The options of `toMarkdown` and `toHTML`. */
export interface TableOptions {
  /** Shows only the first so many rows, and says how many there are. By default all are shown. */
  readonly rows?: number;
  /** Rounds floats and Decimals to so many decimals. By default they are exact. */
  readonly digits?: number;
}

const OPTIONS = {
  rows: check.count,
  digits: check.that(
    "a whole number from 0 to 20",
    (value): value is number =>
      Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 20,
  ),
};

/** Both calls of a function that gives a frame as text. */
function reporter(
  name: string,
  render: (table: ShownTable) => string,
): (...args: unknown[]) => unknown {
  function* build(plan: Plan, options?: unknown, ...surplus: unknown[]): Work<string> {
    refuseSurplus(surplus, `${name}(frame, options)`);
    const { rows = Infinity, digits } = readOptions(options, OPTIONS);
    return render(yield* shownTable(plan, { first: rows, digits }));
  }
  const step = planVerb(name, asking(build));
  return (...args) => {
    const [first, position, array] = args;
    if (
      args.length === 0 ||
      (isPlainObject(first) && Object.values(first).every((value) => typeof value !== "object"))
    )
      return step(...args);
    const isFromMap = Array.isArray(array) && array[Number(position)] === first;
    return inVerb(name, () => finishNow(build(planOf(first), ...(isFromMap ? [] : args.slice(1)))));
  };
}

const markdown = reporter("toMarkdown", markdownTable);
const html = reporter("toHTML", htmlTable);

/**
 * A frame as a Markdown table, with exact values and an empty cell for null. Uncalled, or with
 * only its options, it may end a query.
 *
 * @example
 * toMarkdown(cars, { rows: 5, digits: 1 });
 * query(cars, count("cyl"), toMarkdown);
 */
export function toMarkdown(options?: TableOptions): (frame: Frame) => string;
export function toMarkdown(frame: Frame, options?: TableOptions): string;
export function toMarkdown(...args: unknown[]): unknown {
  return markdown(...args);
}

/**
 * A frame as an HTML `<table>`, with exact values and an empty cell for null. Uncalled, or with only
 * its options, it may end a query.
 *
 * @example
 * toHTML(cars, { rows: 5, digits: 1 });
 * query(cars, count("cyl"), toHTML);
 */
export function toHTML(options?: TableOptions): (frame: Frame) => string;
export function toHTML(frame: Frame, options?: TableOptions): string;
export function toHTML(...args: unknown[]): unknown {
  return html(...args);
}
