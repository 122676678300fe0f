import type { AnyRow, Frame, LazyFrame, RowOf, Verb } from "@tidyfloe/core";
import type { Like } from "@tidyfloe/core/extend";
import type { ColumnArg, Each, ExprArg } from "./arguments.js";
import type { By } from "./by.js";
import type { Mentioned, PutInTurn } from "./entries.js";
import type { NamesOf } from "./row.js";

/**
 * A verb's types, as functions of `this["row"]`, the input's row type, and `this["given"]`, the arguments
 * of one call. Each verb extends it.
 */
export interface Signature {
  readonly row: unknown;
  readonly given: unknown;
  /** The arguments that the verb takes. */
  readonly args: readonly unknown[];
  /** What is wrong with the call, as sentences. */
  readonly problems: unknown;
  /** The output's row type. */
  readonly result: unknown;
}

/** A verb that takes any number of columns, each of which must be there. */
export interface TakesColumns extends Signature {
  readonly args: readonly ColumnArg<this["row"]>[];
  readonly problems: Missing<this["row"], Mentioned<Each<this["given"]>>>;
}

/** A verb that takes any number of expressions, all of which see its input. */
export interface TakesExprs extends Signature {
  readonly args: readonly ExprArg<this["row"]>[];
  readonly problems: Missing<this["row"], Mentioned<Each<this["given"]>>>;
}

/** A sentence for each of `Names` that is not a column. */
export type Missing<Row, Names, Where extends string = ""> = string extends Names
  ? never
  : `there is no column '${Exclude<Names, NamesOf<Row>> & string}'${Where}`;

/** A signature for one call. Inside an array or a pipeline the row type is `any`, which counts as open. */
type Call<S, Row, Given = unknown> = S & {
  readonly row: unknown extends Row ? AnyRow : Row;
  readonly given: Given;
};

/** Nothing if all is well. Otherwise a sentence, which no argument fits and the compiler therefore shows. */
export type Unless<Problems> = [Problems] extends [never] ? unknown : Problems;

/** What a step takes: a frame if all is well, and otherwise a sentence, which `query` then shows. */
export type Input<Row, Problems> = [Problems] extends [never] ? LazyFrame<Row> : Problems;

type Args<S extends Signature, Row> = Call<S, Row>["args"];
/** Until it has typed their callbacks, the compiler takes the arguments to be all that the verb allows. */
type Problems<S extends Signature, Row, Given> =
  Args<S, Row> extends Given ? never : Call<S, Row, Given>["problems"];
type Result<S extends Signature, Row, Given> = Call<S, Row, Given>["result"];

/** A verb with both calls, whose columns the compiler follows. */
export interface TypedVerb<S extends Signature> {
  <F extends Frame, const A extends Args<S, RowOf<F>>>(
    frame: F,
    ...args: A & Unless<Problems<S, RowOf<F>, A>>
  ): Like<F, Result<S, RowOf<F>, A>>;
  <const A extends Args<S, Row>, Row = AnyRow>(
    ...args: A
  ): (frame: Input<Row, Problems<S, Row, A>>) => LazyFrame<Result<S, Row, A>>;
}

/** The same, for a verb that ends a query with a value. */
export interface TypedFinalVerb<S extends Signature, Value> {
  <F extends Frame, const A extends Args<S, RowOf<F>>>(
    frame: F,
    ...args: A & Unless<Problems<S, RowOf<F>, A>>
  ): Value;
  <const A extends Args<S, Row>, Row = AnyRow>(
    ...args: A
  ): (frame: Input<Row, Problems<S, Row, A>>) => Value;
}

/** Arguments, with an empty array for each that is left out. */
type Said<Given> = { [K in keyof Given]: undefined extends Given[K] ? [] : Given[K] };

/** An argument that sees the columns of the arguments before it. One that is left out has all of this type. */
type After<Row, Before> = ExprArg<PutInTurn<Row, Said<Before>>> | By | undefined;

/** A sentence for each column that an argument names, and that is not there by the end of it. */
type MissingInTurn<Row, Given> = Given extends readonly [infer First, ...infer Rest]
  ? | Missing<PutInTurn<Row, [First]>, Mentioned<First>>
    | MissingInTurn<PutInTurn<Row, [First]>, Rest>
  : never;

/** A verb with both calls, whose arguments each see those before. From the sixth on, a callback's `c` is open. */
// prettier-ignore
export interface SequentialVerb<S extends Signature> {
  <
    F extends Frame,
    const A extends After<RowOf<F>, []>,
    const B extends After<RowOf<F>, [A]>,
    const C extends After<RowOf<F>, [A, B]>,
    const D extends After<RowOf<F>, [A, B, C]>,
    const E extends After<RowOf<F>, [A, B, C, D]>,
    const More extends readonly (ExprArg<AnyRow> | By)[],
  >(
    frame: F,
    first?: A,
    second?: B,
    third?: C,
    fourth?: D,
    fifth?: E,
    ...more: More & Unless<MissingInTurn<RowOf<F>, Said<[A, B, C, D, E]>>>
  ): Like<F, Result<S, RowOf<F>, Said<[A, B, C, D, E, ...More]>>>;
  <
    const A extends After<Row, []>,
    const B extends After<Row, [A]>,
    const C extends After<Row, [A, B]>,
    const D extends After<Row, [A, B, C]>,
    const E extends After<Row, [A, B, C, D]>,
    const More extends readonly (ExprArg<AnyRow> | By)[],
    Row = AnyRow,
  >(
    first?: A,
    second?: B,
    third?: C,
    fourth?: D,
    fifth?: E,
    ...more: More
  ): (
    frame: Input<Row, MissingInTurn<Row, Said<[A, B, C, D, E]>>>,
  ) => LazyFrame<Result<S, Row, Said<[A, B, C, D, E, ...More]>>>;
}

/** A verb that keeps its frame's columns, and may end in a `by`. */
export interface SliceVerb<Given extends readonly unknown[]> {
  <F extends Frame>(frame: F, ...args: Given): F;
  <F extends Frame, const Picks>(
    frame: F,
    ...args: EndingIn<Given, By<Picks> & Unless<MissingKeys<RowOf<F>, [By<Picks>]>>>
  ): F;
  <Row = AnyRow>(...args: Given): Verb<Row, Row>;
  <const Picks, Row = AnyRow>(
    ...args: EndingIn<Given, By<Picks>>
  ): (
    frame: Input<Row, MissingKeys<unknown extends Row ? AnyRow : Row, [By<Picks>]>>,
  ) => LazyFrame<Row>;
}

/** Some arguments, or none, and then a last. */
type EndingIn<Given extends readonly unknown[], Last> = [...Given, Last] | [Last];

/** A sentence for each key of a `by` among the arguments that is not a column. */
export type MissingKeys<Row, Given> = Missing<Row, Mentioned<Extract<Each<Given>, By>>>;
