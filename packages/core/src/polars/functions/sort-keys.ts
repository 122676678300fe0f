import { is, type Dtype } from "../../dtype/dtype.js";
import { agg, binary, fn, scalar, ternary, text, type Code } from "../binding/code.js";

/** Sort keys as one column of bytes, which sort upwards as the keys do in their directions. */
export function asBytes(
  keys: readonly Code[],
  descending: readonly boolean[],
  nullsLast: boolean,
): Code {
  const order = { descending, nulls_last: keys.map(() => nullsLast), broadcast_nulls: null };
  return fn({ RowEncode: { Ordered: order } }, ...keys);
}

/**
 * A sort's only key, for a descending sort. Polars takes a column of nulls to be sorted upwards, and turns
 * the rows round (pola-rs/polars#27514). Such a column is filled with one value here, so the order stays.
 * Where the dtype has no value to fill with, the key is encoded as bytes, which are never null.
 */
export function descendingKey(key: Code, dtype: Dtype, nullsLast: boolean): Code {
  if (dtype.kind === "Unknown") return key;
  if (is.nested(dtype) || ["Categorical", "Binary", "Null"].includes(dtype.kind))
    return asBytes([key], [false], !nullsLast);
  const plain = dtype.kind === "String" || dtype.kind === "Bool" ? key : fn("ToPhysical", key);
  const filler =
    dtype.kind === "String"
      ? text("")
      : dtype.kind === "Bool"
        ? scalar("Boolean", false)
        : { Literal: { Dyn: { Int: 0 } } };
  const isEmpty = binary(
    agg("Count", { input: key, include_nulls: false }),
    "Eq",
    scalar("UInt32", 0),
  );
  return ternary(isEmpty, filler, plain);
}
