import { at, is, type Call, type Term } from "@tidyfloe/core/extend";
import { fold, isOver, type PrimitiveName } from "@tidyfloe/core/internal";
import { literalOf } from "../dialects/constants.js";
import { Cannot, needsCollect } from "../dialects/dialect.js";
import { orderBy, print, raw, sql, type Sql } from "../text/fragment.js";
import { convertSql } from "./casts.js";
import { CONDITIONS, amongConstants } from "./conditions.js";
import type { Scalar } from "./context.js";
import { LISTS } from "./lists.js";
import { MOVING } from "./moving-windows.js";
import { NUMBERS } from "./numbers.js";
import { PATTERNS } from "./patterns.js";
import {
  Unordered,
  asColumn,
  needsOrder,
  perRow,
  type OverRows,
  type Scope,
  type Values,
} from "./scope.js";
import { SUMMARIES } from "./summaries.js";
import { TEXTS } from "./texts.js";
import { TIMES } from "./times.js";
import { WINDOWS } from "./windows.js";

const SCALARS = { ...NUMBERS, ...CONDITIONS, ...TEXTS, ...PATTERNS, ...TIMES, ...LISTS };
const OVER_ROWS = { ...SUMMARIES, ...WINDOWS, ...MOVING };

/** The primitives that no dialect has. The compiler finds one that is neither here nor in a table. */
export const NOT_IN_SQL: Readonly<
  Record<Exclude<PrimitiveName, keyof typeof SCALARS | keyof typeof OVER_ROWS | "over">, "cannot">
> = {
  "str.jsonPathMatch": "cannot",
  "str.jsonDecode": "cannot",
  "list.diff": "cannot",
  "list.shift": "cannot",
  "list.eval": "cannot",
  struct: "cannot",
  "struct.field": "cannot",
  "struct.nth": "cannot",
  "struct.renameFields": "cannot",
  "struct.withFields": "cannot",
  "struct.jsonEncode": "cannot",
  "str.toTitleCase": "cannot",

  rollingSkew: "cannot",
  ewmMean: "cannot",
  ewmStd: "cannot",
  ewmVar: "cannot",
  explode: "cannot",
  gather: "cannot",
  extendConstant: "cannot",
  sample: "cannot",
};

/** Text that is equal for values that are filtered and ordered alike. */
export const signatureOf = ({ only, order }: Values): string =>
  `${only ? print(only) : ""}|${order ? print(orderBy(order)) : ""}`;

/** Next to a column, a whole number needs no type of its own. */
function bare(term: Term, value: Sql, others: readonly Sql[]): Sql {
  const isWhole =
    term.kind === "literal" && is.integer(term.dtype) && Number.isSafeInteger(term.value);
  return isWhole && others.some((other) => !other.constant) ? sql`${Number(term.value)}` : value;
}

const TAKES_BARE_NUMBERS = new Set("eq neq gt gtEq lt ltEq add sub mul".split(" "));

/** A function that goes row by row. If its operands are all filtered or ordered alike, so is its result. */
function rowByRow(
  term: Term,
  args: readonly Values[],
  scope: Scope,
  write: (operands: Sql[]) => Sql,
): Values {
  const varying = args.filter((_, place) =>
    ["rows", "resized"].includes(at(term.args, place).shape),
  );
  const [first] = varying;
  const isAlike =
    first &&
    (first.only ?? first.order) &&
    varying.every((each) => signatureOf(each) === signatureOf(first));
  if (isAlike) return { ...first, value: write(args.map(({ value }) => value)) };
  return { value: write(args.map((values) => asColumn(scope, values))) };
}

function lowerCall(call: Call, args: readonly Values[], scope: Scope): Values {
  const { dialect } = scope;
  // A call is made from the row of its name, with that row's parameters and number of arguments.
  const scalar = (SCALARS as Readonly<Record<string, unknown>>)[call.name] as Scalar | undefined;
  const overRows = (OVER_ROWS as Readonly<Record<string, unknown>>)[call.name] as
    OverRows | undefined;
  if (scalar) {
    return rowByRow(call, args, scope, (values) => {
      const operands = TAKES_BARE_NUMBERS.has(call.name)
        ? values.map((value, place) => bare(at(call.args, place), value, values))
        : values;
      return scalar(operands as [Sql, Sql, Sql], call.params, { dialect, call });
    });
  }
  if (!overRows) throw new Cannot();
  const result = overRows(args as [Values, Values], call.params, { dialect, call, scope });
  return "parts" in result ? { value: result } : result;
}

function lowerOperation(term: Term, args: readonly Values[], scope: Scope): Values {
  const { dialect } = scope;
  try {
    if (term.kind === "call") return lowerCall(term, args, scope);
    if (term.kind === "literal") return { value: literalOf(dialect, term.value, term.dtype) };
    if (term.kind !== "cast") throw new Cannot();
    const source = at(term.args, 0);
    if (source.kind === "literal" && is.float(term.dtype) && typeof source.value === "number")
      return { value: literalOf(dialect, source.value, term.dtype) };
    return rowByRow(term, args, scope, (values) =>
      convertSql(dialect, at(values, 0), source.dtype, term.dtype),
    );
  } catch (error) {
    const names = {
      column: "",
      literal: "a constant",
      cast: "a conversion",
      foreign: "one of Polars' own expressions",
    };
    const name =
      term.kind === "call"
        ? term.name
        : term.kind === "kernel"
          ? `the kernel ${term.kernel.name}`
          : names[term.kind];
    if (error instanceof Unordered)
      throw needsOrder(name === "shift" ? "lag or lead" : name, dialect);
    throw error instanceof Cannot
      ? needsCollect(dialect, error.message ? `${name} with ${error.message}` : name)
      : error;
  }
}

/** Writes the terms of one step over the columns of its input. Parts that they share stay shared. */
export class TermWriter {
  readonly #columns: ReadonlyMap<string, Sql>;
  readonly #scope: Scope;
  readonly #results = new Map<Term, Values>();
  #perRow: TermWriter | undefined;

  constructor(columns: ReadonlyMap<string, Sql>, scope: Scope) {
    this.#columns = columns;
    this.#scope = scope;
  }

  /** What a term gives. */
  values(root: Term): Values {
    const scope = this.#scope;
    const isApart = (term: Term): boolean =>
      isOver(term) ||
      (scope.grouped && term.kind === "call" && term.definition.kind === "aggregating");
    const combine = (term: Term, args: readonly Values[]): Values => {
      if (term.kind === "column") return { value: this.#columns.get(term.name) ?? raw("null") };
      if (isOver(term)) {
        const keys = [...scope.keys, ...term.args.slice(1).map((key) => this.column(key))];
        return {
          value: new TermWriter(this.#columns, { ...scope, keys, grouped: false }).column(
            at(term.args, 0),
          ),
        };
      }
      if (!isApart(term)) return lowerOperation(term, args, scope);
      // Inside an aggregation, another one is a window: each row needs its value.
      const inner = (this.#perRow ??= new TermWriter(this.#columns, perRow(scope)));
      return lowerOperation(
        term,
        term.args.map((arg) => inner.values(arg)),
        scope,
      );
    };
    return fold<Term, Values>(
      root,
      (term) => (isApart(term) ? [] : term.args),
      combine,
      this.#results,
    );
  }

  /** A term with a value for each row, or for each group. */
  column(term: Term): Sql {
    try {
      return asColumn(this.#scope, this.values(term));
    } catch (error) {
      if (error instanceof Unordered)
        throw needsOrder("putting values in other rows", this.#scope.dialect);
      throw error instanceof Cannot ? needsCollect(this.#scope.dialect, error.message) : error;
    }
  }

  /** The conditions that a filter must pass, in which null counts as false. So they stay plain, and can use an index. */
  conditions(term: Term): Sql[] {
    const found: Sql[] = [];
    const pending = [term];
    for (let part = pending.pop(); part; part = pending.pop()) {
      if (part.kind === "call" && part.name === "and") pending.push(...part.args.toReversed());
      else {
        const context =
          part.kind === "call" && part.name === "isIn"
            ? { dialect: this.#scope.dialect, call: part }
            : undefined;
        found.push(
          (context && amongConstants(this.column(at(part.args, 0)), context)) ?? this.column(part),
        );
      }
    }
    return found;
  }
}
