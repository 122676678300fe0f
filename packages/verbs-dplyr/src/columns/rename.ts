import * as core from "@tidyfloe/core";
import { check, pickOrAll, planVerb, renameColumns, show } from "@tidyfloe/core/extend";
import { fromCore, resolve } from "../callbacks.js";
import type { At, ColumnArg } from "../types/arguments.js";
import type { Mentioned } from "../types/entries.js";
import type { Grouped, Keys, NamesOf } from "../types/row.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";

/** A name after renaming. */
type NewName<Name, Names> = Name extends keyof Names ? Names[Name] & string : Name;

/** The row type after `rename`. */
type Renamed<Row, Names> = string extends keyof Names | Names[keyof Names]
  ? core.AnyRow
  : Grouped<{ [K in keyof Row as NewName<K, Names>]: Row[K] }, NewName<Keys<Row>, Names>>;

export interface Rename extends Signature {
  readonly args: readonly [
    names: { readonly [K in NamesOf<this["row"]>]?: string } & Readonly<Record<string, string>>,
  ];
  readonly problems: Missing<this["row"], keyof At<this["given"], "0">>;
  readonly result: Renamed<this["row"], At<this["given"], "0">>;
}

export interface RenameWith extends Signature {
  readonly args: readonly [rename: (name: string) => string, columns?: ColumnArg<this["row"]>];
  readonly problems: Missing<this["row"], Mentioned<At<this["given"], "1">>>;
  readonly result: core.AnyRow;
}

/**
 * Renames columns, as `{ old: "new" }`. Groups follow their keys.
 *
 * @example
 * query(cars, rename({ wt: "pounds" }));
 */
export const rename = fromCore<TypedVerb<Rename>>(core.rename);

/**
 * Renames some columns, or with none given all, by a function of the name.
 *
 * @example
 * query(cars, renameWith((name) => name.toUpperCase(), cols.numeric()));
 */
export const renameWith = planVerb<TypedVerb<RenameWith>>(
  "renameWith",
  (plan, given, columns) => {
    const change = check.function(given, "the first argument");
    const names = pickOrAll(plan, columns === undefined ? [] : [resolve(columns, plan.columns)]);
    return renameColumns(
      plan,
      new Map(
        names.map((name) => [name, check.string(change(name), `the new name of ${show(name)}`)]),
      ),
    );
  },
  { arity: 2 },
);
