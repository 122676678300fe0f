import {
  check,
  inVerb,
  invalidArgument,
  isArray,
  nodeOf,
  readOptions,
  type Check,
  type Plan,
} from "@tidyfloe/core/extend";
import {
  AESTHETICS,
  flipName,
  isStyle,
  respell,
  type Aesthetic,
  type AxisName,
} from "../aesthetics/aesthetic.js";
import { checkLevel, type Level } from "../aesthetics/level.js";
import { Mapping, readAes, type Mappings } from "../aesthetics/mapping.js";
import { PlotPart } from "../plot/part.js";
import { readPosition } from "../positions/index.js";
import { IDENTITY, type Position } from "../positions/position.js";
import { readData } from "./data.js";
import type { GeomDefinition, StatDefinition } from "./definition.js";

/** A geom, a stat and a position, with all their options read. */
export interface Layer {
  readonly name: string;
  readonly geom: GeomDefinition;
  readonly stat: StatDefinition;
  readonly position: Position;
  readonly params: Readonly<Record<string, unknown>>;
  readonly mappings: Mappings;
  readonly constants: Readonly<Partial<Record<Aesthetic, Level | readonly Level[]>>>;
  readonly data?: Plan;
  readonly orientation?: AxisName;
  readonly inheritAes?: boolean;
  readonly showLegend?: boolean;
  readonly naRm?: boolean;
}

/** The aesthetics that a geom and a stat read between them, when they run along x. */
export function aestheticsOf({ geom, stat }: Pick<Layer, "geom" | "stat">): Aesthetic[] {
  const read = [geom, stat].flatMap(({ required, optional = [] }) => [...required, ...optional]);
  return AESTHETICS.filter(
    (name) => name === "group" || name === "tooltip" || name in geom.style || read.includes(name),
  );
}

/** Whether a layer can run along y. A stat that computes has the say. */
export function canFlip({ geom, stat }: Pick<Layer, "geom" | "stat">): boolean {
  return (stat.required.length > 0 ? stat.flips : geom.flips) ?? false;
}

/** Whether a layer of points or labels is stacked or dodged, and so must run the way that its bars do. */
export function followsBars({ geom, stat, position }: Layer): boolean {
  return stat.required.length === 0 && geom.follows === true && position.makesRoom;
}

function checkConstant(value: unknown, name: string): Level | Level[] {
  if (value instanceof Mapping || nodeOf(value))
    throw invalidArgument(
      `${name} takes a constant here. To map it to the data, write { aes: { ${name}: … } }.`,
    );
  return isArray(value) && !isStyle(name)
    ? check.arrayOf(checkLevel)(value, name)
    : checkLevel(value, name);
}

function checksFor<T>(names: readonly string[], each: Check<T>): Record<string, Check<T>> {
  return Object.fromEntries(names.map((name) => [name, each]));
}

function pick<T>(
  options: Readonly<Record<string, T>>,
  names: readonly string[],
): Record<string, T> {
  return Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name)));
}

function assertUsed(mappings: Mappings, aesthetics: readonly string[]): void {
  // Any style can tell groups apart, even one that the geom does not show.
  const unused = Object.keys(mappings).find((name) => !aesthetics.includes(name) && !isStyle(name));
  if (unused !== undefined)
    throw invalidArgument(`it has no aesthetic ${unused}.\nAesthetics: ${aesthetics.join(", ")}`);
}

/** Reads the options of a layer, as a part of a plot. */
export function readLayer(
  name: string,
  geom: GeomDefinition,
  stat: StatDefinition,
  given: unknown,
): PlotPart {
  return inVerb(name, () => {
    const flips = canFlip({ geom, stat });
    const own = aestheticsOf({ geom, stat });
    const aesthetics = [...new Set([...own, ...own.map((each) => flipName(each, flips))])];
    const paramChecks = { ...stat.params, ...geom.params };
    const options = readOptions(respell(given), {
      aes: readAes,
      data: readData,
      position: readPosition,
      ...paramChecks,
      ...checksFor(aesthetics, checkConstant),
      orientation: check.oneOf<AxisName>(
        ...(flips || geom.follows ? (["x", "y"] as const) : (["x"] as const)),
      ),
      inheritAes: check.boolean,
      showLegend: check.boolean,
      naRm: check.boolean,
    });
    const {
      aes: mappings = {},
      data,
      position,
      orientation,
      inheritAes,
      showLegend,
      naRm,
    } = options;
    assertUsed(mappings, aesthetics);
    const params = pick<unknown>(options, Object.keys(paramChecks));
    const layer: Layer = {
      name,
      geom,
      stat,
      params,
      mappings,
      data,
      orientation: orientation ?? stat.orientation?.(params),
      inheritAes,
      showLegend,
      naRm,
      position: position ?? geom.position?.(params) ?? IDENTITY,
      constants: pick<unknown>(options, aesthetics),
    };
    if (orientation === "y" && !flips && !followsBars(layer))
      throw invalidArgument(
        "it has an orientation only if it is stacked or dodged. Leave that out.",
      );
    return new PlotPart({ layer });
  });
}
