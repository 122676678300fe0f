import { randomUUID } from "node:crypto";
import { DTYPES, type Dtype } from "../../dtype/dtype.js";
import type { Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { COSTS, isIndex } from "../../optimise/costs.js";
import { distinctOf, rowsOf } from "../../optimise/estimate.js";
import { helperName } from "../../plan/helper-name.js";
import type { Plan, SortKey, Work } from "../../plan/plan.js";
import {
  binary,
  cast,
  column,
  compile,
  compileOnce,
  fn,
  integer,
  nothing,
  ternary,
  type Code,
} from "../binding/code.js";
import type { NativeFrame, NativeLazy } from "../binding/native.js";
import { elementOf, wholeNumber } from "../lower/lower-lookup.js";
import { compileTerm } from "../lower/lower-term.js";
import { collectPlain, computeColumns } from "./collect.js";
import { boundsOf } from "./key-slots.js";

// Polars sorts by one whole number about ten times as fast as by several keys, or by text. So each key's
// values are numbered in their order, and those numbers become the digits of one: the packed key.

/** Numbering text means sorting its distinct values, which pays if each comes this often. */
const LEAST_ROWS_A_TEXT = 4;
const RUNS_A_KEY = 2;
const MOST_COMBINATIONS = 2 ** 62;
/** Each key makes the packed one a deeper expression, and Polars reads only so deep. */
const MOST_KEYS = 16;

/** A key's values as numbers from 0 up to `count`, in their order. Null stays null. */
interface Ranks {
  /** The frame, with any column that `rank` reads. */
  readonly frame: NativeFrame;
  readonly rank: Code;
  readonly count: number;
  readonly valueOf: (rank: Code) => Code;
}

/** A frame's first sort keys as one. */
export interface Packing {
  /** The frame, with the columns that `packed` reads. */
  readonly frame: NativeFrame;
  readonly packed: Code;
  /** For each key that it holds, the way back from it. */
  readonly unpackers: readonly ((packed: Code) => Code)[];
}

const isWhole = ({ dtype }: Term): boolean =>
  isIndex(dtype) || dtype.kind === "Bool" || dtype.kind === "Enum";

/** The first of some keys over a plan, as far as it is likely to pay to pack them. */
export function keysToPack(plan: Plan, keys: readonly SortKey[]): readonly SortKey[] {
  if (keys.length === 1 && at(keys, 0).term.dtype.kind !== "String") return [];
  const rows = rowsOf(plan);
  if (!(rows * COSTS.sort >= COSTS.run * RUNS_A_KEY * keys.length)) return [];
  const repeats = (key: Term): boolean =>
    key.dtype.kind === "String" && distinctOf(plan, [key]) * LEAST_ROWS_A_TEXT <= rows;
  const end = keys.findIndex(({ term }) => !isWhole(term) && !repeats(term));
  const packable = keys.slice(0, end < 0 ? MOST_KEYS : Math.min(end, MOST_KEYS));
  return packable.length > 1 || packable.some(({ term }) => !isWhole(term)) ? packable : [];
}

const STORED_AS: Partial<Record<Dtype["kind"], Dtype>> = {
  Date: { kind: "Int32" },
  Enum: { kind: "UInt32" },
};

function* ranksOfNumbers(frame: NativeFrame, key: Term): Work<Ranks | undefined> {
  const bounds = yield* boundsOf(frame, key);
  const count = bounds ? bounds[1] - bounds[0] + 1 : Infinity;
  if (!bounds || count >= Number.MAX_SAFE_INTEGER) return undefined;
  const least = integer(bounds[0]);
  const stored = STORED_AS[key.dtype.kind] ?? DTYPES.int;
  return {
    frame,
    rank: binary(wholeNumber(key), "Minus", least),
    count,
    valueOf: (rank) => cast(cast(binary(rank, "Plus", least), stored), key.dtype),
  };
}

const sortedBy = (frame: NativeLazy, name: string): NativeLazy =>
  frame.sortByExprs([compile(column(name))], false, true, false);

function* ranksOfText(frame: NativeFrame, key: Term): Work<Ranks> {
  // A Categorical numbers text in one pass. With a name of its own, it shares its values with no other.
  const categories = { name: randomUUID(), namespace: "tidyfloe", physical: "U32" };
  const name = helperName();
  const coded = yield* computeColumns(frame, [
    compileOnce(cast(compileTerm(key), { kind: "Categorical", categories })).alias(name),
  ]);
  const texts = yield* collectPlain(
    coded.lazy().select([compile(fn({ Categorical: "GetCategories" }, column(name)))]),
  );
  const inOrder = yield* collectPlain(
    sortedBy(texts.lazy().withRowIndex("code", 0), name).withRowIndex("rank", 0),
  );
  const ranks = yield* collectPlain(
    sortedBy(inOrder.lazy(), "code").select([compile(cast(column("rank"), DTYPES.int))]),
  );
  return {
    frame: frame.hstack(coded.getColumns()),
    rank: elementOf(at(ranks.getColumns(), 0), fn("ToPhysical", column(name))),
    count: texts.height,
    valueOf: (rank) => elementOf(at(inOrder.getColumns(), 2), rank),
  };
}

/** A key as a digit from 0 to its count, which grows in the direction of the sort, and the way back. */
function digitOf(
  { rank, count, valueOf }: Ranks,
  descending: boolean,
  nullsLast: boolean,
): [digit: Code, valueOf: (digit: Code) => Code] {
  const [first, ofNull] = nullsLast ? [0, integer(count)] : [1, integer(0)];
  const turned = (code: Code): Code => binary(integer(count - 1 + first), "Minus", code);
  const shifted = (code: Code, by: number): Code =>
    by === 0 ? code : binary(code, "Plus", integer(by));
  return [
    fn("FillNull", descending ? turned(rank) : shifted(rank, first), ofNull),
    (digit) =>
      valueOf(
        ternary(
          binary(digit, "Eq", ofNull),
          nothing(DTYPES.int),
          descending ? turned(digit) : shifted(digit, -first),
        ),
      ),
  ];
}

/** Packs as many of a frame's first keys as one number holds. If that is none, it gives nothing. */
export function* packKeys(
  input: NativeFrame,
  keys: readonly SortKey[],
  nullsLast: boolean,
): Work<Packing | undefined> {
  let packing: Packing | undefined;
  let combinations = 1;
  for (const { term, descending } of input.height > 0 ? keys : []) {
    const frame = packing?.frame ?? input;
    const ranks = yield* (isWhole(term) ? ranksOfNumbers : ranksOfText)(frame, term);
    combinations *= (ranks?.count ?? Infinity) + 1;
    if (!ranks || ranks.count === 0 || combinations > MOST_COMBINATIONS) break;
    const [digit, valueOf] = digitOf(ranks, descending, nullsLast);
    const base = integer(ranks.count + 1);
    packing = {
      frame: ranks.frame,
      packed: packing ? binary(binary(packing.packed, "Multiply", base), "Plus", digit) : digit,
      unpackers: [
        ...(packing?.unpackers ?? []).map(
          (unpack) => (packed: Code) => unpack(binary(packed, "FloorDivide", base)),
        ),
        (packed) => valueOf(binary(packed, "Modulus", base)),
      ],
    };
  }
  return packing;
}
