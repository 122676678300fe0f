import { check, inVerb, readOptions } from "@tidyfloe/core/extend";
import { STYLE_AESTHETICS, respell } from "../aesthetics/aesthetic.js";
import { taking, takingOptions } from "./arguments.js";
import { orNull } from "./checks.js";
import { PlotPart } from "./part.js";

const NAMES = ["title", "subtitle", "caption", "tag", "x", "y", ...STYLE_AESTHETICS] as const;
const CHECKS = Object.fromEntries(NAMES.map((name) => [name, orNull(check.string)]));

/** The texts around a plot, and the titles of its axes and legends. Null removes one. */
export type Labels = Readonly<Partial<Record<(typeof NAMES)[number] | "colour", string | null>>>;

function setLabels(texts: Labels): PlotPart {
  return inVerb(
    "labels",
    () =>
      new PlotPart({ labels: readOptions(respell(check.object(texts, "the argument")), CHECKS) }),
  );
}

/**
 * Sets titles: those of the plot, of its axes and of its legends.
 *
 * @example
 * ggplot(cars, { x: "wt", y: "mpg" }, geom.point(), labels({ title: "Mileage", x: "Weight" }));
 */
export const labels = Object.assign(
  taking("labels", ["options"], setLabels),
  takingOptions(
    "labels",
    {
      /** Sets the title, and the subtitle if there is one. */
      ggtitle: (title: string | null, subtitle?: string): PlotPart =>
        setLabels({ title, subtitle }),
      /** Sets the title of the x axis. */
      xlab: (x: string | null): PlotPart => setLabels({ x }),
      /** Sets the title of the y axis. */
      ylab: (y: string | null): PlotPart => setLabels({ y }),
    },
    { ggtitle: ["title", "subtitle"], xlab: ["title"], ylab: ["title"] },
  ),
);
