import type { AnyRow, DataFrame, Expression, Frame, RowOf } from "@tidyfloe/core";
import {
  inVerb,
  invalidArgument,
  planOf,
  show,
  type Like,
  type PolarsExpr,
} from "@tidyfloe/core/extend";
import { finishNow, refuseSurplus } from "@tidyfloe/core/internal";
import { frameLike } from "./check/conform.js";
import { examine, runTests } from "./check/examine.js";
import { splitRows } from "./check/split.js";
import { EMPTY, extended, fieldNames, narrowed, type Definition } from "./definition.js";
import type { SchemaIssue } from "./report/issue.js";
import { standardOf, type Standard } from "./standard/standard.js";
import type { Declarations, Flat, Overlaid, RowFor } from "./types.js";

/** What a schema says beyond its fields. */
export interface SchemaOptions<Name extends string = string> {
  /** The frame may have no other columns. */
  readonly strict?: boolean;
  /** Casts a column of another dtype first. A value that would change fails the rule `coerce`. */
  readonly coerce?: boolean;
  /** Columns that together are unique, and never null. */
  readonly primaryKey?: readonly Name[];
  /** Conditions on whole rows, by name. A row for which one is null passes. */
  readonly rules?: Readonly<Record<string, Expression | PolarsExpr>>;
}

/** The type of one row of a schema, as in `Infer<typeof Order>`. */
export type Infer<S extends Schema<unknown>> = NonNullable<S["~row"]>;

const definitions = new WeakMap<object, Definition>();

/** What a schema says. Anything else is an error. */
export function definitionOf(given: unknown): Definition {
  const definition = typeof given === "object" && given !== null && definitions.get(given);
  if (definition) return definition;
  throw invalidArgument(`expected a schema, not ${show(given)}. Make one with schema().`);
}

/** What a frame must hold. It never changes: `extend`, `pick` and `omit` give a new one. */
export class Schema<out Row = AnyRow> {
  /** Carries the row type. It never exists at run time. */
  declare readonly "~row"?: Row;
  /** Standard Schema v1, over a frame or records. */
  readonly "~standard": Standard<DataFrame<Row> | Row[]>;

  constructor(definition: Definition) {
    definitions.set(this, definition);
    this["~standard"] = standardOf(definition);
    Object.freeze(this);
  }

  /** Every way in which a frame does not fit. A lazy frame is run, if there are values to check. */
  check(frame: Frame): { ok: boolean; issues: SchemaIssue[] };
  check(frame: Frame, ...surplus: unknown[]): { ok: boolean; issues: SchemaIssue[] } {
    return inVerb("check", () => {
      refuseSurplus(surplus, "check(frame)");
      const [issues] = finishNow(runTests(examine(planOf(frame), definitionOf(this)), []));
      return { ok: issues.length === 0, issues };
    });
  }

  /**
   * Parts the rows that fit from those that do not, which keep their values as they came and gain
   * `_failed`: a list of `"column.rule"` and of the names of rules. An issue of structure is thrown.
   */
  split<F extends Frame>(
    frame: F,
  ): {
    valid: Like<F, Overlaid<RowOf<F>, Row>>;
    invalid: Like<F, Flat<RowOf<F> & { _failed: string[] }>>;
  };
  split(frame: Frame, ...surplus: unknown[]): { valid: Frame; invalid: Frame } {
    return inVerb("split", () => {
      refuseSurplus(surplus, "split(frame)");
      const [valid, invalid] = splitRows(planOf(frame), definitionOf(this));
      return { valid: frameLike(frame, valid), invalid: frameLike(frame, invalid) };
    });
  }

  /** A schema with fields added or replaced. Rules are added too, and other options replaced. */
  extend<Declared extends Declarations>(
    fields: Declared,
    options?: SchemaOptions,
  ): Schema<Overlaid<Row, RowFor<Declared>>>;
  extend(fields: unknown, options?: unknown, ...surplus: unknown[]): Schema<unknown> {
    return inVerb("extend", () => {
      refuseSurplus(surplus, "extend(fields, options)");
      return new Schema(extended(definitionOf(this), fields, options));
    });
  }

  /** A schema with only these fields. A rule or a primary key that mentions another is left out. */
  pick<Name extends keyof Row & string>(...names: Name[]): Schema<Flat<Pick<Row, Name>>> {
    return inVerb("pick", () => {
      const picked = fieldNames(definitionOf(this), names, "the names");
      return new Schema(narrowed(definitionOf(this), (name) => picked.has(name)));
    });
  }

  /** A schema without these fields, nor any rule or primary key that mentions one. */
  omit<Name extends keyof Row & string>(...names: Name[]): Schema<Flat<Omit<Row, Name>>> {
    return inVerb("omit", () => {
      const omitted = fieldNames(definitionOf(this), names, "the names");
      return new Schema(narrowed(definitionOf(this), (name) => !omitted.has(name)));
    });
  }
}

/**
 * Declares what a frame must hold: a field or a bare dtype for each column, and rules across them.
 *
 * @example
 * const Car = schema(
 *   { name: field.string(), hp: field.int({ min: 50, nullable: true }) },
 *   { rules: { sane: col.hp.lt(col.wt) } },
 * );
 * Car.check(cars);
 */
export function schema<Declared extends Declarations>(
  fields: Declared,
  options?: SchemaOptions<NoInfer<keyof Declared & string>>,
): Schema<RowFor<Declared>>;
export function schema(fields: unknown, options?: unknown, ...surplus: unknown[]): Schema<unknown> {
  return inVerb("schema", () => {
    refuseSurplus(surplus, "schema(fields, options)");
    return new Schema(extended(EMPTY, fields, options));
  });
}
