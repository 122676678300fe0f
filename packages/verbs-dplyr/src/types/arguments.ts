import type { Expr } from "@tidyfloe/col";
import type { Expression, Literal } from "@tidyfloe/core";
import type { DataType, PolarsExpr } from "@tidyfloe/core/extend";
import type { By } from "./by.js";

/** What a callback gets: each column of the step's input, as a typed expression. */
export type ColumnsOf<Row> = {
  readonly [K in keyof Row as K extends string ? K : never]: Expr<Row[K], never, K & string>;
};

/** Any string, with the frame's names offered first by an editor. */
type Name<Row> = (keyof Row & string) | (string & {});

/** One thing that picks or computes columns. An uncalled dtype has no call signature here, so that callbacks are typed. */
type Single<Row> = Name<Row> | RegExp | DataType | CallableFunction | Expression | PolarsExpr;

/** A column position, or a callback that gives one. */
export type ColumnArg<Row> =
  Single<Row> | readonly ColumnArg<Row>[] | ((c: ColumnsOf<Row>) => ColumnArg<Row>);

/** The value in a `{ name: … }` object. */
export type ValueArg<Row> =
  Expression | PolarsExpr | Literal | ((c: ColumnsOf<Row>) => Expression | PolarsExpr | Literal);

/** Expressions, names, `{ name: expression }` objects, arrays and generators of those, or a callback that gives any. */
export type ExprArg<Row> =
  | Single<Row>
  | { readonly [name: string]: ValueArg<Row> }
  | readonly ExprArg<Row>[]
  | IterableIterator<ExprArg<Row>>
  | ((c: ColumnsOf<Row>) => ExprArg<Row>);

/** Conditions, or a callback that gives some. */
export type ConditionArg<Row> =
  | Name<Row>
  | Expression
  | PolarsExpr
  | readonly ConditionArg<Row>[]
  | ((c: ColumnsOf<Row>) => ConditionArg<Row>);

/** Values for some of a frame's columns. */
export type ValuesFor<Row> = { readonly [K in keyof Row & string]?: ValueArg<Row> } & Readonly<
  Record<string, ValueArg<Row>>
>;

/** An option's type among some arguments, or `Default` if it is not given. */
export type Option<Given, Key extends string, Default = never> = [Given] extends [never]
  ? Default
  : OptionIn<Given, Key, Default>;

/** The same for each object, and each key, by itself. An optional property may be either. */
type OptionIn<Given, Key, Default> = Given extends unknown
  ? Key extends keyof Given
    ? Exclude<Given[Key], undefined> | (undefined extends Given[Key] ? Default : never)
    : Default
  : never;

/** The union of a verb's arguments. */
export type Each<Given> = Given extends readonly (infer Arg)[] ? Arg : never;

/** The argument at a position. */
export type At<Given, Position extends `${number}`> = Position extends keyof Given
  ? Given[Position]
  : never;

/** The arguments that are not an options object. */
export type Positions<Given> = Extract<Each<Given>, Single<never> | readonly unknown[]>;

/** The options object among some arguments. */
export type Options<Given> = Exclude<Each<Given>, Single<never> | readonly unknown[] | number | By>;
