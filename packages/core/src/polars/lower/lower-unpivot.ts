import { DTYPES, is } from "../../dtype/dtype.js";
import { looksLikePattern } from "../../expr/column-set.js";
import { callTerm } from "../../functions/call.js";
import { columnTerm, literalTerm } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { helperName } from "../../plan/helper-name.js";
import type { Plan } from "../../plan/plan.js";
import { alias, binary, column, compile, fn, scalar, text, type Code } from "../binding/code.js";
import { binding, type NativeExpr, type NativeLazy } from "../binding/native.js";
import { seriesOf } from "../values/series-in.js";
import { elementOf } from "./lower-lookup.js";
import { compileTerm } from "./lower-term.js";

type Unpivot = Plan & { kind: "unpivot" };

/** The names of the two columns that an unpivot makes. */
type Targets = readonly [name: string, value: string];

function selecting(
  frame: NativeLazy,
  ids: readonly string[],
  name: Code,
  value: Code,
  targets: Targets,
): NativeLazy {
  return frame.select(
    [...ids.map(column), alias(name, targets[0]), alias(value, targets[1])].map(compile),
  );
}

/** The engine's own way. When it streams, it goes column by column within each batch of rows. */
function inAnyOrder(
  input: NativeLazy,
  ids: readonly string[],
  values: readonly string[],
  targets: Targets,
): NativeLazy {
  // It refuses an input with its default names for the results, whatever they are to be called.
  const isRefused = (name: string): boolean =>
    looksLikePattern(name) || name === "value" || name === "variable";
  if ([...ids, ...values].some(isRefused)) {
    const pieces = values.map((name) => selecting(input, ids, text(name), column(name), targets));
    return binding.concatLf(pieces, "vertical", false, true, false, true);
  }
  const [name, value] = [helperName(), helperName()];
  return selecting(
    input.unpivot([...ids], [...values], name, value),
    ids,
    column(name),
    column(value),
    targets,
  );
}

function sortedBy(frame: NativeLazy, key: NativeExpr): NativeLazy {
  return frame.sortByExprs([key], false, true, true);
}

function byColumn(input: NativeLazy, { ids, values }: Unpivot, targets: Targets): NativeLazy {
  const position = callTerm("replaceStrict", [
    columnTerm(targets[0], DTYPES.string),
    literalTerm(values, { kind: "List", inner: DTYPES.string }),
    literalTerm([...values.keys()], { kind: "List", inner: { kind: "UInt32" } }),
  ]);
  return sortedBy(inAnyOrder(input, ids, values, targets), compileTerm(position));
}

function byRowWithSort(
  input: NativeLazy,
  { ids, values, columns }: Unpivot,
  targets: Targets,
): NativeLazy {
  const row = helperName();
  const long = inAnyOrder(input.withRowIndex(row, 0), [row, ...ids], values, targets);
  return sortedBy(long, compile(column(row))).select([...columns.keys()].map(column).map(compile));
}

/** Each row's values become an array, whose elements become rows. */
function byRow(input: NativeLazy, { ids, values }: Unpivot, targets: Targets): NativeLazy {
  const [row, value] = [helperName(), helperName()];
  const long = input
    .withColumns([compile(alias(fn({ ArrayExpr: "Concat" }, ...values.map(column)), value))])
    .select([...ids, value].map(column).map(compile))
    .explode([compile(column(value))])
    .withRowIndex(row, 0);
  const name = elementOf(
    seriesOf("the names", values, DTYPES.string),
    binary(column(row), "Modulus", scalar("UInt32", values.length)),
  );
  return selecting(long, ids, name, column(value), targets);
}

export function lowerUnpivot(input: NativeLazy, plan: Unpivot, ordered: boolean): NativeLazy {
  const [[name], [value, dtype]] = [
    at([...plan.columns], plan.ids.length),
    at([...plan.columns], plan.ids.length + 1),
  ];
  const targets = [name, value] as const;
  if (!ordered) return inAnyOrder(input, plan.ids, plan.values, targets);
  if (plan.order === "by column") return byColumn(input, plan, targets);
  // The engine joins arrays end to end, and makes a corrupt array of no categories.
  return (is.nested(dtype) || is.categorical(dtype) ? byRowWithSort : byRow)(input, plan, targets);
}
