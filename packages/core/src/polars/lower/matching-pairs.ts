import { isDeepStrictEqual } from "node:util";
import { commonDtype } from "../../dtype/common.js";
import { is, sameDtype } from "../../dtype/dtype.js";
import { primitive } from "../../functions/meanings/apply-primitive.js";
import { convert, type Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { helperName } from "../../plan/helper-name.js";
import type { JoinKind, Plan } from "../../plan/plan.js";
import { columnsNamed } from "../binding/code.js";
import { binding, type NativeExpr, type NativeLazy } from "../binding/native.js";
import { conditionsOf, type Inequality } from "./join-condition.js";
import { compileOutput, compileTerm } from "./lower-term.js";
import {
  leftRowsWithMatch,
  pointsInRanges,
  type RangeEnd,
  type SearchSide,
} from "./sorted-search.js";

type Sides = readonly [left: SearchSide, right: SearchSide];

/** Pairs of row numbers among which are all matches, and the inequalities that they are known to meet. */
type Candidates = readonly [pairs: NativeLazy, met: readonly Inequality[]];

/** Joins two frames on columns, and keeps those of both. */
export function joinOnColumns(
  left: NativeLazy,
  right: NativeLazy,
  [a, b]: readonly [string, string],
  how: JoinKind,
): NativeLazy {
  return left.join(
    right,
    columnsNamed([a]),
    columnsNamed([b]),
    true,
    false,
    how,
    helperName(),
    false,
  );
}

/** One side's value is a point, and the other side has both ends of a range. */
function inRanges(sides: Sides, less: Inequality, more: Inequality): Candidates | undefined {
  const side = ([0, 1] as const).find((each) =>
    isDeepStrictEqual(less.sides[each], more.sides[each]),
  );
  if (side === undefined) return undefined;
  const endOf = ({ sides: values, strict }: Inequality): RangeEnd => ({
    value: at(values, 1 - side),
    strict,
  });
  const [low, high] = side === 0 ? [more, less] : [less, more];
  return [
    pointsInRanges(sides[side], less.sides[side], at(sides, 1 - side), endOf(low), endOf(high)),
    [less, more],
  ];
}

/** Two ranges overlap if the right starts within the left, or else if the left starts within the right. */
function overlapping(
  [left, right]: Sides,
  less: Inequality,
  more: Inequality,
): Candidates | undefined {
  const [a, b] = [less.sides[0].dtype, more.sides[0].dtype];
  // A conversion must keep the values' order, which that of a factor may not.
  const dtype = sameDtype(a, b) || ![a, b].some(is.text) ? commonDtype(a, b) : undefined;
  if (!dtype) return undefined;
  const end = (value: Term, strict = false): RangeEnd => ({ value: convert(value, dtype), strict });
  const [[leftStart, rightEnd], [leftEnd, rightStart]] = [less.sides, more.sides];
  const isExact = sameDtype(a, b);
  const halves = [
    pointsInRanges(
      right,
      end(rightStart).value,
      left,
      end(leftStart),
      end(leftEnd, isExact && more.strict),
    ),
    pointsInRanges(
      left,
      end(leftStart).value,
      right,
      end(rightStart, true),
      end(rightEnd, isExact && less.strict),
    ),
  ].map((half) => half.select(columnsNamed([left.row, right.row])));
  return [binding.concatLf(halves, "vertical", false, true, false, true), []];
}

function candidatesOf(sides: Sides, inequalities: readonly Inequality[]): Candidates | undefined {
  const opposed = inequalities
    .filter(({ less }) => less)
    .flatMap((less) =>
      inequalities.filter((more) => !more.less).map((more) => [less, more] as const),
    );
  for (const search of [inRanges, overlapping])
    for (const pair of opposed) {
      const found = search(sides, ...pair);
      if (found) return found;
    }
  const [only] = inequalities;
  if (!only) return undefined;
  const end = { value: only.sides[0], strict: only.strict };
  return [
    pointsInRanges(
      sides[1],
      only.sides[1],
      sides[0],
      only.less ? end : undefined,
      only.less ? undefined : end,
    ),
    [only],
  ];
}

/** Every pair of rows whose keys, if there are any, are equal. Polars takes few expressions as keys, so they become columns. */
function pairsWithEqualKeys(left: SearchSide, right: SearchSide): NativeLazy {
  const keyed = ({ frame, keys }: SearchSide): [NativeLazy, NativeExpr[]] => {
    const outputs = keys.map((term) => ({ name: helperName(), term }));
    return [
      frame.withColumns(outputs.map(compileOutput)),
      columnsNamed(outputs.map(({ name }) => name)),
    ];
  };
  const [[lefts, leftKeys], [rights, rightKeys]] = [keyed(left), keyed(right)];
  const how = leftKeys.length > 0 ? "inner" : "cross";
  return lefts.join(rights, leftKeys, rightKeys, true, false, how, helperName(), false);
}

const keeping = (frame: NativeLazy, conditions: readonly Term[]): NativeLazy =>
  conditions.reduce((rows, condition) => rows.filter(compileTerm(condition)), frame);

/**
 * The row numbers of the pairs that meet a join's keys and condition. `frames` are its sides, numbered in the
 * columns `rows`. For a join that only filters, the result may have the left's numbers alone.
 */
export function matchingPairs(
  join: Plan & { kind: "join" },
  condition: Term,
  frames: readonly NativeLazy[],
  rows: readonly [string, string],
): NativeLazy {
  const { keys, filters, inequalities, others } = conditionsOf(join, condition);
  const sideAt = (side: 0 | 1): SearchSide => {
    const needed = [...keys[side], ...inequalities.map(({ sides }) => sides[side])];
    const usable = [...filters[side], ...needed.map((term) => primitive("isNotNull", [term]))];
    return { frame: keeping(at(frames, side), usable), row: rows[side], keys: keys[side] };
  };
  const [left, right] = [sideAt(0), sideAt(1)];
  const [first, second = first, third] = inequalities;
  if (
    (join.how === "semi" || join.how === "anti") &&
    first &&
    second &&
    !third &&
    others.length === 0
  )
    return leftRowsWithMatch(left, right, first, second);

  const [pairs, met = []] = candidatesOf([left, right], inequalities) ?? [];
  const rest = [
    ...inequalities.filter((each) => !met.includes(each)).map(({ term }) => term),
    ...others,
  ];
  if (pairs && rest.length === 0) return pairs;

  const withColumns = pairs
    ? [left, right].reduce(
        (frame, side) => joinOnColumns(frame, side.frame, [side.row, side.row], "inner"),
        pairs,
      )
    : pairsWithEqualKeys(left, right);
  return keeping(withColumns, rest).select(columnsNamed(rows));
}
