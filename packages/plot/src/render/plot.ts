import { at } from "@tidyfloe/core/extend";
import { NO_COLOR } from "../aesthetics/style.js";
import type { Build } from "../build/build.js";
import { ownFonts, strokeLook } from "../themes/looks.js";
import { moved, type Decor } from "./decor.js";
import { encode } from "./encode.js";
import { layOut } from "./layout.js";
import { pickParameter, type Picker } from "./live/picking.js";
import { SpecScales } from "./live/style-scales.js";
import { panelView, type Sheet } from "./panel.js";
import { Scene } from "./scene.js";
import { arrange, type Drawing, type Request, type View } from "./view.js";

function describe({ build, titles }: Scene): string {
  const mapped = [titles.y, titles.x].filter(Boolean).join(" against ");
  return build.plot.labels.title ?? (mapped === "" ? "A plot" : `A plot of ${mapped}`);
}

function decorViews(mark: Decor, { target, live }: Sheet): View[] {
  const { styles = [], picks } = mark;
  const picker = live?.pickers.find((each) => each.styles === styles);
  if (picks && !picker) return [];
  const views = encode(mark, { target, live: live && { ...live, styles } });
  return picks && picker
    ? views.map((view) => ({ ...view, params: [pickParameter(picker.name, String(view.name))] }))
    : views;
}

/** A built plot as Vega-Lite. Each panel is a view, and the last of them holds all that lies around the panels too. */
export function drawPlot(build: Build, request: Request): Drawing {
  const {
    panels,
    plot: { theme, interaction, coord },
  } = build;
  const { target } = request;
  const scene = new Scene(build);
  const { grid, page, decor } = layOut(scene, request);
  const isLive = target.kind === "spec" || target.kind === "page";
  const pickers = decor.flatMap(({ picks, styles = [] }): Picker[] =>
    picks && isLive && interaction.legend && styles.every(({ levels }) => levels)
      ? [{ name: target.name("picked"), styles }]
      : [],
  );
  const scales = new SpecScales();
  const sheet: Sheet = {
    grid,
    target,
    live: isLive ? { scales, pickers } : undefined,
    zoom: isLive && interaction.zoom && !coord.polar ? target.name("zoom") : undefined,
  };
  const views = panels.all.map((panel) => panelView(sheet, panel));
  const { x, y } = grid.boxOf(at(panels.all, views.length - 1));
  at(views, views.length - 1).layer.push(
    ...moved(decor, -x, -y).flatMap((mark) => decorViews(mark, sheet)),
  );
  build.warnings.emit();
  return {
    width: page.width,
    height: page.height,
    view: arrange(views, panels.ncol, "shared", { bounds: "flush", spacing: grid.gap }),
    background: strokeLook(theme, "plotBackground")?.fill ?? NO_COLOR,
    description: describe(scene),
    fonts: ownFonts(theme),
    missing: scales.missing,
  };
}
