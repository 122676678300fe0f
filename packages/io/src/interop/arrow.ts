import type { AnyRow, DataFrame, Frame } from "@tidyfloe/core";
import {
  arrowStreamOf,
  check,
  collectFrame,
  inVerb,
  invalidArgument,
  planOf,
  planVerb,
  regroup,
  renameColumns,
  show,
  type Plan,
  type UntypedVerb,
} from "@tidyfloe/core/extend";
import { finishNow, refuseSurplus } from "@tidyfloe/core/internal";
import type * as Arrow from "apache-arrow";
import { Scratch } from "../files/scratch.js";
import { asBuffer } from "../files/source.js";
import { columnarPlan } from "../read/columnar.js";
import { arrow, streamOfTable } from "./apache-arrow.js";

const tableOf = (plan: Plan): Arrow.Table => arrow().tableFromIPC(arrowStreamOf(plan));

const planOfBytes = (content: Buffer, names?: readonly string[]): Plan =>
  columnarPlan({ name: "the data", content, names }, "arrow", new Scratch());

function planOfTable(table: Arrow.Table): Plan {
  const { buffer, byteOffset, length } = streamOfTable(table);
  const names = table.schema.fields.map(({ name }) => name);
  const plan = planOfBytes(Buffer.from(buffer, byteOffset, length), names);
  return renameColumns(plan, new Map(names.map((name, position) => [String(position), name])));
}

function planOfArrow(value: unknown, what: string): Plan {
  const bytes = asBuffer(value);
  if (bytes) return planOfBytes(bytes);
  if (value instanceof arrow().Table) return planOfTable(value);
  const fix =
    value instanceof Promise
      ? " Await it first."
      : " A table of another version of apache-arrow can be passed as tableToIPC(table).";
  throw invalidArgument(
    `${what} must be an Arrow table or the bytes of Arrow IPC, not ${show(value)}.${fix}`,
  );
}

/**
 * A frame as an apache-arrow table. Uncalled, it may end a query.
 *
 * @example
 * toArrow(cars).numRows;
 */
export function toArrow(frame: Frame): Arrow.Table;
export function toArrow(frame: Frame, ...surplus: unknown[]): Arrow.Table {
  return inVerb("toArrow", () => {
    refuseSurplus(surplus, "toArrow(frame)");
    return tableOf(planOf(frame));
  });
}

/**
 * A DataFrame from an apache-arrow table, or from the bytes of an Arrow IPC file or stream. `Row`
 * types the result, unchecked.
 *
 * @example
 * fromArrow(toArrow(cars));
 */
export function fromArrow<Row = AnyRow>(
  table: Arrow.Table | Uint8Array | ArrayBuffer,
): DataFrame<NoInfer<Row>>;
export function fromArrow(table: unknown, ...surplus: unknown[]): DataFrame {
  return inVerb("fromArrow", () => {
    refuseSurplus(surplus, "fromArrow(table)");
    return finishNow(collectFrame(planOfArrow(table, "the argument")));
  });
}

/**
 * Lends the data to a function as an apache-arrow table, and goes on from the table or the IPC bytes
 * that it gives back. The steps before it run when it is reached.
 *
 * @example
 * query(cars, viaArrow((table) => table.slice(0, 3)));
 */
export const viaArrow = planVerb<
  UntypedVerb<[fn: (table: Arrow.Table) => Arrow.Table | Uint8Array | ArrayBuffer]>
>(
  "viaArrow",
  (plan, fn, ...surplus) => {
    refuseSurplus(surplus, "viaArrow(fn)");
    const result = planOfArrow(
      check.function(fn, "the argument")(tableOf(plan)),
      "its function's result",
    );
    return regroup(
      result,
      plan.groups.filter((key) => result.columns.has(key)),
    );
  },
  { readsData: true },
);
