import { DTYPES } from "../../dtype/dtype.js";
import type { Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import type { Work } from "../../plan/plan.js";
import { pause } from "../../plan/work.js";
import { agg, alias, binary, cast, column, compile, fn, scalar } from "../binding/code.js";
import { binding, type NativeFrame, type NativeSeries } from "../binding/native.js";
import { slotOf, wholeNumber, type Lookup } from "../lower/lower-lookup.js";
import { VALUES, compute } from "../values/series.js";
import { compileTerm } from "../lower/lower-term.js";
import { collectPlain } from "./collect.js";

/** The event loop gets a turn after this many keys. */
const KEYS_A_TURN = 1 << 21;

/** The keys of a table, as places in an array. */
export interface Slots {
  readonly ends: Lookup["ends"];
  /** How many there are. The last is for null. */
  readonly count: number;
  /** For each row, its slot. */
  readonly ofRows: Int32Array;
}

/** The least and the greatest of a frame's whole-number keys, if doubles hold them exactly. With no keys, both are 0. */
export function* boundsOf(
  frame: NativeFrame,
  key: Term,
): Work<readonly [number, number] | undefined> {
  const input = fn("ToPhysical", compileTerm(key));
  const ends = ["Min", "Max"].map((name) =>
    compile(alias(cast(agg(name, { input, propagate_nans: false }), DTYPES.float), name)),
  );
  const found = (yield* collectPlain(frame.lazy().select(ends))).getColumns();
  const bounds = [Number(at(found, 0).toArray()[0]), Number(at(found, 1).toArray()[0])] as const;
  return bounds.every((bound) => Math.abs(bound) < Number.MAX_SAFE_INTEGER) ? bounds : undefined;
}

/** Gives each whole-number key of a frame a slot, unless that would take more than `most`. */
export function* slotsOf(frame: NativeFrame, key: Term, most: number): Work<Slots | undefined> {
  const bounds = yield* boundsOf(frame, key);
  if (!bounds) return undefined;
  const [least, greatest] = bounds;
  // From 0, a key needs no subtraction.
  const ends = [least > 0 && least < greatest - least ? 0 : least - 1, greatest + 1] as const;
  const count = ends[1] - ends[0] + 2;
  if (count > most) return undefined;
  if (frame.height === 0) return { ends, count, ofRows: new Int32Array() };
  const slot = cast(slotOf(wholeNumber(key), ends), { kind: "Int32" });
  const placed = yield* collectPlain(frame.lazy().select([compile(slot)]));
  return { ends, count, ofRows: at(placed.rechunk().getColumns(), 0).toTypedArray() as Int32Array };
}

/** The slots that the rows of a join's right side take. */
export interface Taken {
  /** For each slot, 1 if a row has it. */
  readonly flags: Uint8Array;
  readonly distinct: number;
  readonly isUnique: boolean;
}

/** Marks slots, and gives how many rows had the last. It is no part of a generator, which V8 is slow to optimise. */
function mark(flags: Uint8Array, slots: Int32Array): { fresh: number; nulls: number } {
  const last = flags.length - 1;
  let [fresh, nulls] = [0, 0];
  for (let row = 0; row < slots.length; row++) {
    const slot = slots[row] ?? 0;
    if (slot === last) nulls++;
    else fresh += 1 - (flags[slot] ?? 0);
    flags[slot] = 1;
  }
  return { fresh, nulls };
}

/** Finds the slots that are taken. That of null counts only if null keys match. */
export function* takenOf({ count, ofRows }: Slots, nullsEqual: boolean): Work<Taken> {
  const flags = new Uint8Array(count);
  let [distinct, nulls] = [0, 0];
  for (let start = 0; start < ofRows.length; start += KEYS_A_TURN) {
    if (start > 0) yield* pause();
    const found = mark(flags, ofRows.subarray(start, start + KEYS_A_TURN));
    distinct += found.fresh;
    nulls += found.nulls;
  }
  if (!nullsEqual) flags[count - 1] = 0;
  const isUnique = distinct + nulls === ofRows.length && (!nullsEqual || nulls <= 1);
  return { flags, distinct, isUnique };
}

/** For each slot, whether it is taken, or whether it is free. */
export function flagsOf({ flags }: Taken, wanted: "taken" | "free"): NativeSeries {
  const test = binary(column(VALUES), wanted === "taken" ? "NotEq" : "Eq", scalar("UInt8", 0));
  return compute(test, binding.JsSeries.newUint8Array(VALUES, flags));
}

/** For each slot, the row that has it, or one past the last row. */
export function rowsOfSlots({ count, ofRows }: Slots, nullsEqual: boolean): NativeSeries {
  const rows = new Int32Array(count).fill(ofRows.length);
  for (let row = 0; row < ofRows.length; row++) rows[ofRows[row] ?? 0] = row;
  if (!nullsEqual) rows[count - 1] = ofRows.length;
  return binding.JsSeries.newInt32Array(VALUES, rows);
}
