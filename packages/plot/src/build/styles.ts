import { TidyfloeError } from "@tidyfloe/core";
import { at, inVerb, show } from "@tidyfloe/core/extend";
import { STYLE_AESTHETICS, type StyleAesthetic } from "../aesthetics/aesthetic.js";
import { Levels, type Level } from "../aesthetics/level.js";
import { PLAIN, type Style, type StyleValue } from "../aesthetics/style.js";
import { extended, has, type Row } from "../layers/row.js";
import type { StyledRow } from "../layers/shape.js";
import { evenly, extentOf } from "../numbers.js";
import { checkLimits } from "../plot/checks.js";
import { continuousTicks, discreteTicks, type Stretch, type Tick } from "../scales/breaks/ticks.js";
import type { StyleScale } from "../scales/definition.js";
import { DEFAULT_PALETTES } from "../scales/palettes.js";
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
  readonly keys: readonly { readonly label: string; readonly style: StyleValue }[];
  /** What a colour bar shows, for continuous colours. Its ticks go from 0 to 1. */
  readonly bar?: { readonly stops: readonly StyleValue[]; readonly ticks: readonly Tick[] };
}

type Trained = Pick<TrainedStyle, "styleOf" | "keys" | "bar">;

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
const BAR_STOPS = 21;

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
    keys: discreteTicks(scale, levels).map(({ value, label }) => ({
      label,
      style: styleOf(levels.values[value - 1]),
    })),
  };
}

function trainContinuous(
  scale: StyleScale,
  values: readonly unknown[],
  { time, zone }: Pick<Stretch, "time" | "zone">,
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
  const ticks = found
    ? continuousTicks(
        { scale, range, time, zone, whole: !time && values.every(Number.isInteger) },
        5,
      )
    : [];
  const barred = (aesthetic === "color" || aesthetic === "fill") && found && low < high;
  return {
    styleOf(value) {
      const place = placeOf(value);
      return place >= low && place <= high ? styleAt(place) : (scale.naValue ?? MISSING[aesthetic]);
    },
    keys: ticks.map(({ value, label }) => ({
      label: label.replace("\n", " "),
      style: styleAt(Math.min(high, Math.max(low, value))),
    })),
    bar: barred
      ? {
          stops: evenly(range, BAR_STOPS).map(styleAt),
          ticks: ticks.map(({ value, label }) => ({
            label: label.replace("\n", " "),
            value: (value - low) / (high - low),
          })),
        }
      : undefined,
  };
}

function train(
  build: Build,
  aesthetic: StyleAesthetic,
  layers: readonly BuiltLayer[],
): TrainedStyle {
  const scale = build.scales[aesthetic] ?? {
    ...DEFAULT_PALETTES[aesthetic],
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
  const values = layers.flatMap(({ computed }) => computed.map((row) => row[aesthetic]));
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
          uses.flatMap(({ order }) => order ?? []),
          column,
          zone,
        )
      : trainContinuous(
          scale,
          values,
          { time: kind === "time", zone },
          column,
          build.warnings.about(scale.source),
        );
  });
  const [title] = [scale.name, build.plot.labels[aesthetic], column].filter(
    (each) => each !== undefined,
  );
  return { ...trained, scale, layers, title: title ?? "" };
}

/** The scales of the styles that some layer maps. */
export function trainStyles(build: Build, layers: readonly BuiltLayer[]): TrainedStyle[] {
  return STYLE_AESTHETICS.flatMap((aesthetic) => {
    const using = layers.filter(
      ({ source, computed }) => aesthetic in source.layer.geom.style && has(computed[0], aesthetic),
    );
    return using.length > 0 ? [train(build, aesthetic, using)] : [];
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
