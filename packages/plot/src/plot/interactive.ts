import { check, inVerb, readOptions } from "@tidyfloe/core/extend";
import { assertTakes } from "./arguments.js";
import { PlotPart } from "./part.js";

/** How a plot answers the mouse. */
export interface Interaction {
  /** The wheel zooms and a drag pans, along continuous axes. A double click resets them. */
  readonly zoom: boolean;
  /** A click on a legend's key picks its series, and another lets it go. */
  readonly legend: boolean;
}

/**
 * Makes a plot's HTML page and its spec answer the mouse. Pictures stay as they are.
 *
 * @example
 * ggplot(cars, { x: "wt", y: "mpg", color: "factor(cyl)", tooltip: "hp" }, geom.point(), interactive());
 */
export function interactive(options?: Partial<Interaction>): PlotPart;
export function interactive(...args: unknown[]): PlotPart {
  assertTakes("interactive", ["options"], args);
  const { zoom = true, legend = true } = inVerb("interactive", () =>
    readOptions(args[0], { zoom: check.boolean, legend: check.boolean }),
  );
  return new PlotPart({ interaction: { zoom, legend } });
}
