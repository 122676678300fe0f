import {
  check,
  didYouMean,
  inVerb,
  invalidArgument,
  readOptions,
  show,
} from "@tidyfloe/core/extend";
import { AESTHETICS } from "../aesthetics/aesthetic.js";
import { STYLE_CHECKS } from "../aesthetics/style.js";
import { GEOMS, type GeomName } from "../geoms/table.js";
import { assertTakes, taking } from "../plot/arguments.js";
import type { PlotPart } from "../plot/part.js";
import { GLYPHS } from "../render/legends/glyphs.js";
import { STATS, type StatName } from "../stats/table.js";
import type { GeomDefinition, StatDefinition } from "./definition.js";
import { readLayer } from "./layer.js";
import type { LayerOptions } from "./options.js";

/** Any function that `defineGeom` or `defineStat` gave. */
type AnyMaker = (options?: never) => PlotPart;

/** Makes a layer. With another stat or geom than its default, the compiler leaves the parameters to be checked at run time. */
export interface LayerMaker<Params, Swap> {
  (options?: LayerOptions & Partial<Params>): PlotPart;

  (options: LayerOptions & Swap & Readonly<Record<string, unknown>>): PlotPart;
}

/** A function such as `geom.point`. */
export type GeomMaker<Params> = LayerMaker<Params, { readonly stat: StatName | AnyMaker }>;
/** A function such as `stat.bin`. */
export type StatMaker<Params> = LayerMaker<Params, { readonly geom: GeomName | AnyMaker }>;

/** The definitions of one kind, by their names and by the functions made from them. */
class Catalogue<Definition> {
  readonly #makers = new WeakMap<object, Definition>();

  constructor(
    readonly kind: "geom" | "stat",
    readonly named: Readonly<Record<string, Definition>>,
  ) {}

  find(value: unknown): Definition {
    const found =
      typeof value === "function"
        ? this.#makers.get(value)
        : Object.entries(this.named).find(([name]) => name === value)?.[1];
    if (found) return found;
    const names = Object.keys(this.named);
    throw invalidArgument(
      `there is no ${this.kind} ${show(value)}.${didYouMean(String(value), names)} Give one of your own uncalled, or one of: ${names.join(", ")}`,
    );
  }

  register<Maker extends object>(maker: Maker, definition: Definition): Maker {
    this.#makers.set(maker, definition);
    return maker;
  }
}

const geoms = new Catalogue<GeomDefinition>("geom", GEOMS);
const stats = new Catalogue<StatDefinition>("stat", STATS);

/** The function for a geom, which draws `stat` unless it is given another. */
export function geomMaker<Own, OfStat>(
  name: string,
  geom: GeomDefinition<Own>,
  stat: StatDefinition<OfStat>,
): GeomMaker<Own & OfStat> {
  const maker = taking(name, ["options"], (options: unknown = {}): PlotPart =>
    inVerb(name, () => {
      const { stat: other, ...rest } = check.object(options, "the options");
      return readLayer(name, geom, other === undefined ? stat : stats.find(other), rest);
    }),
  );
  return geoms.register(maker, geom);
}

/** The function for a stat, which `geom` draws unless it is given another. */
export function statMaker<Own, OfGeom>(
  name: string,
  stat: StatDefinition<Own>,
  geom: GeomDefinition<OfGeom>,
): StatMaker<Own & OfGeom> {
  const maker = taking(name, ["options"], (options: unknown = {}): PlotPart =>
    inVerb(name, () => {
      const { geom: other, ...rest } = check.object(options, "the options");
      return readLayer(name, other === undefined ? geom : geoms.find(other), stat, rest);
    }),
  );
  return stats.register(maker, stat);
}

const checkAesthetics = check.arrayOf(check.oneOf(...AESTHETICS));
const SHARED = {
  name: check.string,
  required: checkAesthetics,
  optional: checkAesthetics,
  inherits: checkAesthetics,
  implied: check.object,
  flips: check.boolean,
  params: check.object,
};

function assertHas(definition: object, keys: readonly string[]): void {
  const missing = keys.find((key) => !(key in definition));
  if (missing !== undefined)
    throw invalidArgument(`the definition has no ${missing}. It needs ${keys.join(", ")}.`);
}

/**
 * Makes a geom of your own, which is called as the built-in ones are.
 *
 * @example
 * const spike = defineGeom({
 *   name: "spike",
 *   required: ["x", "y"],
 *   style: { color: "black", linewidth: 0.5 },
 *   key: "line",
 *   setup: (rows) => rows.map((row) => ({ ...row, xend: row.x, yend: 0 })),
 *   draw: (rows) => [{ kind: "segment", rows }],
 * });
 * ggplot(cars, { x: "wt", y: "mpg" }, spike({ color: "tomato" }));
 */
export function defineGeom<Params = object>(definition: GeomDefinition<Params>): GeomMaker<Params>;
export function defineGeom<Params>(...args: [GeomDefinition<Params>]): GeomMaker<Params> {
  assertTakes("defineGeom", ["definition"], args);
  const [definition] = args;
  return inVerb("defineGeom", () => {
    const read = readOptions(definition, {
      ...SHARED,
      style: (style) => readOptions(style, STYLE_CHECKS),
      key: check.oneOf(...Object.keys(GLYPHS)),
      gaps: check.boolean,
      position: check.function,
      setup: check.function,
      draw: check.function,
    });
    assertHas(read, ["name", "required", "style", "key", "draw"]);
    return geomMaker<Params, unknown>(
      definition.name,
      { ...definition, style: read.style ?? {} },
      STATS.identity,
    );
  });
}

/**
 * Makes a stat of your own, which is called as the built-in ones are. `geom` draws it by default.
 *
 * @example
 * const centroid = defineStat({
 *   name: "centroid",
 *   required: ["x", "y"],
 *   geom: "point",
 *   compute: ({ data }) => query(data, agg(col.x.mean(), col.y.mean())),
 * });
 * ggplot(cars, { x: "wt", y: "mpg", color: "factor(cyl)" }, geom.point(), centroid({ size: 5 }));
 */
export function defineStat<Params = object>(
  definition: StatDefinition<Params> & { readonly geom: GeomName | AnyMaker },
): StatMaker<Params>;
export function defineStat<Params>(
  ...args: [StatDefinition<Params> & { readonly geom: GeomName | AnyMaker }]
): StatMaker<Params> {
  assertTakes("defineStat", ["definition"], args);
  const [definition] = args;
  return inVerb("defineStat", () => {
    const read = readOptions(definition, {
      ...SHARED,
      continuous: checkAesthetics,
      maps: check.object,
      geom: check.anything,
      compute: check.function,
    });
    assertHas(read, ["name", "required", "geom", "compute"]);
    return statMaker<Params, unknown>(
      definition.name,
      { ...definition },
      geoms.find(definition.geom),
    );
  });
}
