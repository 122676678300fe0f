import { caseWhen, col, ifElse, lit, n, rowNumber, type Expr } from "@tidyfloe/col";
import { agg, groupBy, query, select, withColumns, type LazyFrame } from "@tidyfloe/core";
import { fetchTable, lazyFrameOf, planOf, type Work } from "@tidyfloe/core/extend";
import { axisOf, flipName, isPassed, isStyle, type Aesthetic } from "../aesthetics/aesthetic.js";
import type { Level } from "../aesthetics/level.js";
import type { Extent } from "../numbers.js";
import { inZone } from "../scales/breaks/zones.js";
import type { PositionScale, Scales } from "../scales/definition.js";
import { defaultPositionScale } from "../scales/position.js";
import { identity } from "../stats/count.js";
import { recordsOf } from "../stats/groups.js";
import { heldFor } from "./remote-rows.js";
import type { Source } from "./source.js";
import { numbersOf, withOrder, type Variable } from "./variable.js";

/** Why rows cannot be drawn, if they cannot. */
export const Flaw = { none: 0, missing: 1, untransformable: 2, beyondLimits: 3 } as const;

/** The rows of a layer that agree in every discrete variable, and in their flaw. */
export interface Cell {
  readonly id: number;
  readonly count: number;
  readonly flaw: number;
  readonly levels: ReadonlyMap<Aesthetic, Level>;
  /** The value of each facet variable that the layer has. */
  readonly facets: readonly (Level | undefined)[];
  /** The extent of each continuous aesthetic that has a finite value. */
  readonly extents: ReadonlyMap<Aesthetic, Extent>;
}

/** What one pass over a layer's data finds. Panels, scales and groups are all worked out from its cells. */
export interface Survey {
  readonly source: Source;
  /** The mapped columns, with positions already transformed. */
  readonly data: LazyFrame;
  /** The columns of `data` that tell cells apart. */
  readonly keys: readonly string[];
  /** The other columns of `data`. */
  readonly measures: readonly Aesthetic[];
  /** The keys of each cell, and its id as `cell`. */
  readonly table: LazyFrame;
  readonly cells: readonly Cell[];
}

/** The scale that one of a layer's aesthetics lies on, if it is a position. */
export function scaleOf(
  aesthetic: Aesthetic,
  { flipped }: Source,
  scales: Scales,
): PositionScale | undefined {
  const axis = axisOf(flipName(aesthetic, flipped));
  return axis && (scales[axis] ?? defaultPositionScale(axis));
}

/** A continuous column on its scale, and the conditions under which a row of it has each flaw. */
function measured(
  raw: Expr,
  scale: PositionScale | undefined,
  computes: boolean,
): { values: Expr; flaws: [Expr, number][] } {
  const [low = null, high = null] = scale?.limits ?? [];
  // An infinite place is the edge of the panel, but no stat can use it.
  const usable = computes || !scale ? raw.isFinite() : raw.isNan().not();
  const flaws: [Expr | undefined, number][] = [
    [usable.fillNull(false).not(), Flaw.missing],
    [scale?.transform.refuses?.test(raw).and(raw.isFinite()), Flaw.untransformable],
    [low === null ? undefined : raw.lt(low).and(raw.isFinite()), Flaw.beyondLimits],
    [high === null ? undefined : raw.gt(high).and(raw.isFinite()), Flaw.beyondLimits],
  ];
  const possible = flaws.filter((flaw): flaw is [Expr, number] => flaw[0] !== undefined);
  const transformed = scale?.transform.refuses
    ? ifElse(raw.isFinite(), scale.transform.column(raw), raw)
    : (scale?.transform.column(raw) ?? raw);
  // A geom with gaps keeps its flawed rows, and must find no place in them.
  const values =
    computes || possible.length === 1
      ? transformed
      : ifElse(
          possible.map(([test]) => test).reduce((a, b) => a.or(b)),
          null,
          transformed,
        );
  return { values, flaws: possible };
}

function mappedColumns(
  source: Source,
  scales: Scales,
): { keys: Map<string, Expr>; measures: Map<Aesthetic, Expr> } {
  const computes = source.layer.stat !== identity;
  const keys = new Map<string, Expr>(
    source.facets.flatMap((variable, index) =>
      variable ? [[`facet ${index}`, variable.values]] : [],
    ),
  );
  const measures = new Map<Aesthetic, Expr>();
  const flaws: [Expr, number][] = [];
  for (const [aesthetic, variable] of source.variables) {
    if (isPassed(aesthetic) && !computes) {
      measures.set(aesthetic, variable.values);
      if (aesthetic === "label" || aesthetic === "mapId")
        flaws.push([variable.values.isNull(), Flaw.missing]);
    } else if (variable.kind === "discrete" || isPassed(aesthetic)) {
      keys.set(`level ${aesthetic}`, variable.values);
    } else {
      const column = measured(numbersOf(variable), scaleOf(aesthetic, source, scales), computes);
      const dispensable = isStyle(aesthetic) && (computes || aesthetic !== "size");
      measures.set(aesthetic, dispensable ? numbersOf(variable) : column.values);
      if (!dispensable) flaws.push(...column.flaws);
    }
  }
  keys.set(
    "flaw",
    flaws.length === 0 ? lit(Flaw.none) : caseWhen(...flaws, { otherwise: Flaw.none }),
  );
  return { keys, measures };
}

function* withOrders(source: Source): Work<Source> {
  const variables = new Map<Aesthetic, Variable>();
  for (const [name, variable] of source.variables) variables.set(name, yield* withOrder(variable));
  const facets: (Variable | undefined)[] = [];
  for (const variable of source.facets) facets.push(variable && (yield* withOrder(variable)));
  return { ...source, variables, facets };
}

/** Computes a layer's mapped columns, and groups them by every discrete one. */
export function* survey(given: Source, scales: Scales): Work<Survey> {
  const source = yield* withOrders(given);
  const columns = mappedColumns(source, scales);
  const [keys, measures] = [[...columns.keys.keys()], [...columns.measures.keys()]];
  const mapped = query.lazy(
    lazyFrameOf(source.data),
    withColumns(Object.fromEntries([...columns.keys, ...columns.measures])),
    select(keys, measures),
  );
  const data = lazyFrameOf(yield* heldFor(source.layer, planOf(mapped)));
  const numeric = measures.filter((name) => !isPassed(name));
  const ends = numeric.flatMap((name) => {
    // Where a stat computes, a place that is not finite is a flaw, and so is in another cell.
    const clean = source.layer.stat !== identity && !isStyle(name);
    const finite = clean ? col(name) : ifElse(col(name).isFinite(), col(name), null);
    return [finite.min().alias(`low ${name}`), finite.max().alias(`high ${name}`)];
  });
  const found = yield* fetchTable(
    planOf(query.lazy(data, groupBy(keys), agg({ count: n() }, ends))),
  );
  const table = query.lazy(lazyFrameOf(found), withColumns({ cell: rowNumber() }));
  const levelled = [...source.variables.keys()].filter((name) => keys.includes(`level ${name}`));
  const cells = recordsOf<Record<string, Level>>(table).map((record): Cell => ({
    id: Number(record.cell),
    count: Number(record.count),
    flaw: Number(record.flaw),
    levels: new Map(
      levelled.map((name) => [
        name,
        inZone(record[`level ${name}`] ?? null, source.variables.get(name)?.zone),
      ]),
    ),
    facets: source.facets.map((variable, index) =>
      inZone(record[`facet ${index}`], variable?.zone),
    ),
    extents: new Map(
      numeric
        .filter((name) => record[`low ${name}`] !== null)
        .map((name) => [name, [Number(record[`low ${name}`]), Number(record[`high ${name}`])]]),
    ),
  }));
  return { source, data, keys, measures, table, cells };
}
