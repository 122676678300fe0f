import { check, inVerb, readOptions } from "@tidyfloe/core/extend";
import { STYLE_AESTHETICS, respell, type StyleAesthetic } from "../aesthetics/aesthetic.js";
import { STYLE_CHECKS, type Style } from "../aesthetics/style.js";
import { assertTakes } from "../plot/arguments.js";
import { orNull } from "../plot/checks.js";
import { PlotPart } from "../plot/part.js";

/** How one legend is laid out. */
export interface Guide {
  /** Null removes it. */
  readonly title?: string | null;
  /** Lists the keys, or runs a colour bar, the other way. */
  readonly reverse?: boolean;
  readonly nrow?: number;
  readonly ncol?: number;
  /** Fills rows first, and not columns. */
  readonly byrow?: boolean;
  /** Styles for the keys alone, such as `{ size: 4 }`. */
  readonly override?: Partial<Style>;
  /** Its place among the legends, from 1. */
  readonly order?: number;
}

/** A plot's legends, by aesthetic. `"none"` removes one. */
export type Guides = Readonly<Partial<Record<StyleAesthetic | "colour", Guide | "none">>>;

function readGuide(value: unknown, what: string): Guide | "none" {
  if (value === "none") return value;
  return readOptions(check.object(value, `${what}, if not "none",`), {
    title: orNull(check.string),
    reverse: check.boolean,
    nrow: check.positive,
    ncol: check.positive,
    byrow: check.boolean,
    override: (styles) => readOptions(respell(styles), STYLE_CHECKS),
    order: check.positive,
  });
}

const CHECKS = Object.fromEntries(STYLE_AESTHETICS.map((name) => [name, readGuide]));

/**
 * Lays out legends, or removes them.
 *
 * @example
 * ggplot(cars, { x: "wt", y: "mpg", color: "factor(cyl)", size: "hp" }, geom.point(), guides({ color: { reverse: true, override: { size: 4 } }, size: "none" }));
 */
export function guides(legends: Guides): PlotPart;
export function guides(...args: unknown[]): PlotPart {
  assertTakes("guides", ["options"], args);
  return inVerb(
    "guides",
    () =>
      new PlotPart({ guides: readOptions(respell(check.object(args[0], "the argument")), CHECKS) }),
  );
}
