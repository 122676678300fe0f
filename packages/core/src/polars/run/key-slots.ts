import { DTYPES } from "../../dtype/dtype.js";
import type { Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import type { Work } from "../../plan/plan.js";
import { pause } from "../../plan/work.js";
import { agg, alias, binary, cast, column, compile, fn, integer } from "../binding/code.js";
import { binding, type NativeFrame, type NativeSeries } from "../binding/native.js";
import { wholeNumber } from "../lower/lower-lookup.js";
import { VALUES, compute } from "../values/series.js";
import { collectPlain } from "./collect.js";

/** The event loop gets a turn after this many keys. */
const KEYS_A_TURN = 1 << 20;

/** The keys of a table, as places in an array that starts just below the least and ends just above the greatest. */
export interface Slots {
  readonly ends: readonly [first: number, last: number];
  /** For each row, its slot. A null key has the first. */
  readonly ofRows: Int32Array;
  /** For each slot, 1 if a row has it. */
  readonly taken: Uint8Array;
  readonly distinct: number;
  readonly nulls: number;
}

/** Gives each whole-number key of a frame a slot, unless that would take more than `most`. */
export function* slotsOf(frame: NativeFrame, key: Term, most: number): Work<Slots | undefined> {
  const end = (name: string): ReturnType<typeof compile> =>
    compile(
      alias(
        cast(agg(name, { input: wholeNumber(key), propagate_nans: false }), DTYPES.float),
        name,
      ),
    );
  const bounds = yield* collectPlain(frame.lazy().select([end("Min"), end("Max")]));
  const [least = 1, greatest = 0] = bounds
    .getColumns()
    .map((bound) => (bound.toArray()[0] ?? undefined) as number | undefined);
  // From 0, the probe needs no subtraction.
  const ends = [least > 0 && least < greatest - least ? 0 : least - 1, greatest + 1] as const;
  if (!ends.every(Number.isSafeInteger) || ends[1] - ends[0] >= most) return undefined;

  const slot = fn("FillNull", binary(wholeNumber(key), "Minus", integer(ends[0])), integer(0));
  const placed = yield* collectPlain(frame.lazy().select([compile(cast(slot, { kind: "Int32" }))]));
  const ofRows =
    frame.height === 0
      ? new Int32Array()
      : (at(placed.rechunk().getColumns(), 0).toTypedArray() as Int32Array);
  const taken = new Uint8Array(ends[1] - ends[0] + 1);
  let [distinct, nulls] = [0, 0];
  for (let start = 0; start < ofRows.length; start += KEYS_A_TURN) {
    if (start > 0) yield* pause();
    const found = take(taken, ofRows.subarray(start, start + KEYS_A_TURN));
    distinct += found.fresh;
    nulls += found.nulls;
  }
  return { ends, ofRows, taken, distinct, nulls };
}

function take(taken: Uint8Array, slots: Int32Array): { fresh: number; nulls: number } {
  let [fresh, nulls] = [0, 0];
  for (let row = 0; row < slots.length; row++) {
    const slot = slots[row] ?? 0;
    if (slot === 0) nulls++;
    else {
      fresh += 1 - (taken[slot] ?? 0);
      taken[slot] = 1;
    }
  }
  return { fresh, nulls };
}

/** For each slot, whether it is taken, or whether it is free. */
export function flagsOf({ taken }: Slots, wanted: "taken" | "free"): NativeSeries {
  const test = binary(column(VALUES), wanted === "taken" ? "NotEq" : "Eq", {
    Literal: { Scalar: { UInt8: 0 } },
  });
  return compute(test, binding.JsSeries.newUint8Array(VALUES, taken));
}

/** For each slot, the row that has it, or one past the last row. */
export function rowsOfSlots({ ofRows, taken }: Slots): NativeSeries {
  const rows = new Int32Array(taken.length).fill(ofRows.length);
  for (let row = 0; row < ofRows.length; row++) rows[ofRows[row] ?? 0] = row;
  rows[0] = ofRows.length;
  return binding.JsSeries.newInt32Array(VALUES, rows);
}
