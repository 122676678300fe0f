import type { Expression } from "@tidyfloe/core";
import type { PolarsExpr, Stored, Unchecked } from "@tidyfloe/core/extend";

/** An expression whose values arithmetic takes. */
export type Numeric = Expression<number | boolean | null>;

/** An expression whose values have a mean. */
export type Measured = Expression<number | boolean | Date | null>;

/** An expression that gives true or false. */
export type Logical = Expression<boolean | null>;

/** The constants that can meet a column of `T`. A date may be written as ISO text. */
type ConstantFor<T> = T extends number ? number | bigint : T extends Date ? Date | string : T;

/** The expressions that can meet a column of `T`. */
type ExpressionFor<T> =
  | Expression<
      (T extends number | boolean ? number | boolean : T extends string ? string : T) | null
    >
  | PolarsExpr;

/** Any expression or constant. */
export type AnyOperand =
  Expression | PolarsExpr | string | number | bigint | boolean | Date | null | object;

/** A constant or an expression that can meet a column of `T`. A column of nulls meets anything. */
export type Operand<T> = unknown extends T
  ? AnyOperand
  : [T] extends [null]
    ? AnyOperand
    : ConstantFor<NonNullable<T>> | ExpressionFor<NonNullable<T>>;

/** The constants that `isIn` takes for a column of `T`. */
export type Members<T> = Iterable<unknown extends T ? unknown : ConstantFor<T> | null> & object;

/** The type of an operand's values. */
export type ValueOf<O> =
  O extends Expression<infer T> ? T : O extends PolarsExpr ? Unchecked : Stored<O>;

/** The columns that an operand names and the compiler is to check. */
export type ReadsOf<O> =
  O extends Expression<Unchecked, infer Reads> ? (string extends Reads ? never : Reads) : never;

/** The columns that arguments name, where a string is a column too. */
export type NamedBy<A> = A extends string
  ? string extends A
    ? never
    : A extends "*" | `^${string}$`
      ? never
      : A
  : A extends readonly (infer Each)[]
    ? NamedBy<Each>
    : ReadsOf<A>;

/** `null` if a value of `T` can be. */
export type NullOf<T> = null extends T ? null : never;

/** The result of adding or subtracting: that of the left side, but for the time between two dates. */
export type Sum<T, Other> = unknown extends T
  ? Unchecked
  : | (T extends Date
        ? NonNullable<Other> extends number
          ? Date
          : number
        : T extends string
          ? string
          : number)
    | NullOf<T | Other>;

/** A mean or a median of `T`. */
export type Average<T> = unknown extends T ? Unchecked : (T extends Date ? T : number) | null;

/** The elements of a column of lists. */
export type ElementOf<T> = unknown extends T
  ? Unchecked
  : T extends readonly (infer Element)[]
    ? Element
    : never;

/** A namespace if the column's values are `Needed`, and otherwise a sentence that says why not. It is a key, as a string would have methods. */
export type Only<T, Needed, Namespace, Sentence extends string> = unknown extends T
  ? Namespace
  : [NonNullable<T>] extends [Needed]
    ? Namespace
    : Record<Sentence, never>;

/** A column as a type error names it. */
export type Called<Name extends string> = string extends Name
  ? "this expression"
  : `column '${Name}'`;
