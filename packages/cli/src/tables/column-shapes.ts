import { col, n, type Expr } from "@tidyfloe/col";
import { pl, query, type LazyFrame } from "@tidyfloe/core";
import { at, is, planOf, type Dtype } from "@tidyfloe/core/extend";
import { bitsOf } from "@tidyfloe/core/internal";
import { explode, select, unnest, where } from "@tidyfloe/verbs-dplyr";
import { fetchMeasures } from "./measure.js";

/** What a column holds, as far as its type goes. */
export interface Shape {
  readonly name: string;
  readonly dtype: Dtype;
  /** It has a null, or has no value to judge by. */
  readonly isNullable: boolean;
  /** It has an integer that a number cannot hold. */
  readonly needsBigint: boolean;
  /** The elements of a list, or the fields of a struct. */
  readonly parts: readonly Shape[];
}

function partsOf(table: LazyFrame, name: string, dtype: Dtype): LazyFrame {
  const values = query.lazy(table, select({ value: name }), where(col("value").isNotNull()));
  if (dtype.kind === "Struct") return unnest(values, "value");
  // An empty list would explode into a null.
  const filled = dtype.kind === "List" ? where(values, col("value").list.length().gt(0)) : values;
  return explode(filled, "value");
}

function summariesOf([name, dtype]: [string, Dtype]): Expr[] {
  const largest =
    is.integer(dtype) && bitsOf(dtype) > 32 ? [col(name).cast(pl.Float64).abs().max()] : [];
  return [n(), col(name).nullCount(), ...largest];
}

/** Looks at every value of a table, nested ones too. */
export async function fetchShapes(table: LazyFrame): Promise<Shape[]> {
  const columns = [...planOf(table).columns];
  const measures = await fetchMeasures(table, columns.map(summariesOf));
  const shapes: Shape[] = [];
  for (const [place, [name, dtype]] of columns.entries()) {
    const [rows, nulls, largest] = at(measures, place);
    shapes.push({
      name,
      dtype,
      isNullable: rows === 0 || nulls !== 0,
      needsBigint: (largest ?? 0) > Number.MAX_SAFE_INTEGER,
      parts: is.nested(dtype) ? await fetchShapes(partsOf(table, name, dtype)) : [],
    });
  }
  return shapes;
}
