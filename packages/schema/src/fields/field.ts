import {
  check,
  inVerb,
  invalidArgument,
  isPolarsDtype,
  readOptions,
  show,
  type Check,
  type DtypeLike,
  type Unchecked,
  type ValueOfDtype,
} from "@tidyfloe/core/extend";
import { refuseSurplus } from "@tidyfloe/core/internal";
import { KINDS, kindOf, type Kind } from "./kinds.js";
import {
  COMMON_OPTIONS,
  TEXT_OPTIONS,
  VALUES,
  assertSatisfiable,
  type Bound,
  type Bounds,
  type Constraints,
  type FieldOptions,
  type TextOptions,
} from "./options.js";

/** What one column must hold. `Value` is the type of its values, and `Optional` whether it may be absent. */
export class Field<Value = Unchecked, Optional extends boolean = boolean> {
  /** Carries the types. It never exists at run time. */
  declare readonly "~types"?: { readonly value: Value; readonly optional: Optional };

  constructor(
    readonly kind: Kind,
    readonly constraints: Constraints,
  ) {
    assertSatisfiable(constraints);
    Object.freeze(this);
  }
}

/** Whether an option may be on. */
type MayBe<Options, Key> = Key extends keyof Options
  ? true extends Options[Key]
    ? true
    : false
  : false;

/** The field that some options make. */
type Declared<T, Options> = Field<
  T | (MayBe<Options, "nullable"> extends true ? null : never),
  MayBe<Options, "optional">
>;

/** Options with no key but those of `Allowed`, which a type parameter alone would let through. */
type Exactly<Options, Allowed> = Options & Record<Exclude<keyof Options, keyof Allowed>, never>;

/** Declares a field of `T`. */
type Declare<T, Allowed> = <const Options extends Allowed>(
  options?: Exactly<Options, Allowed>,
) => Declared<T, Allowed extends Options ? object : Options>;

type NumberOptions = FieldOptions<number> & Bounds<number | bigint>;
type DateOptions = FieldOptions<Date> & Bounds<Date | string>;
type EnumOptions = Omit<FieldOptions<string>, "oneOf">;
type AnyOptions<T> = FieldOptions<T> & Bounds<Bound> & TextOptions;

/** The kinds of field. */
export interface Fields {
  /** Integers of any width. */
  readonly int: Declare<number, NumberOptions>;
  /** Floats or integers. */
  readonly number: Declare<number, NumberOptions>;
  /** Text, or categories. */
  readonly string: Declare<string, FieldOptions<string> & Bounds<string> & TextOptions>;
  /** True or false. */
  readonly boolean: Declare<boolean, FieldOptions<boolean>>;
  /** Days, with no time. A column made of JavaScript's `Date` is a `datetime`. */
  readonly date: Declare<Date, DateOptions>;
  /** Instants, in any unit and zone. */
  readonly datetime: Declare<Date, DateOptions>;
  /** Text that is one of `values`. Any other fails the rule `oneOf`. */
  enum<const Value extends string, const Options extends EnumOptions>(
    values: readonly Value[],
    options?: Exactly<Options, EnumOptions>,
  ): Declared<Value, EnumOptions extends Options ? object : Options>;
  /** One Polars dtype. Unlike a bare dtype, it holds no nulls unless it is `nullable`. */
  of<D extends DtypeLike, const Options extends AnyOptions<ValueOfDtype<D>>>(
    dtype: D,
    options?: Exactly<Options, AnyOptions<never>>,
  ): Declared<ValueOfDtype<D>, AnyOptions<ValueOfDtype<D>> extends Options ? object : Options>;
}

const ordered = (value: Check<Bound>) => ({
  ...COMMON_OPTIONS,
  oneOf: check.arrayOf(value),
  min: value,
  max: value,
});

const declaring =
  (name: keyof typeof KINDS, checks: Record<string, Check<unknown>>) =>
  (options?: unknown, ...surplus: unknown[]): Field<never, never> =>
    inVerb(`field.${name}`, () => {
      refuseSurplus(surplus, `field.${name}(options)`);
      return new Field(KINDS[name], readOptions(options, checks));
    });

const polarsDtype = check.that("a Polars dtype such as pl.Int32", isPolarsDtype);

/**
 * Declares what one column of a `schema` must hold. A field holds no nulls unless it is `nullable`.
 *
 * @example
 * schema({ hp: field.int({ min: 1, nullable: true }), name: field.string({ minLength: 1 }) }).check(cars);
 */
export const field: Fields = {
  int: declaring("int", ordered(VALUES.number)),
  number: declaring("number", ordered(VALUES.number)),
  string: declaring("string", { ...ordered(check.string), ...TEXT_OPTIONS }),
  boolean: declaring("boolean", { ...COMMON_OPTIONS, oneOf: check.arrayOf(check.boolean) }),
  date: declaring("date", ordered(VALUES.date)),
  datetime: declaring("datetime", ordered(VALUES.date)),
  enum: (values: unknown, options?: unknown, ...surplus: unknown[]): Field<never, never> =>
    inVerb("field.enum", () => {
      refuseSurplus(surplus, "field.enum(values, options)");
      const oneOf = check.arrayOf(check.string)(values, "the values");
      if (oneOf.length === 0) throw invalidArgument("it needs at least one value.");
      return new Field(KINDS.string, { ...readOptions(options, COMMON_OPTIONS), oneOf });
    }),
  of: (dtype: unknown, options?: unknown, ...surplus: unknown[]): Field<never, never> =>
    inVerb("field.of", () => {
      refuseSurplus(surplus, "field.of(dtype, options)");
      const checks = {
        ...ordered(VALUES.comparable),
        ...TEXT_OPTIONS,
        oneOf: check.arrayOf(check.anything),
      };
      return new Field(kindOf(polarsDtype(dtype, "the dtype")), readOptions(options, checks));
    }),
};

/** Reads one entry of a schema. A bare dtype checks nothing but the dtype. */
export function readField(name: string, given: unknown): Field {
  if (given instanceof Field) return given as Field;
  if (isPolarsDtype(given)) return new Field(kindOf(given), { nullable: true });
  const fix = typeof given === "function" ? " Call it, as in field.int()." : "";
  throw invalidArgument(
    `${show(name)} must be a field or a Polars dtype, not ${show(given)}.${fix}`,
  );
}
