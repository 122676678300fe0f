import { check, inVerb, readOptions } from "@tidyfloe/core/extend";
import { taking } from "../plot/arguments.js";
import { PlotPart } from "../plot/part.js";
import { BW, CLASSIC, DARK, GRAY, LIGHT, MINIMAL, TUFTE, VOID } from "./presets.js";
import { THEME_CHECKS, type Theme } from "./settings.js";

/** Some of a theme's settings. */
export type ThemePart = Partial<Theme>;

function preset(name: string, base: Theme): (changes?: ThemePart) => PlotPart {
  return taking(`theme.${name}`, ["options"], (changes) =>
    inVerb(
      `theme.${name}`,
      () => new PlotPart({ theme: { ...base, ...readOptions(changes, THEME_CHECKS) } }),
    ),
  );
}

function change(changes: ThemePart): PlotPart {
  return inVerb(
    "theme",
    () => new PlotPart({ theme: readOptions(check.object(changes, "the argument"), THEME_CHECKS) }),
  );
}

/**
 * Changes some settings of the look. Its members are whole themes, which replace all earlier ones.
 *
 * @example
 * plot(qplot(cars, { x: "wt", y: "mpg", color: "hp" }), theme.minimal(), theme({ legendPosition: "bottom" }));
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
