import { statSync } from "node:fs";
import {
  DTYPES,
  assertDistinct,
  at,
  extend,
  fetchTable,
  invalidArgument,
  keepColumns,
  literalTerm,
  show,
  stackRows,
  unknownColumn,
  type Output,
  type Plan,
} from "@tidyfloe/core/extend";
import { finishNow } from "@tidyfloe/core/internal";
import { filesAt } from "../files/location.js";
import { showPath } from "../files/problems.js";
import type { Scratch } from "../files/scratch.js";
import { opened, sourceAt, type Source } from "../files/source.js";
import { keysOf, valueTerm, type Key } from "../partitions/keys.js";
import { membersOf } from "../partitions/listing.js";
import { prunedScan } from "../partitions/pruned-scan.js";
import { sheetPlan } from "../workbook/sheet-plan.js";
import { castColumns, inReachOfAll } from "./casts.js";
import { columnarPlan } from "./columnar.js";
import { assertApplies, mentionedColumns, type Settings } from "./options.js";
import { mixedFormats, TextFiles } from "./text.js";

/** What is read: a local path, which may be a glob or a folder, or else bytes or a download. */
export type Input = string | Source;

/** A plan may have only so many nodes, so `read` runs this many files at a time. */
const FILES_A_RUN = 200;

export const nameOf = (input: Input): string =>
  typeof input === "string" ? showPath(input) : input.name;

/** The columns to keep, once those that the options name are known to be there. */
function wanted(columns: Iterable<string>, settings: Settings, name: string): string[] {
  const known = new Set(columns);
  const unknown = mentionedColumns(settings).find((column) => !known.has(column));
  if (unknown !== undefined) throw unknownColumn(unknown, known, ` in ${name}`);
  assertDistinct(settings.columns ?? [], "Name each of columns once.");
  return [
    ...new Set([
      ...(settings.columns ?? known),
      ...(settings.source === undefined ? [] : [settings.source]),
    ]),
  ];
}

function stacked(plans: readonly Plan[], isLazy: boolean): Plan {
  if (plans.length === 1) return at(plans, 0);
  if (isLazy || plans.length <= FILES_A_RUN) return stackRows(plans);
  const runs = Array.from({ length: Math.ceil(plans.length / FILES_A_RUN) }, (_, run) =>
    finishNow(fetchTable(stackRows(plans.slice(run * FILES_A_RUN, (run + 1) * FILES_A_RUN)))),
  );
  return stacked(runs, isLazy);
}

/** A file's plan with the columns that come from its path. A key that the file has itself is left as it is there. */
function withPath(
  plan: Plan,
  { name, origin }: Source,
  keys: readonly Output[],
  column: string | undefined,
): Plan {
  const added = keys.filter((key) => !plan.columns.has(key.name));
  if (column !== undefined) {
    if (plan.columns.has(column) || keys.some((key) => key.name === column))
      throw invalidArgument(
        `${name} has a column ${show(column)} already. Give the option source another name.`,
      );
    added.push({ name: column, term: literalTerm(origin, DTYPES.string) });
  }
  // A file with no columns has no rows to add to.
  return added.length > 0 && plan.columns.size > 0 ? extend(plan, added) : plan;
}

function planFiles(
  name: string,
  files: readonly Input[],
  keys: readonly Key[],
  settings: Settings,
  scratch: Scratch,
): Plan {
  const fromPath = [
    ...keys.map((key) => key.name),
    ...(settings.source === undefined ? [] : [settings.source]),
  ];
  const dtypes = settings.dtypes ?? new Map<string, never>();
  const needed =
    settings.columns && mentionedColumns(settings).filter((column) => !fromPath.includes(column));
  const texts = new TextFiles(name, settings, scratch);
  const others: Plan[] = [];
  const sources = files.map((file) => {
    const source = opened(typeof file === "string" ? sourceAt(file) : file, settings, scratch);
    const { format } = source;
    if (format === "parquet" || format === "arrow" || format === "xlsx") {
      assertApplies(settings, format, source.name);
      others.push(
        format === "xlsx"
          ? sheetPlan(source, settings)
          : castColumns(
              columnarPlan(source, format, scratch, needed?.length ? needed : undefined),
              dtypes,
              source.name,
            ),
      );
    } else texts.add(source);
    return source;
  });
  if (others.length > 0 && texts.columns.length > 0) throw mixedFormats(name);
  const isText = others.length === 0;
  const columns = wanted(
    [...(isText ? texts.columns : others.flatMap((plan) => [...plan.columns.keys()])), ...fromPath],
    settings,
    name,
  );
  const places = sources.flatMap(({ format }, place) =>
    isText || ["parquet", "arrow", "xlsx"].includes(format ?? "") ? [place] : [],
  );
  const plans = (
    isText ? texts.plans(texts.columns.filter((column) => columns.includes(column))) : others
  ).map((plan, position) => {
    const place = at(places, position);
    const values = keys.map((key) => ({ name: key.name, term: valueTerm(key, place) }));
    const whole = withPath(plan, at(sources, place), values, settings.source);
    const own = columns.filter((column) => whole.columns.has(column));
    return own.length > 0 ? keepColumns(whole, own) : whole;
  });
  const plan = stacked(isText ? plans : inReachOfAll(plans, name), scratch.isLasting);
  return castColumns(
    keepColumns(
      plan,
      columns.filter((column) => plan.columns.has(column)),
    ),
    dtypes,
    name,
  );
}

function planFolder(folder: string, settings: Settings, scratch: Scratch): Plan {
  const name = showPath(folder);
  const members = membersOf(folder, settings.format);
  const keys = keysOf(members, settings);
  const pruned =
    scratch.isLasting && settings.source === undefined
      ? prunedScan(folder, members, keys)
      : undefined;
  if (!pruned)
    return planFiles(
      name,
      members.map(({ path }) => path),
      keys,
      settings,
      scratch,
    );
  assertApplies(settings, "parquet", name);
  const columns = wanted(pruned.columns.keys(), settings, name);
  return castColumns(keepColumns(pruned, columns), settings.dtypes ?? new Map(), name);
}

/** A plan of all that an input stands for. */
export function planInput(input: Input, settings: Settings, scratch: Scratch): Plan {
  const files = typeof input === "string" ? filesAt(input) : [input];
  if (typeof input === "string" && files[0] === input && statSync(input).isDirectory())
    return planFolder(input, settings, scratch);
  return planFiles(nameOf(input), files, [], settings, scratch);
}
