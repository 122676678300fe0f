import type { AnyRow, Expression, Frame, JoinOptions, LazyFrame, RowOf } from "@tidyfloe/core";
import type { Like, Ungrouped } from "@tidyfloe/core/extend";
import type { ColumnArg, ColumnsOf, Option, Options, Positions } from "./arguments.js";
import type { Certain, Mentioned } from "./entries.js";
import type { Grouped, Keys, NamesOf, Nullable, OpenIf, Without } from "./row.js";
import type { Input, Missing, Unless } from "./signature.js";

/** The options that name a join's keys, each of which may be a callback. */
export interface KeyArgs<Left, Right> {
  readonly on?: ColumnArg<Left>;
  readonly leftOn?: ColumnArg<Left>;
  readonly rightOn?: ColumnArg<Right>;
}

/** A join's options beside its keys and its condition. */
export type MatchOptions = Pick<JoinOptions, "suffix" | "validate" | "nullsEqual">;

/** The option of a join on a condition. */
interface WhereArg<Left, Right> {
  /** What a match must meet beside any keys, from the columns of the left side and of the right. */
  readonly where?: (
    l: ColumnsOf<Left>,
    r: ColumnsOf<Right>,
  ) => Expression<boolean | null> | readonly Expression<boolean | null>[];
}

/** The keys as they were written for one side. */
type Written<By, Side extends string> =
  | Positions<[By]>
  | Option<Options<[By]>, "on">
  | Option<Options<[By]>, Side>
  | Option<Options<[By]>, "by">;

/** The names of one side's keys. With none written, they are the common columns, unless there is a condition. */
type KeyNames<Left, Right, By, Side extends string> = [Written<By, Side>] extends [never]
  ? [Option<Options<[By]>, "where">] extends [never]
    ? NamesOf<Left> & NamesOf<Right>
    : never
  : [Option<Options<[By]>, "by">] extends [never]
    ? Certain<Written<By, Side>>
    : Certain<[Option<Options<[By]>, "on", []>, Option<Options<[By]>, "by">]>;

/** The right side's columns, less its keys, with a suffix where a name is taken. */
type Added<Left, Right, Gone, Suffix> = (string extends Gone | Suffix | keyof Left
  ? Without<Right, Known<Left>> & AnyRow
  : {
      [
        K in keyof Right as K extends Gone
          ? never
          : K extends Known<Left>
            ? `${K & string}${Suffix & string}`
            : K
      ]: Right[K];
    }) &
  OpenIf<keyof Right>;

/** The names that a row is known to have, open or not. */
type Known<Row> = keyof { [K in keyof Row as string extends K ? never : K]: 0 };

/** The left side of a join that keeps unmatched right rows. Its keys come from either side. */
type Padded<Left, LeftKeys> = {
  [K in keyof Left]: string extends LeftKeys
    ? Left[K] | null
    : K extends LeftKeys
      ? Left[K]
      : Left[K] | null;
};

/** The row type of a join. */
export type Joined<How, Left, Right, By> = [How] extends ["semi" | "anti"]
  ? Left
  : Added<
        Left,
        Ungrouped<Right>,
        [How] extends ["cross"] ? never : KeyNames<Left, Right, By, "rightOn">,
        Option<Options<[By]>, "suffix", "_right">
      > extends infer New
    ? Grouped<
        ([How] extends ["inner" | "left" | "cross"]
          ? Left
          : Padded<Left, KeyNames<Left, Right, By, "leftOn">>) &
          ([How] extends ["inner" | "right" | "cross"] ? New : Nullable<New>),
        Keys<Left>
      >
    : never;

/** A sentence for each key that its side lacks. */
type Problems<Left, Right, By> =
  | Missing<Left, Mentioned<Written<By, "leftOn">>, " on the left">
  | Missing<Right, Mentioned<Written<By, "rightOn">>, " on the right">;

/** The kind of a join: that of the verb, unless an option says otherwise. */
type Kind<How, By> = Option<Options<[By]>, "how", How>;

/** What a join takes after its frames: its keys, or options. */
type JoinArgs<Left, Right, Extra> = readonly [
  by?:
    | ColumnArg<Left>
    | (KeyArgs<Left, Right> &
        Extra &
        ("nullsEqual" extends keyof Extra ? WhereArg<Left, Right> : unknown)),
];

/** That argument. Until the compiler has typed its callbacks, it is taken to be left out. */
type Said<Given> = Given extends readonly [infer By] ? By : never;

/** A join with both calls. `Extra` are its options beside the keys. */
export interface JoinVerb<How, Extra = MatchOptions> {
  <F extends Frame, R extends Frame, const By extends JoinArgs<RowOf<F>, RowOf<R>, Extra>>(
    left: F,
    right: R,
    ...by: By & Unless<Problems<RowOf<F>, RowOf<R>, Said<By>>>
  ): Like<F, Joined<Kind<How, Said<By>>, RowOf<F>, RowOf<R>, Said<By>>>;
  <R extends Frame, const By extends JoinArgs<Row, RowOf<R>, Extra>, Row = AnyRow>(
    right: R,
    ...by: By
  ): (
    frame: Input<Row, Problems<Row, RowOf<R>, Said<By>>>,
  ) => LazyFrame<
    Joined<Kind<How, Said<By>>, unknown extends Row ? AnyRow : Row, RowOf<R>, Said<By>>
  >;
}
