import {
  check,
  invalidArgument,
  keepColumns,
  pickColumns,
  readOptions,
  type Plan,
} from "@tidyfloe/core/extend";
import { dplyrVerb } from "../callbacks.js";
import type { At, ColumnArg, Option } from "../types/arguments.js";
import type { Mentioned } from "../types/entries.js";
import type { Missing, Signature, TakesColumns, TypedVerb } from "../types/signature.js";

export interface Reorder extends TakesColumns {
  readonly result: this["row"];
}

export interface Relocate extends Signature {
  readonly args: readonly [
    columns: ColumnArg<this["row"]>,
    place?: Partial<Record<"before" | "after", ColumnArg<this["row"]>>>,
  ];
  readonly problems: Missing<
    this["row"],
    Mentioned<
      | At<this["given"], "0">
      | Option<At<this["given"], "1">, "before">
      | Option<At<this["given"], "1">, "after">
    >
  >;
  readonly result: this["row"];
}

function moveTo(plan: Plan, columns: unknown, position: number): Plan {
  const moved = new Set(pickColumns(plan.columns, columns));
  const names = [...plan.columns.keys()];
  const staying = (part: string[]): string[] => part.filter((name) => !moved.has(name));
  return keepColumns(plan, [
    ...staying(names.slice(0, position)),
    ...moved,
    ...staying(names.slice(position)),
  ]);
}

/**
 * Moves columns to the front.
 *
 * @example
 * query(cars, reorder("origin", "year"));
 */
export const reorder = dplyrVerb<TypedVerb<Reorder>>("reorder", (plan, ...columns) =>
  moveTo(plan, columns, 0),
);

/**
 * Moves columns before or after others, or by default to the front.
 *
 * @example
 * query(cars, relocate("origin", { after: "name" }));
 */
export const relocate = dplyrVerb<TypedVerb<Relocate>>(
  "relocate",
  (plan, columns, given) => {
    const { before, after } = readOptions(given, { before: check.anything, after: check.anything });
    if (before !== undefined && after !== undefined)
      throw invalidArgument("pass either before or after, not both.");
    if (before === undefined && after === undefined) return moveTo(plan, columns, 0);
    const anchors = new Set(pickColumns(plan.columns, before ?? after));
    if (anchors.size === 0)
      throw invalidArgument(
        `${before === undefined ? "after" : "before"} picks no column. Name one that the frame has.`,
      );
    const marks = [...plan.columns.keys()].map((name) => anchors.has(name));
    return moveTo(
      plan,
      columns,
      before === undefined ? marks.lastIndexOf(true) + 1 : marks.indexOf(true),
    );
  },
  { arity: 2 },
);
