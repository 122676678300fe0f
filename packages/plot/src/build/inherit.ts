import { frame } from "@tidyfloe/core";
import {
  invalidArgument,
  isArray,
  nodes,
  planOf,
  rootNames,
  show,
  unknownColumn,
  type Plan,
} from "@tidyfloe/core/extend";
import { flipName, isStyle, type Aesthetic } from "../aesthetics/aesthetic.js";
import type { Level } from "../aesthetics/level.js";
import { Mapping, interpret } from "../aesthetics/mapping.js";
import { STYLE_CHECKS, type Style } from "../aesthetics/style.js";
import type { Layer } from "../layers/layer.js";
import type { PlotState } from "../plot/state.js";
import { identity } from "../stats/count.js";

/** A layer's data and mappings, once it has taken what it lacks from the plot. */
export interface Inherited {
  readonly data: Plan;
  readonly mappings: ReadonlyMap<Aesthetic, Mapping>;
}

type Entry<Value> = readonly [Aesthetic, Value];

const entriesOf = <Value>(object: Readonly<Partial<Record<Aesthetic, Value>>>): Entry<Value>[] =>
  Object.entries(object) as Entry<Value>[];
const oneRow = (): Plan => planOf(frame({ row: [0] }));

/** The definition that says what a layer needs of its data. */
export function readerOf({ geom, stat }: Layer): Layer["geom"] | Layer["stat"] {
  return stat === identity ? geom : stat;
}

function columnAsConstant(name: string, column: string): Error {
  return invalidArgument(
    `${name} is set to the constant ${show(column)}, which is the name of a column. To map that column, write { aes: { ${name}: ${show(column)} } }.`,
  );
}

/** The styles that a layer sets, checked. */
export function constantStyles(layer: Layer, data: Plan | undefined): Partial<Style> {
  const styles = entriesOf(layer.constants).flatMap(([name, value]) => {
    if (!isStyle(name)) return [];
    try {
      return [[name, STYLE_CHECKS[name](value, name)] as const];
    } catch (error) {
      throw typeof value === "string" && data?.columns.has(value)
        ? columnAsConstant(name, value)
        : error;
    }
  });
  return Object.fromEntries(styles);
}

/** Catches the opposite slip: a constant such as `"red"` among the mappings. */
function assertMapped(name: Aesthetic, mapping: Mapping, data: Plan): void {
  const { node } = interpret(mapping, data.columns);
  if (!isStyle(name) || mapping.afterStat || node.kind !== "column" || data.columns.has(node.name))
    return;
  try {
    STYLE_CHECKS[name](node.name, name);
  } catch {
    return;
  }
  throw unknownColumn(
    node.name,
    data.columns.keys(),
    `. For a constant, write { ${name}: ${show(node.name)} } in a layer, outside aes`,
  );
}

/** Whether a layer is told all it needs in constants, and so has nothing to do with the rows of the plot. */
function isAnnotation(layer: Layer): boolean {
  const { required, implied = {} } = layer.geom;
  if (
    layer.stat !== identity ||
    layer.data ||
    Object.keys(layer.mappings).length > 0 ||
    required.length === 0
  )
    return false;
  return [false, true].some((flipped) =>
    required.every((name) => flipName(name, flipped) in layer.constants || name in implied),
  );
}

/** A row for each element of the constants that are arrays. */
function annotation(constants: readonly Entry<Level | readonly Level[]>[]): Inherited {
  const length = constants.map(([, value]): unknown => value).find(isArray)?.length ?? 1;
  const columns = constants.map(
    ([name, value]) =>
      [name, isArray(value) ? value : Array.from({ length }, () => value)] as const,
  );
  return {
    data: columns.length === 0 ? oneRow() : planOf(frame(Object.fromEntries(columns))),
    mappings: new Map(constants.map(([name]) => [name, new Mapping(nodes.exactColumn(name), "")])),
  };
}

function constantMapping(
  [name, value]: Entry<Level | readonly Level[]>,
  data: Plan | undefined,
): Entry<Mapping> {
  if (isArray(value))
    throw invalidArgument(
      `${name} can be an array only if all that the layer needs are constants. Put it in the data, and map it in aes.`,
    );
  if (typeof value === "string" && data?.columns.has(value)) throw columnAsConstant(name, value);
  return [name, new Mapping(nodes.literal(value), "")];
}

/** No records say nothing of their columns, so they have whichever are asked for. */
function withAnyColumn(data: Plan, mappings: readonly Mapping[]): Plan {
  if (data.columns.size > 0) return data;
  const names = mappings.flatMap((mapping) => rootNames(interpret(mapping, data.columns).node));
  return planOf(frame(Object.fromEntries(["row", ...names].map((name) => [name, []]))));
}

/** A layer's own data and mappings, over those of the plot. Constant places become mappings too. */
export function inherit(layer: Layer, plot: PlotState): Inherited {
  const data = layer.data ?? plot.data;
  const constants = entriesOf(layer.constants).filter(([name]) => !isStyle(name));
  if (isAnnotation(layer)) {
    const column = constants.find(
      ([name, value]) => name !== "label" && typeof value === "string" && data?.columns.has(value),
    );
    if (column) throw columnAsConstant(column[0], String(column[1]));
    return annotation(constants);
  }
  const inherits = layer.inheritAes === false ? [] : (layer.stat.inherits ?? layer.geom.inherits);
  const merged = new Map([
    ...entriesOf(plot.mappings).filter(([name]) => inherits?.includes(name) ?? true),
    ...entriesOf(layer.mappings),
  ]);
  const mappings = new Map([
    ...[...merged].flatMap(([name, mapping]) =>
      mapping && !(name in layer.constants) ? [[name, mapping] as const] : [],
    ),
    ...constants.map((constant) => constantMapping(constant, data)),
  ]);
  if (layer.geom.optional?.includes("mapId") && !mappings.has("mapId")) {
    if (layer.data ?? Object.values(layer.mappings).some(Boolean))
      throw invalidArgument(
        "it needs the aesthetic mapId to tie rows to features. Map it to the column that names them.",
      );
    // A backdrop for other layers, whose mappings are not its own.
    return { data: oneRow(), mappings: new Map() };
  }
  if (mappings.size === 0 && (!data || readerOf(layer).required.length === 0))
    return { data: oneRow(), mappings };
  if (!data)
    throw invalidArgument("it has no data. Give some to ggplot, or to the layer as { data }.");
  const columned = withAnyColumn(data, [
    ...mappings.values(),
    ...plot.facet.rows,
    ...plot.facet.cols,
  ]);
  for (const [name, mapping] of mappings) assertMapped(name, mapping, columned);
  return { data: columned, mappings };
}
