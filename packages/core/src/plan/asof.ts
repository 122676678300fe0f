import { DTYPES, formatDtype, is } from "../dtype/dtype.js";
import { TidyfloeError, invalidArgument } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { callTerm } from "../functions/call.js";
import { convert, literalTerm, type Output, type Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { extendNode, outputsOf, projectNode, regroup, termOf } from "./columns.js";
import { filterRows, sortByColumns } from "./compute.js";
import { helperName } from "./helper-name.js";
import { addedColumns, commonKeyDtype, setApart, type JoinKeys } from "./join.js";
import { hasOrder } from "./order.js";
import { planNode, type Plan } from "./plan.js";
import { inAnyOrder, numberRows } from "./rows.js";

/** How each left row finds its right one. */
export interface Nearness {
  readonly on: readonly [left: string, right: string];
  readonly by: JoinKeys;
  readonly strategy: "backward" | "forward" | "nearest";
  /** A number, which for times is milliseconds, or a span such as `"2d"`. */
  readonly tolerance: number | string | undefined;
  readonly suffix: string;
  /** Whether an equal key matches. True by default. */
  readonly exact?: boolean | undefined;
}

const namesOf = (outputs: readonly Output[]): string[] => outputs.map(({ name }) => name);

/** NaN sorts last, but is near to nothing. */
function withoutNan(key: Term): Term {
  return is.float(key.dtype) ? callTerm("nullIf", [key, literalTerm(NaN, key.dtype)]) : key;
}

function isWithin(left: Term, right: Term, tolerance: number | string): Term {
  const { dtype } = left;
  if (typeof tolerance === "string" ? !is.dated(dtype) : dtype.kind === "Date") {
    const wanted = is.dated(dtype) ? 'a span such as "2d"' : "a number";
    throw invalidArgument(
      `the tolerance for a key of ${formatDtype(dtype)} must be ${wanted}, not ${show(tolerance)}.`,
    );
  }
  if (typeof tolerance === "string") {
    const moved = (by: string): Term =>
      callTerm("dt.offsetBy", [left, literalTerm(by, DTYPES.string)]);
    return callTerm("and", [
      callTerm("gtEq", [right, moved(`-${tolerance}`)]),
      callTerm("ltEq", [right, moved(tolerance)]),
    ]);
  }
  const gap = callTerm("abs", [callTerm("sub", [left, right])]);
  if (!is.temporal(dtype)) return callTerm("ltEq", [gap, literalTerm(tolerance, DTYPES.float)]);
  return callTerm("ltEq", [
    callTerm("dt.totalSeconds", [gap]),
    literalTerm(tolerance / 1000, DTYPES.float),
  ]);
}

/** Joins each left row to the right row with the nearest key. The engine needs both sides sorted, and does not check. */
export function joinNearest(
  left: Plan,
  right: Plan,
  { on, by, strategy, tolerance, suffix, exact = true }: Nearness,
): Plan {
  const [apart, read] = setApart(left, regroup(right, []));
  const pairs = [on[0], ...by.left].map((name, position) => {
    const other = at([on[1], ...by.right], position);
    const terms = [termOf(left, name), read(other)] as const;
    const dtype = commonKeyDtype({ name, term: terms[0] }, { name: other, term: terms[1] });
    return terms.map((term) => ({ name: helperName(), term: withoutNan(convert(term, dtype)) }));
  });
  const [leftKeys, rightKeys] = [
    pairs.map((pair) => at(pair, 0)),
    pairs.map((pair) => at(pair, 1)),
  ];
  const [leftKey, rightKey] = [at(leftKeys, 0), at(rightKeys, 0)];
  const { dtype } = leftKey.term;
  if (!is.numeric(dtype) && !is.temporal(dtype)) {
    throw new TidyfloeError(
      "wrong-dtype",
      `the key ${show(on[0])} must be a number, a date or a time, but it is ${formatDtype(dtype)}. Pass keys that match exactly as by.`,
    );
  }

  const [numbered, row] = hasOrder(left) ? numberRows(regroup(left, [])) : [regroup(left, [])];
  const matchable = filterRows(
    apart,
    rightKeys.map(({ term }) => callTerm("isNotNull", [term])),
  );
  const sides = [
    sortByColumns(extendNode(numbered, leftKeys), [leftKey.name]),
    sortByColumns(extendNode(matchable, rightKeys), [rightKey.name]),
  ];
  const joined = planNode(
    {
      kind: "asof",
      on: [leftKey.name, rightKey.name],
      by: [namesOf(leftKeys.slice(1)), namesOf(rightKeys.slice(1))],
      strategy,
      exact,
    },
    sides,
    new Map([...numbered.columns, ...apart.columns]),
  );

  const near =
    tolerance === undefined ? undefined : isWithin(leftKey.term, rightKey.term, tolerance);
  const matched = (name: string): Term =>
    near ? callTerm("ifElse", [read(name), literalTerm(null, DTYPES.null), near]) : read(name);
  const added = addedColumns(
    left,
    right,
    on[0] === on[1] ? [on[1], ...by.right] : by.right,
    suffix,
    matched,
  );
  const restored = row ? sortByColumns(joined, [row], { total: true }) : inAnyOrder(joined);
  return regroup(projectNode(restored, [...outputsOf(left), ...added]), left.groups);
}
