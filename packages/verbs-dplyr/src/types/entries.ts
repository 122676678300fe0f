import type { NamedBy, ReadsOf, ValueOf } from "@tidyfloe/col/extend";
import type { Expression } from "@tidyfloe/core";
import type { DataType, PolarsExpr, Unchecked } from "@tidyfloe/core/extend";
import type { By } from "./by.js";
import type { Flat, OpenIf, ValueIn, Without } from "./row.js";

/** One column that an argument gives, and the columns that it names. A `name` of `string` is not known. */
export interface Entry<Name = unknown, Value = unknown, Reads = unknown> {
  name: Name;
  value: Value;
  reads: Reads;
}

/** Columns of which nothing is known. */
type Unknown = Entry<string, Unchecked, never>;

/** What a callback gives, or any other value as it is. */
type Resolved<Arg> = Arg extends (c: never) => infer Result ? Result : Arg;

/** The column that a string picks, under the name `As`. A pattern picks unknown ones. */
type Picked<Row, Name, As = Name> = string extends Name
  ? Entry<As, Unchecked, never>
  : Name extends "*" | `^${string}$`
    ? Unknown
    : Entry<As, ValueIn<Row, Name>, Name>;

/** The column of one property of a `{ name: … }` object. */
type Property<Row, Name, Value, Strings> = [Strings, Value] extends ["columns", string]
  ? Picked<Row, Value, Name>
  : Entry<Name, ValueOf<Value>, ReadsOf<Value>>;

/** The columns that arguments give, as a union. `Strings` says what a string is in an object. */
export type Entries<
  Row,
  Arg,
  Strings = "values",
  Depth extends unknown[] = [],
> = Depth["length"] extends 5
  ? Unknown
  : unknown extends Arg
    ? Unknown
    : Arg extends string
      ? Picked<Row, Arg>
      : Arg extends By<infer Picks>
        ? Entry<never, never, NamedBy<Picks>>
        : Arg extends Expression<infer Value, string, infer Name>
          ? Entry<Name extends "literal" ? string : Name, Value, ReadsOf<Arg>>
          : Arg extends PolarsExpr | RegExp | DataType | ((...parameters: never[]) => DataType)
            ? Unknown
            : Arg extends ((c: never) => infer Inner) | Iterable<infer Inner>
              ? Entries<Row, Inner, Strings, [...Depth, 0]>
              : {
                  [K in keyof Arg]-?: Property<
                    Row,
                    `${K & (string | number)}`,
                    Resolved<Arg[K]>,
                    Strings
                  >;
                }[keyof Arg];

/** One field of every entry. */
type Field<Found, Key extends keyof Entry> = Found extends Entry ? Found[Key] : never;

/** The names of the columns that arguments give. It is `string` if any is not known. */
export type Named<Arg, Strings = "values"> = Field<Entries<unknown, Arg, Strings>, "name">;

/** The columns that arguments name, and the frame must have. */
export type Mentioned<Arg, Strings = "values"> = Field<Entries<unknown, Arg, Strings>, "reads">;

/** The keys that a `by` among some arguments names. */
export type ByKeys<Arg> = Arg extends By<infer Picks> ? Named<Picks> : never;

/** Entries as columns, as far as their names are known. */
export type Made<Found> = {
  [
    Each in Found as Each extends Entry<infer Name extends string>
      ? string extends Name
        ? never
        : Name
      : never
  ]: Field<Each, "value">;
};

/** Columns with entries added, or put in the place of others. An unknown entry may replace any. */
export type Put<Row, Found> = [Found] extends [never]
  ? Row
  : Flat<
      (string extends Field<Found, "name"> ? OpenIf<string> : Without<Row, Field<Found, "name">>) &
        Made<Found>
    >;

/** Columns after each argument in turn has added its own. */
export type PutInTurn<Row, Given> = Given extends readonly [infer First, ...infer Rest]
  ? PutInTurn<Put<Row, Entries<Row, First>>, Rest>
  : Given extends readonly (infer Arg)[]
    ? Put<Row, Entries<Row, Arg>>
    : Row;

/** Whether a type is a union of several. */
type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** The columns that arguments are certain to pick. One that may or may not be picked makes them unknown. */
export type Certain<Arg> =
  true extends IsUnion<Arg>
    ? string
    : Arg extends readonly unknown[]
      ? number extends Arg["length"]
        ? string
        : { [K in keyof Arg]: Certain<Arg[K]> }[number]
      : Named<Arg>;
