import { lit } from "@tidyfloe/col";
import { TidyfloeError, type AnyRow, type Frame, type RowOf, type Verb } from "@tidyfloe/core";
import {
  asking,
  check,
  convert,
  extend,
  fetchRecords,
  formatDtype,
  helperName,
  invalidArgument,
  joinPlans,
  keepColumns,
  outputsOf,
  pickColumns,
  planOf,
  planVerb,
  readOptions,
  regroup,
  renameColumns,
  show,
  sliceRows,
  stackRows,
  termOf,
  unknownColumn,
  type JoinKind,
  type Like,
  type Plan,
  type Term,
  type Work,
} from "@tidyfloe/core/extend";
import { commonDtype, fetchRepeat, hold, op } from "@tidyfloe/core/internal";
import { resolve } from "../callbacks.js";
import { withHelper } from "../helper-columns.js";
import type { ColumnArg } from "../types/arguments.js";
import type { Grouped, Keys } from "../types/row.js";

/** A row in which the right side's values may stand, and `Absent` in the columns that it lacks. */
type Edited<Row, Other, Absent> = Grouped<
  { [K in keyof Row]: Row[K] | (K extends keyof Other ? Other[K] : Absent) },
  Keys<Row>
>;

/** A verb that changes a frame's rows by those of another. `keys` are by default the right side's first column. */
export interface EditsRows<Options, Absent = never> {
  <F extends Frame, R extends Frame>(
    left: F,
    right: R,
    keys?: ColumnArg<RowOf<R>>,
    options?: Options,
  ): Like<F, Edited<RowOf<F>, RowOf<R>, Absent>>;
  <R extends Frame, Row = AnyRow>(
    right: R,
    keys?: ColumnArg<RowOf<R>>,
    options?: Options,
  ): Verb<Row, NoInfer<Edited<unknown extends Row ? AnyRow : Row, RowOf<R>, Absent>>>;
}

/** What becomes of a right row whose keys the left lacks. By default it is an error. */
export interface UnmatchedOptions {
  readonly unmatched?: "error" | "ignore";
}

/** The two sides of an edit. As in dplyr, a null key matches a null key. */
class Edit {
  constructor(
    readonly left: Plan,
    readonly right: Plan,
    readonly keys: readonly string[],
  ) {}

  join(left: Plan, right: Plan, how: JoinKind): Plan {
    return joinPlans(left, right, how, { left: this.keys, right: this.keys, nullsEqual: true });
  }

  /** The right rows whose keys the left has, or lacks. */
  rightRows(how: "semi" | "anti"): Plan {
    return this.join(this.right, this.left, how);
  }

  /** Fails if there is any such right row, and names the first. */
  *refuse(how: "semi" | "anti", fix: string): Work<void> {
    const [row] = yield* fetchRecords(
      sliceRows(keepColumns(this.rightRows(how), this.keys), "start", 1),
    );
    if (!row) return;
    const key = this.keys.map((name) => `${name} = ${show(row[name])}`).join(", ");
    throw how === "semi"
      ? new TidyfloeError("duplicate-keys", `the left side has a row with ${key} already. ${fix}`)
      : new TidyfloeError("invalid-data", `the left side has no row with ${key}. ${fix}`);
  }

  /** The left side with the right's values in its matching rows, or with `onlyNulls` in their gaps. */
  *updated(onlyNulls: boolean): Work<Plan> {
    const repeat = yield* fetchRepeat(this.right, this.keys);
    if (repeat)
      throw new TidyfloeError(
        "duplicate-keys",
        `the right keys must be unique, but ${repeat.rows} rows have ${repeat.key}. Keep one of them, as with distinct.`,
      );
    const values = [...this.right.columns.keys()].filter((name) => !this.keys.includes(name));
    const apart = new Map(values.map((name) => [name, helperName()]));
    const [marked, found] = withHelper(renameColumns(this.right, apart), lit(true));
    const joined = this.join(this.left, marked, "left");
    const outputs = [...apart].map(([name, helper]) => {
      const old = termOf(joined, name);
      const fresh = inDtypeOf(old, termOf(joined, helper), name);
      return {
        name,
        term: onlyNulls ? op.fillNull(old, fresh) : op.when(termOf(joined, found), fresh, old),
      };
    });
    return keepColumns(extend(joined, outputs), this.left.columns.keys());
  }

  /** Some rows, and after them the right rows whose keys are new. */
  withNewRows(rows: Plan): Plan {
    const added = this.rightRows("anti");
    const outputs = outputsOf(added).map(({ name, term }) => ({
      name,
      term: inDtypeOf(termOf(rows, name), term, name),
    }));
    return stackRows([rows, extend(added, outputs)]);
  }
}

/** New values for a column. Text must be among a factor's levels, which it would otherwise undo. */
function inDtypeOf(old: Term, fresh: Term, name: string): Term {
  if (!commonDtype(old.dtype, fresh.dtype))
    throw new TidyfloeError(
      "wrong-dtype",
      `${show(name)} is ${formatDtype(old.dtype)} on the left and ${formatDtype(fresh.dtype)} on the right. Convert one of them with cast.`,
    );
  return old.dtype.kind === "Enum" && fresh.dtype.kind === "String"
    ? convert(fresh, old.dtype)
    : fresh;
}

function editing<Options, Absent = never>(
  verb: string,
  option: string | undefined,
  apply: (edit: Edit, ignores: boolean) => Work<Plan>,
): EditsRows<Options, Absent> {
  const build = asking(function* (plan, other, given, options) {
    const right = regroup(planOf(other, "the right side"), []);
    const settings = readOptions(
      options,
      option ? { [option]: check.oneOf("error", "ignore") } : {},
    );
    const keys =
      given === undefined
        ? [...right.columns.keys()].slice(0, 1)
        : pickColumns(right.columns, resolve(given, right.columns));
    if (keys.length === 0) throw invalidArgument("it needs at least one key.");
    const stray = (verb === "rowsDelete" ? keys : [...right.columns.keys()]).find(
      (name) => !plan.columns.has(name),
    );
    if (stray !== undefined) throw unknownColumn(stray, plan.columns.keys(), " on the left");
    const edit = new Edit(yield* hold(regroup(plan, [])), yield* hold(right), keys);
    return regroup(yield* apply(edit, Object.values(settings).includes("ignore")), plan.groups);
  });
  return planVerb(verb, build, { frames: 2, arity: option ? 3 : 2 });
}

const UNMATCHED = 'To pass over such rows, add { unmatched: "ignore" }';

const updating = (onlyNulls: boolean) =>
  function* (edit: Edit, ignores: boolean): Work<Plan> {
    if (!ignores) yield* edit.refuse("anti", `${UNMATCHED}; to add them, use rowsUpsert.`);
    return yield* edit.updated(onlyNulls);
  };

/**
 * Adds the right rows at the end. Keys that the left has already are an error, unless `conflict` is `"ignore"`.
 *
 * @example
 * rowsInsert(frame({ id: [1], stock: [10] }), frame({ id: [2], stock: [5] }), "id");
 */
export const rowsInsert = editing<{ readonly conflict?: "error" | "ignore" }, null>(
  "rowsInsert",
  "conflict",
  function* (edit, ignores) {
    if (!ignores)
      yield* edit.refuse(
        "semi",
        'To pass over such rows, add { conflict: "ignore" }; to replace them, use rowsUpsert.',
      );
    return edit.withNewRows(edit.left);
  },
);

/**
 * Puts the right side's values, nulls too, in the rows with the same keys. The right keys must be unique.
 *
 * @example
 * rowsUpdate(frame({ id: [1, 2], stock: [10, 20] }), frame({ id: [2], stock: [5] }), "id");
 */
export const rowsUpdate = editing<UnmatchedOptions>("rowsUpdate", "unmatched", updating(false));

/**
 * As `rowsUpdate`, but only in place of nulls.
 *
 * @example
 * rowsPatch(frame({ id: [1, 2], stock: [10, null] }), frame({ id: [1, 2], stock: [0, 5] }), "id");
 */
export const rowsPatch = editing<UnmatchedOptions>("rowsPatch", "unmatched", updating(true));

/**
 * Updates the rows whose keys the right side has, and adds its other rows at the end.
 *
 * @example
 * rowsUpsert(frame({ id: [1, 2], stock: [10, 20] }), frame({ id: [2, 3], stock: [5, 30] }), "id");
 */
export const rowsUpsert = editing<never, null>("rowsUpsert", undefined, function* (edit) {
  return edit.withNewRows(yield* edit.updated(false));
});

/**
 * Removes the rows whose keys the right side has.
 *
 * @example
 * rowsDelete(frame({ id: [1, 2], stock: [10, 20] }), frame({ id: [2] }), "id");
 */
export const rowsDelete = editing<UnmatchedOptions>(
  "rowsDelete",
  "unmatched",
  function* (edit, ignores) {
    if (!ignores) yield* edit.refuse("anti", `${UNMATCHED}.`);
    return edit.join(edit.left, edit.right, "anti");
  },
);
