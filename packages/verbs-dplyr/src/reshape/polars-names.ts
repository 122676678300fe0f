import * as core from "@tidyfloe/core";
import { fromCore } from "../callbacks.js";
import type { At, ColumnArg, Each, Option, Positions } from "../types/arguments.js";
import type { Mentioned, Named } from "../types/entries.js";
import type { Grouped, Keys, NamesOf } from "../types/row.js";
import type { Missing, Signature, TakesColumns, TypedVerb } from "../types/signature.js";

/** The elements of a list, and null if the list can be. */
type Element<Value> = Value extends readonly (infer Each)[] ? Each : Value;

/** The row type after `explode`. */
type Exploded<Row, Names> = string extends Names
  ? core.AnyRow
  : Grouped<{ [K in keyof Row]: K extends Names ? Element<Row[K]> : Row[K] }, Keys<Row>>;

export interface Explode extends TakesColumns {
  readonly result: Exploded<
    this["row"],
    this["given"] extends readonly [] ? NamesOf<this["row"]> : Named<Each<this["given"]>>
  >;
}

export interface Unnest extends Signature {
  readonly args: readonly (ColumnArg<this["row"]> | { readonly namesSep?: string })[];
  readonly problems: Missing<this["row"], Mentioned<Positions<this["given"]>>>;
  readonly result: core.AnyRow;
}

/** Options in which those that pick columns may be callbacks. */
type WithCallbacks<Options, Picking extends keyof Options, Row> = Omit<Options, Picking> & {
  readonly [K in keyof Pick<Options, Picking>]: ColumnArg<Row>;
};

/** A verb with one object of options, of which `Picking` name columns, after which the columns are not known. */
export interface Reshape<Options, Picking extends keyof Options & string> extends Signature {
  readonly args: readonly [options?: WithCallbacks<Options, Picking, this["row"]>];
  readonly problems: Missing<this["row"], Mentioned<Option<At<this["given"], "0">, Picking>>>;
  readonly result: core.AnyRow;
}

/**
 * A row for each element of these list columns, or with none given of all. An empty list gives no row.
 *
 * @example
 * query(cars, transmute({ word: col.name.str.split(" ") }), explode("word"));
 */
export const explode = fromCore<TypedVerb<Explode>>(core.explode);

/**
 * Puts the fields of these struct columns, or with none given of all, in their place as columns.
 * A list of structs that is named first gets a row for each. With `namesSep`, a field's name follows its column's.
 *
 * @example
 * unnest(frame([{ id: 1, at: { x: 3, y: 4 } }]), "at");
 */
export const unnest = fromCore<TypedVerb<Unnest>>(core.unnest);

/**
 * Turns columns into rows, column by column, into `variable` and `value`.
 *
 * @example
 * query(cars, melt({ idVars: "name", valueVars: ["mpg", "hp"] }));
 */
export const melt = fromCore<TypedVerb<Reshape<core.MeltOptions, "idVars" | "valueVars">>>(
  core.melt,
);

/**
 * Turns rows into columns, with Polars' options.
 *
 * @example
 * query(cars, pivot({ on: "origin", index: "year", values: "mpg", aggregate: "mean" }));
 */
export const pivot = fromCore<TypedVerb<Reshape<core.PivotOptions, "on" | "index" | "values">>>(
  core.pivot,
);
