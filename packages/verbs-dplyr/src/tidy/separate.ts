import {
  NODE,
  assertDistinct,
  bindAll,
  callTerm,
  check,
  explodeRows,
  extend,
  nodes,
  outputsOf,
  pickColumn,
  pickColumns,
  project,
  readOptions,
} from "@tidyfloe/core/extend";
import { dplyrVerb } from "../callbacks.js";
import { exactly } from "../helper-columns.js";
import type { At, ColumnArg, Each, Option } from "../types/arguments.js";
import type { Certain, Mentioned } from "../types/entries.js";
import type { Replaced } from "../types/row.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";
import { separator } from "./separator.js";

/** The options of `separate`. */
export interface SeparateOptions {
  /** Literal text or a pattern. By default, any run of characters that are neither letters nor digits. */
  readonly sep?: string | RegExp;
  /** Whether the column itself stays. */
  readonly keep?: boolean;
}

/** The columns that a verb uses up, unless it is told to keep them. */
export type UsedUp<Columns, Given> = true extends Option<Given, "keep"> ? never : Certain<Columns>;

export interface Separate extends Signature {
  readonly args: readonly [
    column: ColumnArg<this["row"]>,
    into: readonly (string | null)[],
    options?: SeparateOptions,
  ];
  readonly problems: Missing<this["row"], Mentioned<At<this["given"], "0">>>;
  readonly result: Replaced<
    this["row"],
    UsedUp<At<this["given"], "0">, At<this["given"], "2">>,
    Record<Each<At<this["given"], "1">> & string, string | null>
  >;
}

export interface SeparateRows extends Signature {
  readonly args: readonly [column: ColumnArg<this["row"]>, options?: Pick<SeparateOptions, "sep">];
  readonly problems: Missing<this["row"], Mentioned<At<this["given"], "0">>>;
  readonly result: this["row"];
}

const BETWEEN_WORDS = /[^\p{L}\p{M}\p{N}]+/u;
/** As in tidyr, a full stop does not split here, so that numbers stay whole. */
const BETWEEN_VALUES = /[^\p{L}\p{M}\p{N}.]+/u;

const nameOrNull = (value: unknown, what: string): string | null =>
  value === null ? null : check.string(value, what);

/**
 * Splits a column of text into several, in its place. Extra pieces stay in the last, and missing ones
 * are null. A null in `into` leaves that piece out.
 *
 * @example
 * query(cars, separate("name", ["make", "model"], { sep: " " }));
 */
export const separate = dplyrVerb<TypedVerb<Separate>>(
  "separate",
  (plan, column, given, options) => {
    const source = pickColumn(plan.columns, column);
    const into = check.arrayOf(nameOrNull)(given, "the new names");
    const { sep = BETWEEN_WORDS, keep = false } = readOptions(options, {
      sep: separator,
      keep: check.boolean,
    });
    const count = check.positive(into.length, "the number of new names");
    const outputs = outputsOf(plan).flatMap((output) => {
      if (output.name !== source) return [output];
      const pieces = into.flatMap((name, position) =>
        name === null
          ? []
          : [
              {
                name,
                term: callTerm("str.piece", [output.term], { sep, count, position }),
              },
            ],
      );
      return keep ? [output, ...pieces] : pieces;
    });
    assertDistinct(
      outputs.map(({ name }) => name),
      "Choose another name for the piece.",
    );
    return project(plan, outputs);
  },
  { arity: 3 },
);

/**
 * Splits a column of text, and gives each piece a row. By default it splits at any run of characters
 * other than letters, digits and full stops.
 *
 * @example
 * separateRows(frame({ id: [1, 2], tags: ["red, fast", "blue"] }), "tags", { sep: ", " });
 */
export const separateRows = dplyrVerb<TypedVerb<SeparateRows>>(
  "separateRows",
  (plan, columns, options) => {
    const { sep = BETWEEN_VALUES } = readOptions(options, { sep: separator });
    const names = pickColumns(plan.columns, columns);
    return explodeRows(
      extend(
        plan,
        bindAll(
          plan,
          names.map((name) =>
            sep instanceof RegExp
              ? nodes.call("str.splitAtPattern", [exactly(name)[NODE]], {
                  regexp: sep,
                  dropsGroups: true,
                })
              : exactly(name).str.split(sep)[NODE],
          ),
        ),
      ),
      names,
    );
  },
  { arity: 2 },
);
