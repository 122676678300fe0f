import { DTYPES } from "../../dtype/dtype.js";
import type { Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { helperName } from "../../plan/helper-name.js";
import type { Plan } from "../../plan/plan.js";
import {
  alias,
  binary,
  cast,
  column,
  columnsNamed,
  compile,
  field,
  fn,
  integer,
  nothing,
  type Code,
} from "../binding/code.js";
import { binding, type NativeExpr, type NativeLazy, type NativeSeries } from "../binding/native.js";
import { renamed } from "../values/series.js";
import { fenced } from "./fences.js";
import { compileTerm } from "./lower-term.js";

// An element of a constant list costs a fifth of a search in a hash table. Unlike `gather` it goes row by
// row, so it streams, keeps the order of the rows, and is tested while a Parquet file is being read.

/** A join's right side as arrays, with a slot for each whole number from just below its least key to just above its greatest. */
export interface Lookup {
  /** The key of the first slot, and of the last. No row has either. One more slot after them is for null. */
  readonly ends: readonly [first: number, last: number];
  /** For each slot, whether the join keeps a left row with that key. A left join has none: it keeps all. */
  readonly keeps: NativeSeries | undefined;
  /** For each slot, the right row with that key, or one past the last row. */
  readonly rows: NativeSeries | undefined;
  /** The right side's columns that a later step reads. */
  readonly columns: ReadonlyMap<string, NativeSeries>;
  /** Whether the test of the key is to be kept apart from the filters before it, and from those after it. */
  readonly apart: readonly [before: boolean, after: boolean];
}

/** A join on one key whose right side has been run. */
export type LookupJoin = Plan & { readonly kind: "join"; readonly lookup: Lookup };

export const isLookupJoin = (plan: Plan): plan is LookupJoin => "lookup" in plan;

/** A key as a whole number. */
export const wholeNumber = (key: Term): Code =>
  key.dtype.kind === "Int64"
    ? compileTerm(key)
    : cast(fn("ToPhysical", compileTerm(key)), DTYPES.int, false);

/** The slot of a whole number that lies between the ends. */
export function slotOf(key: Code, [first, last]: Lookup["ends"]): Code {
  const offset = first === 0 ? key : binary(key, "Minus", integer(first));
  return fn("FillNull", offset, integer(last - first + 1));
}

/** Polars copies a constant list for each batch of rows, unless its elements are structs. */
function structAt(columns: readonly NativeSeries[], position: Code): NativeExpr {
  const fields = columns.map((values, place) => renamed(values, String(place)));
  const structs = new binding.JsDataFrame(fields).rechunk().toStruct("list");
  return binding.lit(structs).listGet(compile(position), true);
}

export const elementOf = (list: NativeSeries, position: Code): NativeExpr =>
  structAt([list], position).structFieldByName("0");

export function lowerLookup(left: NativeLazy, join: LookupJoin): NativeLazy {
  const { ends, keeps, rows, columns, apart } = join.lookup;
  const [own, right] = [at(join.inputs, 0).columns, at(join.inputs, 1).columns];
  const [first, last] = [integer(ends[0]), integer(ends[1])];
  const clipped = fn(
    { Clip: { has_min: true, has_max: true } },
    wholeNumber(at(join.leftKeys, 0)),
    first,
    last,
  );

  const slot = slotOf(clipped, ends);

  let frame = left;
  if (keeps) {
    frame = (apart[0] ? fenced(frame, own.keys()) : frame).filter(elementOf(keeps, slot));
    if (apart[1]) frame = fenced(frame, own.keys());
  }
  if (join.how === "semi" || join.how === "anti") return frame;
  const [row, match] = [helperName(), helperName()];
  if (rows)
    frame = frame
      .withColumns([elementOf(rows, slot).alias(row)])
      .withColumns([structAt([...columns.values()], column(row)).alias(match)]);
  const places = new Map([...columns.keys()].map((name, place) => [name, String(place)]));
  const added = [...right].map(([name, dtype]) => {
    const place = places.get(name);
    return compile(alias(place === undefined ? nothing(dtype) : field(column(match), place), name));
  });
  return frame.withColumns(added).select(columnsNamed(join.columns.keys()));
}
