import { DTYPES, type Dtype } from "../../dtype/dtype.js";
import type { FunctionKind, Traits } from "./definition.js";
import type { Family } from "./families.js";
import type { Surveyor } from "./survey.js";
import type { Term } from "./term.js";

/** Written as a method, so that rows with different parameters fit in one table. */
type Rule<Params> = { of(args: readonly Term[], params: Params): Dtype }["of"];

/** What a function takes. */
export interface Signature<Params = object> extends Traits {
  /** The dtypes that its first argument may have, or with `acceptsAll` every argument. */
  readonly accepts?: Family;
  readonly acceptsAll?: boolean;
  /** From this position on, an argument that expands to many columns gives many arguments. */
  readonly spreadsFrom?: number;
  /** Makes the parameters from the names and sort directions of the expanded arguments. */
  readonly withArguments?: (
    args: readonly { name: string | undefined; descending?: boolean }[],
  ) => object;
  /** The result's name, if it does not take that of its first column. */
  named?(params: Params): string;
}

/** A function that each back end computes in its own way. Its row says what it takes and gives, and no more. */
export interface Primitive<Params = object> extends Signature<Params> {
  /** Converts the arguments to the dtypes that the function works in, or refuses them. */
  coerce?(args: readonly Term[], name: string, params: Params): readonly Term[];
  /** The result's dtype: a fixed one, that of the first argument, or a rule over the coerced arguments. */
  readonly returns: Dtype | "same" | Rule<Params>;
}

/** A function that is written with primitives, so that every back end has it without further work. */
export interface Composite<Params = object> extends Signature<Params> {
  compose(args: readonly Term[], params: Params, surveyor: Surveyor): Term;
}

function rowOf(kind: FunctionKind, ordered: boolean) {
  return <Params = object>(row: Omit<Primitive<Params>, "kind">): Primitive<Params> => ({
    kind,
    ordered,
    ...row,
  });
}

export const elementwise = rowOf("elementwise", false);
export const aggregating = rowOf("aggregating", false);
export const window = rowOf("window", true);
export const resizing = rowOf("resizing", true);

export const GIVES_BOOL = { returns: DTYPES.bool };
export const GIVES_INT = { returns: DTYPES.int };
export const GIVES_FLOAT = { returns: DTYPES.float };
export const GIVES_STRING = { returns: DTYPES.string };
export const GIVES_SAME = { returns: "same" } as const;

/** A rule over the arguments' dtypes. In a plain Polars call one may be unknown, and then so is the result. */
export function gives<Params = object>(
  rule: (dtypes: readonly [Dtype, Dtype, ...Dtype[]], params: Params) => Dtype,
): { returns: Rule<Params> } {
  return {
    returns: (args, params) =>
      args.some(({ dtype }) => dtype.kind === "Unknown")
        ? DTYPES.unknown
        : // A row reads only as many arguments as its method passes.
          rule(args.map(({ dtype }) => dtype) as [Dtype, Dtype], params),
  };
}

/** The parameters that a row takes. */
export type ParamsIn<Row> = Row extends Primitive<infer Params> | Composite<infer Params>
  ? Params
  : never;

/** Parameters as the end of a list of arguments, which may be left out if all of them may. */
export type AsArguments<Params> =
  Partial<Params> extends Params ? [params?: Params] : [params: Params];
