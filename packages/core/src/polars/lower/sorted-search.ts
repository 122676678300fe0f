import { literalTerm, type Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import {
  alias,
  binary,
  cast,
  column,
  columnsNamed,
  compile,
  elements,
  fn,
  gather,
  integer,
  scalar,
  ternary,
  type Code,
} from "../binding/code.js";
import { binding, type NativeLazy } from "../binding/native.js";
import type { Inequality } from "./join-condition.js";
import { compileOutput } from "./lower-term.js";

// This build of Polars has no binary search. In its place, the values that are sought are sorted together
// with those that are searched, and a running count then says where each would go.

/** One side of a join, cut down to the rows that can match. */
export interface SearchSide {
  readonly frame: NativeLazy;
  /** The column that numbers its rows. */
  readonly row: string;
  readonly keys: readonly Term[];
}

/** One end of a range. */
export interface RangeEnd {
  readonly value: Term;
  readonly strict: boolean;
}

const [ROW, ROLE, VALUE, SECOND, SEEN] = ["row", "role", "value", "second", "seen"];
const [POINT, LOW, HIGH] = [0, 1, 2];
const keyNames = ({ keys }: SearchSide): string[] => keys.map((_, position) => `key ${position}`);
const plays = (role: number): Code => binary(column(ROLE), "Eq", scalar("UInt8", role));
const among = (name: string, by: Code): Code => ({ Filter: { input: column(name), by } });

/** A side's rows in the shape that all parts of a stack have. */
function entriesOf(side: SearchSide, role: number, value: Term, second?: Term): NativeLazy {
  const outputs = [
    ...side.keys.map((term, position) => ({ name: at(keyNames(side), position), term })),
    { name: VALUE, term: value },
    ...(second ? [{ name: SECOND, term: second }] : []),
  ];
  return side.frame.select([
    compile(alias(column(side.row), ROW)),
    compile(alias(scalar("UInt8", role), ROLE)),
    ...outputs.map(compileOutput),
  ]);
}

/** Sorts some parts together. Equal values stay in the order of the parts. */
function sortedStack(
  parts: NativeLazy[],
  side: SearchSide,
  descending: boolean,
  nullsLast: boolean,
): NativeLazy {
  const keys = columnsNamed([...keyNames(side), VALUE]);
  return binding
    .concatLf(parts, "vertical", true, true, false, true)
    .sortByExprs(keys, descending, nullsLast, true);
}

/** The numbers of each pair of rows with equal keys in which a point lies in a range. A range may lack one end. */
export function pointsInRanges(
  points: SearchSide,
  value: Term,
  ranges: SearchSide,
  low: RangeEnd | undefined,
  high: RangeEnd | undefined,
): NativeLazy {
  const endless = literalTerm(null, value.dtype);
  const [lows, highs] = [
    entriesOf(ranges, LOW, low?.value ?? endless),
    entriesOf(ranges, HIGH, high?.value ?? endless),
  ];
  const parts = [
    ...(low?.strict ? [] : [lows]),
    ...(high?.strict ? [highs] : []),
    entriesOf(points, POINT, value),
    ...(low?.strict ? [lows] : []),
    ...(high?.strict ? [] : [highs]),
  ];
  const counted = sortedStack(parts, points, false, high === undefined).withColumns([
    compile(
      alias(fn({ CumSum: { reverse: false } }, cast(plays(POINT), { kind: "UInt32" })), SEEN),
    ),
  ]);
  const byRow = (name: string, role: number): Code =>
    gather(
      among(name, plays(role)),
      fn({ ArgSort: { descending: false, nulls_last: false } }, among(ROW, plays(role))),
    );
  const spans = fn(
    { Range: { IntRanges: { dtype: { Literal: "UInt32" } } } },
    byRow(SEEN, LOW),
    byRow(SEEN, HIGH),
    integer(1),
  );
  const sizes = binary(
    fn("MaxHorizontal", byRow(SEEN, HIGH), byRow(SEEN, LOW)),
    "Minus",
    byRow(SEEN, LOW),
  );
  return counted.select([
    compile(alias(gather(among(ROW, plays(POINT)), elements(spans)), points.row)),
    compile(alias(elements(fn("RepeatBy", byRow(ROW, LOW), sizes)), ranges.row)),
  ]);
}

/**
 * The numbers of the left rows for which some right row meets two inequalities. No pair is built: the right
 * rows that meet the first are sorted before each left row, and the best of them so far is tried on the second.
 */
export function leftRowsWithMatch(
  left: SearchSide,
  right: SearchSide,
  first: Inequality,
  second: Inequality,
): NativeLazy {
  const lefts = entriesOf(left, POINT, first.sides[0], second.sides[0]);
  const rights = entriesOf(right, LOW, first.sides[1], second.sides[1]);
  const rank = fn(
    { Rank: { options: { method: "Dense", descending: !second.less }, seed: null } },
    column(SECOND),
  );
  const running = compile(
    fn({ CumMax: { reverse: false } }, ternary(plays(LOW), column(SECOND), scalar("UInt32", 0))),
  );
  const best = left.keys.length === 0 ? running : running.over(columnsNamed(keyNames(left)));
  const isMatched = binary(
    plays(POINT),
    "And",
    binary(column(SEEN), second.strict ? "Gt" : "GtEq", column(SECOND)),
  );
  return sortedStack(first.strict ? [lefts, rights] : [rights, lefts], left, first.less, true)
    .withColumns([compile(alias(rank, SECOND))])
    .withColumns([best.alias(SEEN)])
    .select([compile(alias(among(ROW, isMatched), left.row))]);
}
