import type { Columns, Frame } from "@tidyfloe/core";
import {
  check,
  columnSet,
  inVerb,
  pickColumns,
  planOf,
  toPolarsDtype,
  type DataType,
} from "@tidyfloe/core/extend";
import { withArity } from "@tidyfloe/core/internal";
import { byName } from "./by-name.js";
import { byPosition } from "./by-position.js";
import { byType } from "./by-type.js";
import { testing } from "./define.js";
import { Selector, combine } from "./selector.js";

function from(name: string, columns: readonly Columns[], wanted: boolean): Selector {
  const set = inVerb(name, () => columnSet(columns));
  return new Selector(
    combine(`${name}(${set.label})`, set, columnSet(), (picked) => picked === wanted),
  );
}

const others = {
  /** Every column but these. */
  exclude: (...columns: Columns[]): Selector => from("cols.exclude", columns, false),

  /** The columns whose name and dtype pass a test. */
  where: (test: (name: string, dtype: DataType) => boolean): Selector =>
    testing("where", [test], () => {
      check.function(test, "the test");
      return (name, dtype) =>
        check.boolean(test(name, toPolarsDtype(dtype)), "the result of the test of cols.where");
    }),

  /** The names that a selector picks in a frame. A lazy frame is not run. */
  expandSelector: (frame: Frame, selector: Columns): string[] =>
    inVerb("cols.expandSelector", () => pickColumns(planOf(frame).columns, selector)),

  /** Whether a value is a selector. */
  isSelector: (value: unknown): value is Selector => value instanceof Selector,
};

/** The selectors that take any number of arguments. Each other one takes as many as it has parameters. */
const VARIADIC = new Set(
  "anyOf byDtype byIndex byName contains endsWith exclude startsWith".split(" "),
);

const members = { ...byType, ...byName, ...byPosition, ...others };
for (const [name, member] of Object.entries<(...args: never[]) => unknown>(members))
  if (!VARIADIC.has(name))
    Object.assign(members, { [name]: withArity(`cols.${name}`, member.length, member) });

/** The type of `cols`. */
export type Cols = ((...columns: Columns[]) => Selector) &
  Readonly<typeof byType & typeof byName & typeof byPosition & typeof others>;

/**
 * Sets of columns, by type, name and position. Called, it gives the union of its arguments.
 *
 * @example
 * select(cars, cols.numeric().difference("year"));
 * select(cars, cols("name", /^c/, pl.Float64));
 */
export const cols: Cols = Object.freeze(
  Object.assign((...columns: Columns[]) => from("cols", columns, true), members),
);

/** A short name for `cols`. */
export const cs: Cols = cols;
