import type { AnyRow } from "@tidyfloe/core";
import {
  DTYPES,
  NODE,
  assertDistinct,
  at,
  bindAll,
  callTerm,
  check,
  explodeRows,
  extend,
  invalidArgument,
  literalTerm,
  nodes,
  outputsOf,
  pickColumn,
  pickColumns,
  project,
  readOptions,
  type Term,
} from "@tidyfloe/core/extend";
import { groupsIn, readRegExp } from "@tidyfloe/core/internal";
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
  /** The number of characters in each piece, in place of `sep`. */
  readonly widths?: readonly number[];
  /** Whether the column itself stays. */
  readonly keep?: boolean;
}

/** The columns that a verb uses up, unless it is told to keep them. */
export type UsedUp<Columns, Given> = true extends Option<Given, "keep"> ? never : Certain<Columns>;

export interface Separate extends Signature {
  readonly args: readonly [
    column: ColumnArg<this["row"]>,
    into: readonly (string | null)[] | RegExp,
    options?: SeparateOptions,
  ];
  readonly problems: Missing<this["row"], Mentioned<At<this["given"], "0">>>;
  readonly result: Replaced<
    this["row"],
    UsedUp<At<this["given"], "0">, At<this["given"], "2">>,
    At<this["given"], "1"> extends RegExp
      ? AnyRow
      : Record<Each<At<this["given"], "1">> & string, string | null>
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

/** The new columns' names, null for a piece that is left out, and the means to take each piece of a text. */
type Pieces = readonly [
  names: readonly (string | null)[],
  pieceOf: (text: Term, position: number) => Term,
];

function namedGroups(regexp: RegExp): Pieces {
  const names = groupsIn(readRegExp(regexp)).map(({ name }) => name);
  if (names.every((name) => name === null))
    throw invalidArgument(
      `${String(regexp)} names no group. Write (?<name>…) for each new column, or pass the names first and the pattern as { sep }.`,
    );
  return [
    names,
    (text, position) => callTerm("str.extractPattern", [text], { regexp, group: position + 1 }),
  ];
}

function readPieces(given: unknown, { sep, widths }: SeparateOptions): Pieces {
  if ([given instanceof RegExp, sep !== undefined, widths !== undefined].filter(Boolean).length > 1)
    throw invalidArgument("pass one of a pattern with named groups, sep and widths.");
  if (given instanceof RegExp) return namedGroups(given);
  const names = check.arrayOf(nameOrNull)(given, "the new names");
  const count = check.positive(names.length, "the number of new names");
  if (!widths)
    return [
      names,
      (text, position) =>
        callTerm("str.piece", [text], { sep: sep ?? BETWEEN_WORDS, count, position }),
    ];
  if (widths.length !== count)
    throw invalidArgument(
      `there are ${count} names and ${widths.length} widths. Give a width for each name.`,
    );
  const sliceOf = (text: Term, position: number): Term => {
    const start = widths.slice(0, position).reduce((sum, width) => sum + width, 0);
    const bounds = [start, at(widths, position)].map((value) => literalTerm(value, DTYPES.int));
    return callTerm("nullIf", [
      callTerm("str.slice", [text, ...bounds]),
      literalTerm("", DTYPES.string),
    ]);
  };
  return [names, sliceOf];
}

/**
 * Splits a column of text into several, in its place. Extra pieces stay in the last, and missing ones
 * are null. A null in `into` leaves that piece out. In place of `into`, a pattern's named groups become the columns.
 *
 * @example
 * query(cars, separate("name", ["make", "model"], { sep: " " }));
 * separate(frame({ code: ["m14", "f65"] }), "code", /^(?<sex>[mf])(?<age>\d+)$/);
 */
export const separate = dplyrVerb<TypedVerb<Separate>>(
  "separate",
  (plan, column, given, options) => {
    const source = pickColumn(plan.columns, column);
    const { keep = false, ...how } = readOptions(options, {
      sep: separator,
      widths: check.arrayOf(check.positive),
      keep: check.boolean,
    });
    const [into, pieceOf] = readPieces(given, how);
    const outputs = outputsOf(plan).flatMap((output) => {
      if (output.name !== source) return [output];
      const pieces = into.flatMap((name, position) =>
        name === null
          ? []
          : [
              {
                name,
                term: pieceOf(output.term, position),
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
