import { at } from "@tidyfloe/core/extend";
import {
  axisOf,
  flipName,
  isPassed,
  isStyle,
  type Aesthetic,
  type AxisName,
} from "../aesthetics/aesthetic.js";
import { Levels, compareRanks, levelKey } from "../aesthetics/level.js";
import { panelFinder, type Panel, type Panels } from "../facets/panels.js";
import type { StatGroup } from "../layers/definition.js";
import { partition } from "../layers/row.js";
import { extentOf, total, type Extent } from "../numbers.js";
import type { Scales } from "../scales/definition.js";
import { identity } from "../stats/count.js";
import type { Domain } from "./domain.js";
import { counted } from "./limits.js";
import { Flaw, scaleOf, type Cell, type Survey } from "./survey.js";

/** What all layers share. */
export interface Stage {
  readonly panels: Panels;
  readonly domains: Readonly<Record<AxisName, Domain>>;
  readonly scales: Scales;
}

/** A cell in one of the panels that show it. */
export interface Slot {
  readonly cell: Cell;
  readonly panel: Panel;
  /** Where its discrete positions lie on that panel's scales. */
  readonly places: ReadonlyMap<Aesthetic, number>;
}

/** The rows that a stat takes together. */
export interface Group extends StatGroup {
  readonly slots: readonly Slot[];
  /** The columns that every row of its result gets, unless the stat gives them. */
  readonly constants: Readonly<Record<string, unknown>>;
  /** Its number in the sense of ggplot2: the same in every panel, and in the order of the levels. */
  readonly rank: number;
}

function slotsOf(survey: Survey, { panels, domains }: Stage): { slots: Slot[]; unlisted: number } {
  const { flipped, layer } = survey.source;
  const panelsOf = panelFinder(panels, survey);
  const keepsGaps = layer.stat === identity && layer.geom.gaps === true;
  const slots: Slot[] = [];
  let unlisted = 0;
  for (const cell of survey.cells.filter(({ flaw }) => keepsGaps || flaw === Flaw.none)) {
    const placed = panelsOf(cell).map((panel): Slot => {
      const places = [...cell.levels].flatMap(([aesthetic, level]) => {
        const axis = axisOf(flipName(aesthetic, flipped));
        return axis
          ? [[aesthetic, (domains[axis].levels(panel).indexOf(level) ?? NaN) + 1] as const]
          : [];
      });
      return { cell, panel, places: new Map(places) };
    });
    const listed = placed.filter(({ places }) => ![...places.values()].some(Number.isNaN));
    if (listed.length < placed.length && cell.flaw === Flaw.none) unlisted += cell.count;
    slots.push(...listed);
  }
  return { slots, unlisted };
}

function warnOfLosses({ source, cells }: Survey, scales: Scales, unlisted: number): void {
  const rowsWith = (flaw: number): number =>
    total(cells.filter((cell) => cell.flaw === flaw).map(({ count }) => count));
  const [missing, refused, beyond] = [
    rowsWith(Flaw.missing),
    rowsWith(Flaw.untransformable),
    rowsWith(Flaw.beyondLimits) + unlisted,
  ];
  if (missing > 0 && !source.layer.naRm)
    source.warn(
      `left out ${counted(missing, "row")} with missing values. Drop them first, or pass { naRm: true }.`,
    );
  if (refused > 0) {
    const bent = [...source.variables.keys()].flatMap((aesthetic) => {
      const scale = scaleOf(aesthetic, source, scales);
      return scale?.transform.refuses
        ? [`${scale.transform.refuses.description} on ${scale.source}`]
        : [];
    });
    source.warn(
      `left out ${counted(refused, "row")} with values that are ${[...new Set(bent)].join(" or ")}. Filter them out, or use another scale.`,
    );
  }
  if (beyond > 0 && !source.layer.naRm)
    source.warn(
      `left out ${counted(beyond, "row")} beyond the limits of a scale. To zoom and keep them, use coord.cartesian.`,
    );
}

/** A function from a slot to the ranks of its levels of some aesthetics. */
function ranker(
  { source, cells }: Survey,
  scales: Scales,
  aesthetics: readonly Aesthetic[],
): (slot: Slot) => number[] {
  const orders = aesthetics.map((name) => {
    const limits = isStyle(name) ? scales[name]?.limits : undefined;
    return Levels.sorted(
      cells.map((cell) => cell.levels.get(name) ?? null),
      limits ?? source.variables.get(name)?.order,
    );
  });
  return ({ cell }) =>
    aesthetics.map((name, index) => at(orders, index).indexOf(cell.levels.get(name) ?? null) ?? 0);
}

/** Items by their ranks, in the order of those. */
function ranked<T>(items: readonly T[], ranksOf: (item: T) => number[]): T[][] {
  const parts = partition(
    items.map((item) => ({ item, ranks: ranksOf(item) })),
    ({ ranks }) => ranks.join(),
  );
  return [...parts.values()]
    .sort((a, b) => compareRanks(at(a, 0).ranks, at(b, 0).ranks))
    .map((part) => part.map(({ item }) => item));
}

function extentIn(slots: readonly Slot[], aesthetic: Aesthetic): Extent | undefined {
  return extentOf(
    slots.flatMap(({ cell, places }) => places.get(aesthetic) ?? cell.extents.get(aesthetic) ?? []),
  );
}

function constantsOf(slots: readonly Slot[], { measures }: Survey): Record<string, unknown> {
  const { cell, places } = at(slots, 0);
  const levels = [...cell.levels].filter(
    ([name, level]) =>
      !places.has(name) &&
      slots.every((slot) => levelKey(slot.cell.levels.get(name) ?? null) === levelKey(level)),
  );
  const numbers = [
    ...places.keys(),
    ...measures.filter((name) => isStyle(name) || axisOf(name)),
  ].flatMap((name) => {
    const [low = NaN, high = NaN] = extentIn(slots, name) ?? [];
    return Object.is(low, high) ? [[name, low] as const] : [];
  });
  return Object.fromEntries<unknown>([...levels, ...numbers]);
}

/** Deals a layer's cells to panels and groups. Every discrete aesthetic tells groups apart, unless `group` is mapped. */
export function groupsOf(survey: Survey, stage: Stage): Group[] {
  const { source, keys } = survey;
  const { slots, unlisted } = slotsOf(survey, stage);
  warnOfLosses(survey, stage.scales, unlisted);
  const discrete = [...source.variables.keys()].filter((name) => keys.includes(`level ${name}`));
  const grouping = ranker(
    survey,
    stage.scales,
    discrete.includes("group") ? ["group"] : discrete.filter((name) => !isPassed(name)),
  );
  const looks = ranker(
    survey,
    stage.scales,
    // A stat takes each group whole. Rows that are drawn as they are keep their own looks.
    source.layer.stat === identity
      ? discrete.filter((name) => !axisOf(name))
      : discrete.filter((name) => name === "label"),
  );
  const parts = ranked(slots, grouping).flatMap((group, index) =>
    ranked(group, (slot) => [slot.panel.index, ...looks(slot)]).map((part) => ({
      part,
      rank: index + 1,
      panel: at(part, 0).panel,
    })),
  );
  return parts
    .sort((a, b) => a.panel.index - b.panel.index)
    .map(({ part, rank, panel }, group) => {
      const perAxis = (of: (axis: AxisName) => Extent): Record<AxisName, Extent> => ({
        x: of("x"),
        y: of("y"),
      });
      return {
        group,
        rank,
        panel: panel.index,
        slots: part,
        count: total(part.map(({ cell }) => cell.count)),
        extent: perAxis((axis) => extentIn(part, axis) ?? [0, 0]),
        scale: perAxis((axis) => stage.domains[flipName(axis, source.flipped)].extent(panel)),
        constants: constantsOf(part, survey),
      };
    });
}
