import { commonDtype } from "../dtype/common.js";
import {
  DTYPES,
  INT128,
  bitsOf,
  formatDtype,
  is,
  type ColumnTypes,
  type Dtype,
} from "../dtype/dtype.js";
import { TidyfloeError } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { callTerm } from "../functions/call.js";
import {
  columnTerm,
  convert,
  literalTerm,
  readsOf,
  type Output,
  type Term,
} from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import {
  assertDistinct,
  outputsOf,
  projectNode,
  regroup,
  renameColumns,
  termOf,
} from "./columns.js";
import { helperName } from "./helper-name.js";
import { planNode, type JoinKind, type Plan } from "./plan.js";

/** The names of a join's keys, pair by pair. */
export interface JoinKeys {
  readonly left: readonly string[];
  readonly right: readonly string[];
  /** Whether a null key matches a null key. By default it matches nothing. */
  readonly nullsEqual?: boolean | undefined;
  /** Makes what a match must also meet. It gets the columns of both sides, and the name that a right one has among them. */
  readonly where?: ((both: ColumnTypes, rightName: (name: string) => string) => Term) | undefined;
}

/** The dtype that two keys have in common. Text against a number is an error. */
export function commonKeyDtype(left: Output, right: Output): Dtype {
  const common = commonDtype(left.term.dtype, right.term.dtype);
  if (common) return common.kind === "Null" ? DTYPES.int : common;
  const [a, b] = [left, right].map(
    ({ name, term }) => `${show(name)} (${formatDtype(term.dtype)})`,
  );
  throw new TidyfloeError(
    "wrong-dtype",
    `cannot match the left key ${a} with the right key ${b}. Convert one of them with cast first.`,
  );
}

/** A number as a 128-bit integer, or null if it has a fraction. */
function exactInteger(key: Term): Term {
  if (!is.float(key.dtype)) return convert(key, INT128);
  const whole = callTerm("cast", [key], { dtype: INT128, strict: false });
  return callTerm("ifElse", [
    whole,
    literalTerm(null, INT128),
    callTerm("eq", [callTerm("floor", [key]), key]),
  ]);
}

/** Two keys in one dtype. No float holds every 64-bit integer, and no 64-bit integer holds the other kind. */
function comparableKeys(left: Output, right: Output): Term[] {
  const common = commonKeyDtype(left, right);
  const terms = [left.term, right.term];
  const loses = ({ dtype }: Term): boolean =>
    is.integer(dtype) &&
    bitsOf(dtype) >= 64 &&
    (is.float(common) || (is.unsigned(dtype) && is.signed(common)));
  return terms.map((term) => (terms.some(loses) ? exactInteger(term) : convert(term, common)));
}

/** A right side that shares no name with the left, and the means to read one of its columns by its real name. */
export function setApart(left: Plan, right: Plan): [Plan, (name: string) => Term] {
  const shared = [...right.columns.keys()].filter((name) => left.columns.has(name));
  const helpers = new Map(shared.map((name) => [name, helperName()]));
  const read = (name: string): Term =>
    columnTerm(helpers.get(name) ?? name, termOf(right, name).dtype);
  return [renameColumns(right, helpers), read];
}

/** The right side's columns that a join adds, with `suffix` on those whose names are taken. */
export function addedColumns(
  left: Plan,
  right: Plan,
  keys: readonly string[],
  suffix: string,
  read: (name: string) => Term,
): Output[] {
  const added = [...right.columns.keys()]
    .filter((name) => !keys.includes(name))
    .map((name) => ({ name: left.columns.has(name) ? name + suffix : name, term: read(name) }));
  assertDistinct(
    [...left.columns.keys(), ...added.map(({ name }) => name)],
    "Pass another suffix, or rename it first.",
  );
  return added;
}

/** Joins two plans. The keys come out once, under their left names, and the left's groups hold. */
export function joinPlans(
  left: Plan,
  right: Plan,
  how: JoinKind,
  keys: JoinKeys,
  suffix = "_right",
): Plan {
  const [apart, read] = setApart(left, right);
  const pairs = keys.left.map((name, position): [Output, Output] => {
    const other = at(keys.right, position);
    return [
      { name, term: termOf(left, name) },
      { name: other, term: read(other) },
    ];
  });
  const { nullsEqual = false } = keys;
  const matched = pairs.flatMap((pair) => {
    const terms = comparableKeys(...pair);
    // A fraction becomes null beside an integer, and must still not match a real null.
    const makesNulls =
      at(terms, 0).dtype === INT128 && pair.some(({ term }) => is.float(term.dtype));
    return nullsEqual && makesNulls
      ? [terms, pair.map(({ term }) => callTerm("isNull", [term]))]
      : [terms];
  });
  const both = new Map([...left.columns, ...apart.columns]);
  const condition = keys.where?.(both, (name) => at([...readsOf(read(name))], 0));
  const operation = {
    kind: "join",
    how,
    leftKeys: matched.map((pair) => at(pair, 0)),
    rightKeys: matched.map((pair) => at(pair, 1)),
    nullsEqual,
    condition,
  } as const;
  if (how === "semi" || how === "anti") return planNode(operation, [left, apart]);

  const joined = planNode(operation, [left, apart], both);
  const kept = outputsOf(left).map((output) => {
    const pair =
      how === "right" || how === "full"
        ? pairs.find(([key]) => key.name === output.name)
        : undefined;
    return pair
      ? {
          name: output.name,
          term: callTerm(
            "coalesce",
            pair.map(({ term }) => term),
          ),
        }
      : output;
  });
  return regroup(
    projectNode(joined, [...kept, ...addedColumns(left, right, keys.right, suffix, read)]),
    left.groups,
  );
}
