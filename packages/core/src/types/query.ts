import type { AnyRow, DataFrame, Frame, LazyFrame, RowFrom, RowOf, Ungrouped } from "./frame.js";
import type { AnyStep, Skipped } from "./verb.js";

/** What a query starts from: a frame of either kind, or records. */
export type Input = Frame | readonly object[];

/** A query's input as its first step gets it. */
type Start<I> = LazyFrame<I extends readonly unknown[] ? RowFrom<I> : RowOf<I>>;

/** An array of steps. Through `slice`, `Out` is inferred to be the array, which is no frame, so the columns widen. */
interface StepList<Out> {
  readonly [position: number]: AnyStep;
  readonly length: number;
  slice(): Out & readonly AnyStep[];
}

/** A step that follows one which gave `In`. */
type Step<In, Out> = ((frame: LazyFrame<RowOf<In>>) => Out) | StepList<Out> | Skipped;

/** What the last step gives, if there are more than twenty. */
type Last<Typed, More> = More extends readonly []
  ? Typed
  : More extends readonly [...unknown[], (frame: never) => infer Out]
    ? Out
    : unknown;

/** The kind of frame that each mode of a query gives. */
interface Results<Row> {
  eager: DataFrame<Row>;
  lazy: LazyFrame<Row>;
  async: DataFrame<Row>;
}

/** What a query gives when its last step gave `Out`: a frame without groups, or any other value as it is. */
type Result<Mode extends keyof Results<never>, Out> = unknown extends Out
  ? Results<AnyRow>[Mode]
  : [Out] extends [Frame]
    ? Results<Ungrouped<RowOf<Out>>>[Mode]
    : [Out] extends [readonly AnyStep[]]
      ? unknown extends Out[number]
        ? Out
        : Results<AnyRow>[Mode]
      : Out;

/** A result, or for `query.async` a promise of it. */
type Delivered<Mode, T> = Mode extends "async" ? Promise<Awaited<T>> : T;

/** The call of a query. Each type parameter is what one step gives; a step that is left out gives what it got. */
// prettier-ignore
export type RunQuery<Mode extends keyof Results<never>> = <
  In extends Input,
  A = Start<In>, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I,
  K = J, L = K, M = L, N = M, O = N, P = O, Q = P, R = Q, S = R, T = S,
  More extends readonly AnyStep[] = readonly AnyStep[],
>(
  input: In,
  step1?: Step<Start<In>, A>, step2?: Step<A, B>, step3?: Step<B, C>, step4?: Step<C, D>,
  step5?: Step<D, E>, step6?: Step<E, F>, step7?: Step<F, G>, step8?: Step<G, H>,
  step9?: Step<H, I>, step10?: Step<I, J>, step11?: Step<J, K>, step12?: Step<K, L>,
  step13?: Step<L, M>, step14?: Step<M, N>, step15?: Step<N, O>, step16?: Step<O, P>,
  step17?: Step<P, Q>, step18?: Step<Q, R>, step19?: Step<R, S>, step20?: Step<S, T>,
  ...more: More
) => Delivered<Mode, Result<Mode, Last<T, More>>>;

/** `query.async`. */
export interface AsyncQuery extends RunQuery<"async"> {
  /** The same, with a signal that cancels it. A database stops at once, and Polars before its next run. */
  readonly with: (options: { readonly signal?: AbortSignal | undefined }) => RunQuery<"async">;
}

/** `query`, with its two other modes. */
export interface Query extends RunQuery<"eager"> {
  /** Builds the query without running it, and gives the lazy frame. */
  readonly lazy: RunQuery<"lazy">;
  /** Runs the query off the main thread, or in the database that has its table. */
  readonly async: AsyncQuery;
}
