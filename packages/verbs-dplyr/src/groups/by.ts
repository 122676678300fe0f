import type { Columns } from "@tidyfloe/core";
import {
  columnSet,
  dropColumns,
  flatten,
  inVerb,
  invalidArgument,
  isArray,
  isPlainObject,
  nodeOf,
  numberRows,
  pickColumns,
  regroup,
  show,
  showAll,
  type Build,
  type ExprNode,
  type Plan,
} from "@tidyfloe/core/extend";
import { fold, hasOrder, isHelperName } from "@tidyfloe/core/internal";
import { dplyrVerb } from "../callbacks.js";
import { exactly, withHelper } from "../helper-columns.js";
import { By } from "../types/by.js";

/**
 * Groups the rows for one verb alone, in order of appearance: dplyr's `.by`. It is an argument of `mutate`,
 * `transmute`, `summarise`, `reframe`, `where`, `filterOut`, `fill` and the `slice…` verbs.
 *
 * @example
 * summarise(cars, { mpg: col.mpg.mean() }, by("origin"));
 * where(cars, col.hp.eq(col.hp.max()), by("cyl"));
 */
export function by<const Picks extends readonly Columns[]>(...columns: Picks): By<Picks> {
  inVerb("by", () => columnSet(columns));
  return new By(columns);
}

const R_OPTIONS: Readonly<Record<string, (value: string) => string>> = {
  by: (keys) => `To group for this verb alone, pass by(${keys}).`,
  ".by": (keys) => `To group for this verb alone, pass by(${keys}).`,
  ".groups": () => "A summary is never grouped: leave it out.",
  ".keep": () => "To keep only the new columns, use transmute.",
  ".before": (place) => `Follow it with relocate(columns, { before: ${place} }).`,
  ".after": (place) => `Follow it with relocate(columns, { after: ${place} }).`,
};

/** dplyr's options, written as a last object, make columns of text here. */
export function warnOfOptions(verb: string, args: readonly unknown[]): void {
  const last = args.at(-1);
  const entries = isPlainObject(last) ? Object.entries(last) : [];
  const isOption = ([name, value]: [string, unknown]): boolean =>
    Object.hasOwn(R_OPTIONS, name) && flatten([value]).every((each) => typeof each === "string");
  if (!entries.every(isOption)) return;
  for (const [name, value] of entries)
    process.emitWarning(
      `${verb}: { ${name}: ${show(value)} } is no option, and makes a column called ${show(name)}. ${R_OPTIONS[name]?.(showAll(flatten([value])))} For such a column, wrap the value in lit().`,
      "TidyfloeWarning",
    );
}

function usesGroupId(arg: unknown): boolean {
  if (isArray(arg) || isPlainObject(arg)) return Object.values(arg).some(usesGroupId);
  const root = nodeOf(arg);
  return (
    root !== undefined &&
    fold<ExprNode, boolean>(
      root,
      (node) => node.args,
      (node, below) => below.includes(true) || (node.kind === "call" && node.name === "groupId"),
    )
  );
}

/** The same groups behind one more key, the number of each one's first row, so that sorting by the keys keeps them as they appear. */
function inOrderOfAppearance(plan: Plan): Plan {
  const [numbered, row] = numberRows(plan);
  const [marked, first] = withHelper(numbered, exactly(row).min());
  return regroup(dropColumns(marked, [row]), [first, ...plan.groups]);
}

/** How a verb works under `by`. */
interface ByOptions {
  /** It sorts its result by the keys. */
  readonly sorts?: boolean;
  /** What it does under `by`, if that differs. */
  readonly unsorted?: (plan: Plan, ...args: unknown[]) => Plan;
  /** The most arguments that it takes beside `by`. */
  readonly arity?: number;
  /** As in `planVerb`. */
  readonly reusable?: boolean;
}

/** Makes a verb that takes callbacks, and `by` among its arguments. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function groupingVerb<Calls>(
  name: string,
  build: (plan: Plan, ...args: unknown[]) => Plan,
  { sorts = false, unsorted = build, arity = Infinity, reusable = false }: ByOptions = {},
): Calls {
  const apply: Build = (plan, ...all) => {
    const [grouping, second] = all.filter((arg) => arg instanceof By);
    const args = all.filter((arg) => !(arg instanceof By));
    if (!grouping) return build(plan, ...args);
    if (second) throw invalidArgument('by comes once. Give it all the keys, as in by("a", "b").');
    if (plan.groups.length > 0)
      throw invalidArgument(
        `the frame is grouped by ${showAll(plan.groups)} already, so it takes no by. Call ungroup() first, or leave by out.`,
      );
    const grouped = regroup(plan, pickColumns(plan.columns, grouping.keys));
    const needsOrder =
      grouped.groups.length > 0 && (sorts || args.some(usesGroupId)) && hasOrder(plan);
    const input = needsOrder ? inOrderOfAppearance(grouped) : grouped;
    return dropColumns(regroup(unsorted(input, ...args), []), input.groups.filter(isHelperName));
  };
  return dplyrVerb(name, apply, { arity, reusable, isFree: (arg) => arg instanceof By });
}
