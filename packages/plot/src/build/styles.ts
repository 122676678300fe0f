import { TidyfloeError } from "@tidyfloe/core";
import { at, inVerb, show } from "@tidyfloe/core/extend";
import { STYLE_AESTHETICS, type StyleAesthetic } from "../aesthetics/aesthetic.js";
import { Levels, type Level } from "../aesthetics/level.js";
import { PLAIN, type Style, type StyleValue } from "../aesthetics/style.js";
import { extended, has, type Row } from "../layers/row.js";
import type { StyledRow } from "../layers/shape.js";
import { clamp, extentOf } from "../numbers.js";
import { checkLimits } from "../plot/checks.js";
import { continuousTicks, discreteTicks, type Stretch } from "../scales/breaks/ticks.js";
import type { StyleScale } from "../scales/definition.js";
import { DEFAULT_PALETTES, ORDERED } from "../scales/palettes.js";
import { TRANSFORMS, limited } from "../scales/transform.js";
import type { Build, BuiltLayer } from "./build.js";
import { counted } from "./limits.js";

/** A style scale once it has seen the rows of all layers. */
export interface TrainedStyle {
  readonly scale: StyleScale;
  readonly title: string;
  /** The layers that it applies to. */
  readonly layers: readonly BuiltLayer[];
  readonly styleOf: (value: unknown) => StyleValue;
  /** What a legend lists. */
  readonly keys: readonly { readonly label: string; readonly value: Level }[];
  /** Its levels, if it is discrete. */
  readonly levels?: Levels;
  /** Its extent, if it is continuous and has any value. */
  readonly stretch?: Stretch;
  /** The edges between its bins, in the scale's units, if it is cut into some. */
  readonly edges?: readonly number[];
}

type Trained = Pick<TrainedStyle, "styleOf" | "keys" | "levels" | "stretch" | "edges">;

const GREY = "#7f7f7f";
const MISSING: Style = {
  color: GREY,
  fill: GREY,
  alpha: 0.1,
  size: 0.5,
  linewidth: 0.2,
  shape: "circle open",
  linetype: "twodash",
};

function wrongKind(title: string, kind: string, fix: string): Error {
  return new TidyfloeError(
    "wrong-dtype",
    `${show(title)} is ${kind}, which this scale does not take. ${fix}`,
  );
}

function trainDiscrete(
  scale: StyleScale,
  values: readonly unknown[],
  order: readonly Level[],
  title: string,
  zone: string | undefined,
): Trained {
  if (!scale.discrete) throw wrongKind(title, "discrete", "Use a manual, Brewer or viridis scale.");
  const levels = (
    scale.limits ? new Levels(scale.limits) : Levels.sorted(values as Level[], order)
  ).inZone(zone);
  const named = new Levels(levels.values.filter((level) => level !== null));
  const styles = scale.discrete(named.values);
  const styleOf = (value: unknown): StyleValue =>
    styles[named.indexOf(value as Level) ?? -1] ?? scale.naValue ?? MISSING[scale.aesthetic];
  return {
    styleOf,
    levels,
    keys: discreteTicks(scale, levels).map(({ value, label }) => ({
      label,
      value: levels.values[value - 1] ?? null,
    })),
  };
}

function trainContinuous(
  scale: StyleScale,
  values: readonly unknown[],
  { time, zone, grouping }: Pick<Stretch, "time" | "zone" | "grouping">,
  title: string,
  warn: (message: string) => void,
): Trained {
  if (!scale.continuous) throw wrongKind(title, "continuous", "Wrap it in factor().");
  const { transform, aesthetic } = scale;
  const placeOf = (value: unknown): number => transform.forward(Number(value ?? NaN));
  const refused = values.filter(
    (value) => Number.isFinite(value) && Number.isNaN(placeOf(value)),
  ).length;
  if (refused > 0)
    warn(
      `${counted(refused, "value")} that a ${transform.name} scale cannot show will look missing. Filter them out, or use another transform.`,
    );
  const found = extentOf(values.map(placeOf));
  const range = limited(
    found ?? [0, 1],
    scale.limits && checkLimits(scale.limits, "limits"),
    transform,
  );
  const [low, high] = range;
  const styleAt = scale.continuous(range, transform);
  const stretch = {
    scale,
    range,
    time,
    zone,
    grouping,
    whole: !time && values.every(Number.isInteger),
  };
  const all = found ? continuousTicks(stretch, scale.steps ?? 5) : [];
  const ticks =
    scale.steps && low < high ? all.filter(({ value }) => value > low && value < high) : all;
  const edges = scale.steps ? ticks.map(({ value }) => value) : undefined;
  // A bin has the style of its middle, and is closed on the right.
  const binned = (place: number, inner: readonly number[]): number =>
    ((inner.findLast((edge) => edge < place) ?? low) +
      (inner.find((edge) => edge >= place) ?? high)) /
    2;
  const slack = (high - low) * 1e-12;
  return {
    styleOf(value) {
      const place = placeOf(value);
      if (!(place >= low - slack && place <= high + slack))
        return scale.naValue ?? MISSING[aesthetic];
      return styleAt(edges ? binned(place, edges) : clamp(place, range));
    },
    keys: ticks.map(({ value, label }) => ({
      label: label.replace("\n", " "),
      value: transform.inverse(clamp(value, range)),
    })),
    stretch: found && stretch,
    edges,
  };
}

/** The levels that a stat computed for an aesthetic, if another of its columns says in which order they come. */
function computedOrder(
  { source, computed }: BuiltLayer,
  aesthetic: StyleAesthetic,
): Level[] | undefined {
  const node = source.computed.get(aesthetic)?.node;
  const rank = node?.kind === "column" ? source.layer.stat.ranks?.[node.name] : undefined;
  if (rank === undefined) return undefined;
  const ranks = new Map(computed.map((row) => [row[aesthetic] as Level, Number(row[rank])]));
  return [...ranks].sort(([, a], [, b]) => a - b).map(([level]) => level);
}

function train(
  build: Build,
  aesthetic: StyleAesthetic,
  layers: readonly BuiltLayer[],
  grouping: boolean,
): TrainedStyle {
  const ranked = layers.flatMap((layer) => computedOrder(layer, aesthetic) ?? []);
  const isPaint = aesthetic === "color" || aesthetic === "fill";
  const scale = build.scales[aesthetic] ?? {
    ...(ranked.length > 0 && isPaint ? ORDERED : DEFAULT_PALETTES[aesthetic]),
    aesthetic,
    source: `the ${aesthetic} scale`,
    transform: TRANSFORMS.identity,
  };
  const uses = layers.map(({ source, computed }) => {
    const variable = source.variables.get(aesthetic);
    const numeric = computed.every((row) => typeof (row[aesthetic] ?? 0) === "number");
    return {
      ...variable,
      kind: variable?.kind ?? (numeric ? "continuous" : "discrete"),
      title: (source.computed.get(aesthetic) ?? variable)?.title ?? "",
    };
  });
  const { kind, title: column } = uses.find((use) => use.kind !== "empty") ?? at(uses, 0);
  // A geom may add rows that the stat did not give, as a map does for features with no data.
  const values = layers.flatMap(({ computed, panels }) =>
    [...computed, ...[...panels.values()].flatMap((rows) => rows.filter(({ id }) => id < 0))].map(
      (row) => row[aesthetic],
    ),
  );
  const zone = uses.find((use) => use.zone)?.zone;
  const trained = inVerb(scale.source, () => {
    const misfit = uses.find((use) => use.kind !== kind && use.kind !== "empty");
    if (misfit)
      throw new TidyfloeError(
        "wrong-dtype",
        `${show(column)} is ${kind} in one layer, but ${show(misfit.title)} is ${misfit.kind} in another. Wrap both in factor(), or neither.`,
      );
    if (kind === "empty") return { styleOf: () => scale.naValue ?? MISSING[aesthetic], keys: [] };
    return kind === "discrete"
      ? trainDiscrete(
          scale,
          values,
          [...ranked, ...uses.flatMap(({ order }) => order ?? [])],
          column,
          zone,
        )
      : trainContinuous(
          scale,
          values,
          { time: kind === "time", zone, grouping },
          column,
          build.warnings.about(scale.source),
        );
  });
  const guide = build.plot.guides[aesthetic];
  const [title] = [
    guide === "none" ? undefined : guide?.title,
    scale.name,
    build.plot.labels[aesthetic],
    column,
  ].filter((each) => each !== undefined);
  return { ...trained, scale, layers, title: title ?? "" };
}

/** The scales of the styles that some layer maps. With `grouping`, their labels group digits. */
export function trainStyles(
  build: Build,
  layers: readonly BuiltLayer[],
  grouping: boolean,
): TrainedStyle[] {
  return STYLE_AESTHETICS.flatMap((aesthetic) => {
    const using = layers.filter(
      ({ source, computed }) => aesthetic in source.layer.geom.style && has(computed[0], aesthetic),
    );
    return using.length > 0 ? [train(build, aesthetic, using, grouping)] : [];
  });
}

/** A layer's look before any mapping. */
export function baseStyle({ source }: BuiltLayer): Style {
  return { ...PLAIN, ...source.layer.geom.style, ...source.styles };
}

/** A function that gives a row of a layer its final styles. */
export function styler(
  layer: BuiltLayer,
  styles: readonly TrainedStyle[],
): (row: Row) => StyledRow {
  const base = baseStyle(layer);
  const mapped = styles.filter(({ layers }) => layers.includes(layer));
  return (row) => {
    const styled: Record<string, unknown> = extended(row, base);
    for (const { scale, styleOf } of mapped)
      styled[scale.aesthetic] = styleOf(row[scale.aesthetic]);
    return styled as StyledRow;
  };
}
