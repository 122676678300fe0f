import type { AnyRow } from "@tidyfloe/core";
import {
  DTYPES,
  assertDistinct,
  at,
  callTerm,
  check,
  filterRows,
  flatten,
  groupCount,
  helperName,
  invalidArgument,
  keepColumns,
  literalTerm,
  numberRows,
  outputsOf,
  pickColumns,
  project,
  readOptions,
  regroup,
  show,
  showAll,
  sortByColumns,
  stackRows,
  termOf,
  unpivot,
  type Plan,
  type Term,
} from "@tidyfloe/core/extend";
import { hasOrder } from "@tidyfloe/core/internal";
import { dplyrVerb } from "../callbacks.js";
import { separator } from "../tidy/separator.js";
import type { At, ColumnArg, Option } from "../types/arguments.js";
import type { Certain, Mentioned } from "../types/entries.js";
import type { Replaced, ValueIn } from "../types/row.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";

/** The options of `pivotLonger`. */
export interface PivotLongerOptions {
  /** The column for the names, or with `namesSep` one for each piece. A piece called `".value"` names a column of values. */
  readonly namesTo?: string | readonly string[];
  /** The column for the values. `"value"` by default. */
  readonly valuesTo?: string;
  /** What to remove from the start of each name. */
  readonly namesPrefix?: string | RegExp;
  /** Where to split each name. */
  readonly namesSep?: string | RegExp;
  /** A pattern with a group for each of `namesTo`, in place of `namesSep`. */
  readonly namesPattern?: RegExp;
  /** Whether rows whose value is null are left out. */
  readonly dropNulls?: boolean;
}

/** The members of an array, or any other type as it is. */
type Members<T> = T extends readonly (infer Each)[] ? Each : T;

/** The row type after `pivotLonger`. */
type Lengthened<
  Row,
  Gone,
  Given,
  Names = Members<Option<Given, "namesTo", "name">>,
  Values = Option<Given, "valuesTo", "value">,
> = ".value" extends Names | Values
  ? AnyRow
  : Replaced<
      Row,
      Gone,
      Record<
        Names & string,
        [Option<Given, "namesSep" | "namesPattern">] extends [never] ? string : string | null
      > &
        Record<
          Values & string,
          [Option<Given, "dropNulls", false>] extends [true]
            ? NonNullable<ValueIn<Row, Gone>>
            : ValueIn<Row, Gone>
        >
    >;

export interface PivotLonger extends Signature {
  readonly args: readonly [columns: ColumnArg<this["row"]>, options?: PivotLongerOptions];
  readonly problems: Missing<this["row"], Mentioned<At<this["given"], "0">>>;
  readonly result: Lengthened<this["row"], Certain<At<this["given"], "0">>, At<this["given"], "1">>;
}

/** A column that goes into rows, and the pieces of its name. */
interface Source {
  readonly name: string;
  readonly pieces: readonly (string | null)[];
}

const VALUE = ".value";

const CHECKS = {
  namesTo: (value: unknown, what: string) => check.arrayOf(check.string)(flatten([value]), what),
  valuesTo: check.string,
  namesPrefix: separator,
  namesSep: separator,
  namesPattern: check.that("a RegExp", (value) => value instanceof RegExp),
  dropNulls: check.boolean,
};

/** Where a separator first comes in a name, and where it ends. */
function find(name: string, pattern: string | RegExp): [start: number, end: number] | undefined {
  const found =
    typeof pattern === "string"
      ? { index: name.indexOf(pattern), 0: pattern }
      : new RegExp(pattern).exec(name);
  return found && found.index >= 0 ? [found.index, found.index + found[0].length] : undefined;
}

/** As in `separate`, extra pieces stay in the last, and missing ones are null. */
function split(
  name: string | null,
  count: number,
  sep: string | RegExp | undefined,
): (string | null)[] {
  if (count <= 1) return [name].slice(0, count);
  const found = name !== null && sep !== undefined ? find(name, sep) : undefined;
  return name !== null && found
    ? [name.slice(0, found[0]), ...split(name.slice(found[1]), count - 1, sep)]
    : [name, ...split(null, count - 1, sep)];
}

/** What a pattern's groups capture of a name. As in tidyr, all are null if it does not match. */
function captured(name: string, pattern: RegExp): (string | null)[] {
  const match = new RegExp(pattern).exec(name);
  return Array.from(
    { length: groupCount(pattern) },
    (_, position) => match?.[position + 1] ?? null,
  );
}

const texts = (values: readonly (string | null)[]): Term =>
  literalTerm(values, { kind: "List", inner: DTYPES.string });

function toOneColumn(
  plan: Plan,
  ids: readonly string[],
  sources: readonly Source[],
  namesTo: readonly string[],
  valuesTo: string,
): Plan {
  const [names, label] = [sources.map(({ name }) => name), helperName()];
  const long = unpivot(plan, ids, names, [label, valuesTo], "by row");
  const labels = namesTo.map((name, position) => {
    const pieces = sources.map((source) => source.pieces[position] ?? null);
    const whole = pieces.every((piece, column) => piece === names[column]);
    return {
      name,
      term: whole
        ? termOf(long, label)
        : callTerm("replaceStrict", [termOf(long, label), texts(names), texts(pieces)]),
    };
  });
  return project(long, [...outputsOf(long, ids), ...labels, ...outputsOf(long, [valuesTo])]);
}

/** One piece of each name says which column its values go to, and the others which row. */
function toNamedColumns(
  plan: Plan,
  ids: readonly string[],
  sources: readonly Source[],
  namesTo: readonly string[],
): Plan {
  const slot = namesTo.indexOf(VALUE);
  const labelNames = namesTo.toSpliced(slot, 1);
  const rows = new Map<string, Source[]>();
  for (const source of sources) {
    const key = JSON.stringify(source.pieces.toSpliced(slot, 1));
    rows.set(key, [...(rows.get(key) ?? []), source]);
  }
  const targetOf = ({ name, pieces }: Source): string =>
    check.string(pieces[slot], `the ".value" piece of ${show(name)}`);
  const [numbered, ...row] = hasOrder(plan) ? numberRows(plan) : [plan];
  const stacked = stackRows(
    [...rows.values()].map((members) => {
      const labels = at(members, 0)
        .pieces.toSpliced(slot, 1)
        .map((piece, position) => ({
          name: at(labelNames, position),
          term: literalTerm(piece, DTYPES.string),
        }));
      return project(numbered, [
        ...outputsOf(numbered, [...row, ...ids]),
        ...labels,
        ...members.map((source) => ({ name: targetOf(source), term: termOf(plan, source.name) })),
      ]);
    }),
  );
  if (row.length === 0) return stacked;
  return keepColumns(sortByColumns(stacked, row), [...stacked.columns.keys()].slice(1));
}

/**
 * Turns columns into rows, row by row: one column gets their names and another their values.
 *
 * @example
 * query(penguins, pivotLonger(cols.startsWith("bill"), { namesTo: "measure", namesPrefix: "bill_" }));
 */
export const pivotLonger = dplyrVerb<TypedVerb<PivotLonger>>(
  "pivotLonger",
  (plan, columns, given) => {
    const {
      namesTo = ["name"],
      valuesTo = "value",
      namesPrefix,
      namesSep,
      namesPattern,
      dropNulls = false,
    } = readOptions(given, CHECKS);
    if (namesPattern && namesSep !== undefined)
      throw invalidArgument("pass either namesSep or namesPattern, not both.");
    if (namesPattern && groupCount(namesPattern) !== namesTo.length)
      throw invalidArgument(
        `namesPattern needs a group for each of ${showAll(namesTo)}, but ${String(namesPattern)} has ${groupCount(namesPattern)}.`,
      );
    if (!namesPattern && namesTo.length > 1 !== (namesSep !== undefined))
      throw invalidArgument(
        "namesSep and several names in namesTo go together. Pass both or neither.",
      );
    const picked = new Set(pickColumns(plan.columns, columns));
    const sources = [...picked].map((name) => {
      const prefix = namesPrefix === undefined ? undefined : find(name, namesPrefix);
      const rest = prefix?.[0] === 0 ? name.slice(prefix[1]) : name;
      return {
        name,
        pieces: namesPattern ? captured(rest, namesPattern) : split(rest, namesTo.length, namesSep),
      };
    });
    const wide = regroup(plan, []);
    const ids = [...wide.columns.keys()].filter((name) => !picked.has(name));
    const byPiece = namesTo.includes(VALUE) && sources.length > 0;
    assertDistinct(
      [...ids, ...namesTo, ...(byPiece ? [] : [valuesTo])],
      "Choose another with namesTo or valuesTo.",
    );

    const long = byPiece
      ? toNamedColumns(wide, ids, sources, namesTo)
      : toOneColumn(wide, ids, sources, namesTo, valuesTo);
    const values = [...long.columns.keys()].filter(
      (name) => !ids.includes(name) && !namesTo.includes(name),
    );
    const kept = filterRows(
      long,
      dropNulls
        ? [
            callTerm(
              "anyHorizontal",
              values.map((name) => callTerm("isNotNull", [termOf(long, name)])),
            ),
          ]
        : [],
    );
    return regroup(
      kept,
      plan.groups.filter((key) => !picked.has(key)),
    );
  },
  { arity: 2 },
);
