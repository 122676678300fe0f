import { check, inVerb } from "@tidyfloe/core/extend";
import { taking } from "../plot/arguments.js";
import { PlotPart } from "../plot/part.js";
import { BW, CLASSIC, DARK, GRAY, LIGHT, MINIMAL, TUFTE, VOID } from "./presets.js";
import { changed, readThemePart, type Theme, type ThemePart } from "./settings.js";

function preset(name: string, base: Theme): (changes?: ThemePart) => PlotPart {
  return taking(`theme.${name}`, ["options"], (changes) =>
    inVerb(`theme.${name}`, () => {
      const whole = readThemePart(changes).reduce(changed, base);
      return new PlotPart({ theme: () => whole });
    }),
  );
}

function change(changes: ThemePart): PlotPart {
  return inVerb("theme", () => {
    const read = readThemePart(check.object(changes, "the argument"));
    return new PlotPart({ theme: (before) => read.reduce(changed, before) });
  });
}

/**
 * Changes some elements of the look, under ggplot2's names. Its members are whole themes, which replace all earlier ones.
 *
 * @example
 * plot(qplot(cars, { x: "wt", y: "mpg", color: "hp" }), theme.minimal(), theme({ axisTitle: { face: "bold" }, legendPosition: [0.9, 0.7] }));
 */
export const theme = Object.assign(taking("theme", ["options"], change), {
  /** A grey panel with a white grid: the default. */
  gray: preset("gray", GRAY),
  /** A white panel with a dark border. */
  bw: preset("bw", BW),
  /** A grid and nothing more. */
  minimal: preset("minimal", MINIMAL),
  /** Axis lines and no grid. */
  classic: preset("classic", CLASSIC),
  /** Light grey lines on white. */
  light: preset("light", LIGHT),
  /** A dark panel, on which thin coloured lines stand out. */
  dark: preset("dark", DARK),
  /** No axes and no grid. */
  void: preset("void", VOID),
  /** Serif type, ticks and no other ink. */
  tufte: preset("tufte", TUFTE),
});
