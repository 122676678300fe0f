import { col } from "@tidyfloe/col";
import { exprOf } from "@tidyfloe/col/extend";
import {
  frame,
  join,
  pl,
  query,
  select,
  toColumns,
  withColumns,
  type LazyFrame,
} from "@tidyfloe/core";
import {
  inAnyOrder,
  invalidArgument,
  isArray,
  isFrame,
  joinPlans,
  lazyFrameOf,
  planOf,
  regroup,
  rootNames,
  show,
  unknownColumn,
  type Work,
} from "@tidyfloe/core/extend";
import { axisOf, flipName, isPassed, isStyle, type AxisName } from "../aesthetics/aesthetic.js";
import type { Mapping } from "../aesthetics/mapping.js";
import type { StatAxis, StatInput } from "../layers/definition.js";
import type { Row } from "../layers/row.js";
import { inZone } from "../scales/breaks/zones.js";
import { identity } from "../stats/count.js";
import { countingOf } from "../stats/counting.js";
import { recordsOf } from "../stats/groups.js";
import type { Group, Stage } from "./groups.js";
import { assertDrawable, counted } from "./limits.js";
import type { Source } from "./source.js";
import { scaleOf, type Survey } from "./survey.js";

type Draft = Record<string, unknown>;

/** A layer's usable rows, each with its group and its discrete places. A row that many panels show comes once for each. */
function rowsOf(
  { data, table, keys, measures, cells }: Survey,
  groups: readonly Group[],
): LazyFrame {
  const slots = groups.flatMap(({ group, slots: own }) =>
    own.map(({ cell, places }) => ({ cell: cell.id, group, ...Object.fromEntries(places) })),
  );
  const [first = { cell: 0 }] = slots;
  const added = Object.keys(first).filter((name) => name !== "cell");
  const floats = withColumns(
    added.filter((name) => name !== "group").map((name) => col(name).cast(pl.Float64)),
  );
  if (slots.length === 1 && cells.length === 1)
    return query.lazy(data, withColumns(first), floats, select(added, measures));
  const lookup = query(
    frame(slots),
    floats,
    join(query.lazy(table, select("cell", keys)), { on: "cell" }),
    select(keys, added),
  );
  const matching = { left: keys, right: keys, nullsEqual: true };
  const placed = joinPlans(planOf(data), planOf(lookup), "inner", matching);
  return query.lazy(lazyFrameOf(placed), select(added, measures));
}

/** The position scales as a layer's stat, geom and position see them. */
export function axesOf({ flipped }: Source, { domains }: Stage): Record<AxisName, StatAxis> {
  const axisFor = (axis: AxisName): StatAxis => {
    const { type, scale } = domains[flipName(axis, flipped)];
    return { ...scale.transform, discrete: type === "discrete" };
  };
  return { x: axisFor("x"), y: axisFor("y") };
}

function* compute(survey: Survey, groups: readonly Group[], stage: Stage): Work<readonly object[]> {
  const { layer, warn, variables } = survey.source;
  const rows = rowsOf(survey, groups);
  if (layer.stat === identity) return recordsOf(rows);
  const input: StatInput<object> = {
    data: lazyFrameOf(regroup(inAnyOrder(planOf(rows)), ["group"])),
    groups,
    warn,
    params: layer.params,
    axes: axesOf(survey.source, stage),
    has: (aesthetic) => variables.has(aesthetic),
  };
  const counting = countingOf(layer.stat);
  const result: unknown = counting ? yield* counting(input) : layer.stat.compute(input);
  // A stat's own query promises no order, and a plot must look the same every time.
  if (isFrame(result))
    return recordsOf<Draft>(result).sort((a, b) => Number(a.group) - Number(b.group));
  if (!isArray(result))
    throw invalidArgument(`its stat must give a frame or records, not ${show(result)}.`);
  assertDrawable(result.length);
  return result as object[];
}

function evaluate({ node }: Mapping, rows: readonly Draft[]): readonly unknown[] {
  const [first = {}] = rows;
  const names = rootNames(node);
  const unknown = names.find((name) => !(name in first));
  if (unknown !== undefined)
    throw unknownColumn(unknown, Object.keys(first), " in the result of its stat");
  if (node.kind === "column") return rows.map((row) => row[node.name]);
  const columns = Object.fromEntries(
    ["group", ...names].map((name) => [name, rows.map((row) => row[name])]),
  );
  return toColumns(query.lazy(frame(columns), withColumns({ value: exprOf(node) }))).value ?? [];
}

/** Fills in the aesthetics that come from the stat's result. Places go through their scale's transform now. */
function mapComputed({ source }: Survey, rows: readonly Draft[], stage: Stage): void {
  const columns = Array.from(
    source.computed,
    ([aesthetic, mapping]) => [aesthetic, evaluate(mapping, rows)] as const,
  );
  for (const [aesthetic, values] of columns) {
    const scale = scaleOf(aesthetic, source, stage.scales);
    const place = (value: unknown): number => scale?.transform.forward(Number(value ?? NaN)) ?? NaN;
    rows.forEach((row, index) => (row[aesthetic] = scale ? place(values[index]) : values[index]));
    // An empty bin has no bar on any scale.
    const refused = scale?.transform.refuses
      ? values.filter((value) => Number(value) < 0).length
      : 0;
    if (refused > 0)
      source.warn(
        `left out ${counted(refused, "negative value")} that ${scale?.source ?? ""} cannot show. Use another scale.`,
      );
  }
}

function assertComplete({ source }: Survey, rows: readonly Draft[]): void {
  const lacks = (name: string): boolean => rows.some((row) => row[name] === undefined);
  const missing = source.layer.geom.required
    .filter(lacks)
    .map((name) => flipName(name, source.flipped));
  if (missing.length > 0)
    throw invalidArgument(
      `the geom ${source.layer.geom.name} needs ${missing.join(" and ")}, which the stat ${source.layer.stat.name} does not give. Map that with afterStat, or choose another geom.`,
    );
  for (const [name, { title, kind }] of source.variables) {
    if (!(isStyle(name) || name === "tooltip") || !lacks(name)) continue;
    const fix =
      kind === "discrete"
        ? `Map group to it too, or undo it with { aes: { ${name}: null } }.`
        : "Wrap it in factor() to make groups of it.";
    source.warn(`${name} is not shown, because ${show(title)} varies within a group. ${fix}`);
    for (const row of rows) row[name] = undefined;
  }
}

/** Runs a layer's stat, and gives its result as rows with all their aesthetics. */
export function* runStat(survey: Survey, groups: readonly Group[], stage: Stage): Work<Row[]> {
  const records =
    groups.length === 0 ? [] : ((yield* compute(survey, groups, stage)) as readonly Draft[]);
  const places = Object.keys(records[0] ?? {}).filter(axisOf);
  const zoned = [...survey.source.variables].filter(([name, { zone }]) => zone && isPassed(name));
  const rows = records.map((record, id) => {
    const group = groups[Number(record.group)];
    if (!group)
      throw invalidArgument(
        'its stat must keep the column "group", which says where each row of the result belongs.',
      );

    const row: Draft = { id, ...group.constants, ...record, group: group.rank, panel: group.panel };
    for (const name of places) row[name] = Number(row[name] ?? NaN);
    for (const [name, { zone }] of zoned) row[name] = inZone(row[name], zone);
    return row;
  });
  if (rows.length > 0) mapComputed(survey, rows, stage);
  assertComplete(survey, rows);
  return rows as Row[];
}
