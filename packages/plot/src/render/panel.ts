import { at, inVerb } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import { NO_COLOR } from "../aesthetics/style.js";
import type { BuiltLayer } from "../build/build.js";
import type { Panel } from "../facets/panels.js";
import type { PanelView } from "../layers/definition.js";
import { identity } from "../stats/count.js";
import { baseFont, strokeLook } from "../themes/looks.js";
import { changed } from "../themes/settings.js";
import { axisViews, type Direction } from "./axes.js";
import { bulkMarkup, isBulky } from "./bulk.js";
import { encode, type Plane } from "./encode.js";
import { inDataUnits, straight } from "./live/placement.js";
import type { Canvas, Mark } from "./mark.js";
import { marksOf } from "./marks.js";
import { strokeOf } from "./paint.js";
import type { PanelGrid } from "./panel-grid.js";
import { Polar, SQUARE } from "./polar.js";
import { tooltips } from "./tooltip.js";
import { overlay, type Target, type View } from "./view.js";

/** What all panels of a plot are drawn with. */
export interface Sheet {
  readonly grid: PanelGrid;
  readonly target: Target;
  readonly live: Omit<NonNullable<Plane["live"]>, "styles"> | undefined;
  /** What the names of its zoom's parameters start with, if it zooms. */
  readonly zoom: string | undefined;
}

/** Shares of an axis that are well under a pixel: as it is drawn, and zoomed in a hundred times. */
const PRECISION = { still: 1e-4, zoomed: 1e-6 };

function directionOf(
  { grid, live, zoom }: Sheet,
  panel: Panel,
  name: AxisName,
  polar: Polar | undefined,
): Direction {
  const { scene } = grid;
  const sides = grid.sidesOf(panel, name).map((side) => ({
    ...side,
    labelled: grid.isLabelled(panel, side.edge),
    offset: grid.axisOffset(side.edge),
  }));
  const first = at(sides, 0);
  if (polar) {
    // Around a polar panel is a square, on which only the radius has ticks, above the centre.
    const axis = { ...first.axis, range: SQUARE, time: false };
    const ticks = first.ticks
      .filter(({ label }) => name === "y" && label !== "")
      .map(({ value, label }) => ({ label, value: polar.radiusOf(value) }));
    return { name, placement: straight(axis), sides: [{ ...first, axis, ticks }], grid: false };
  }
  const { axis } = first;
  const zooms = zoom !== undefined && !axis.levels;
  return {
    name,
    sides,
    placement: live ? inDataUnits(axis, zooms) : straight(axis),
    grid: !scene.atlas,
    // Panels that share an axis share its parameter, and so move together.
    zoom: zooms ? `${zoom}_${name}${scene.axes(name).indexOf(axis)}` : undefined,
  };
}

/** An empty view that stands for a mark until the picture is drawn. */
function spliced(mark: Mark, { target, clip }: Plane, view: PanelView): View {
  const name = target.name(mark.role ?? "bulk");
  target.splices.set(name, bulkMarkup(mark, view, target.kind === "bitmap"));
  return {
    name,
    data: { values: [] },
    encoding: {},
    mark: { type: mark.type === "polygon" ? "line" : mark.type, aria: false, clip: clip === true },
  };
}

/** One panel, with its guides and all layers. */
export function panelView(sheet: Sheet, panel: Panel): View & { readonly layer: View[] } {
  const { grid, target, live, zoom } = sheet;
  const { scene } = grid;
  const { theme, coord } = scene.build.plot;
  const size = grid.sizeOf(panel);
  const polar = coord.polar && new Polar(scene.view(panel, size), coord.polar, size.width);
  const view = polar?.square ?? scene.view(panel, size);
  const [x, y] = [directionOf(sheet, panel, "x", polar), directionOf(sheet, panel, "y", polar)];
  const isCut =
    [x, y].some((each) => each.zoom !== undefined || at(each.sides, 0).axis.limited) ||
    coord.expand === false;
  const precision = PRECISION[zoom ? "zoomed" : "still"];
  const plane: Plane = {
    target,
    x: x.placement,
    y: y.placement,
    clip: coord.clip ?? isCut,
    precision,
  };
  const bend = polar ?? scene.atlas;

  const layerViews = (layer: BuiltLayer): View[] => {
    const { source, computed } = layer;
    const canvas: Canvas = {
      panel: view,
      font: baseFont(theme),
      spills: coord.clip === false,
      warn: source.warn,
      tooltipOf:
        target.kind === "page" ||
        (live && (source.variables.has("tooltip") || source.computed.has("tooltip")))
          ? tooltips(scene.build, layer)
          : undefined,
      dataOf: live && (({ id }) => computed[id] ?? {}),
    };
    const own: Plane = {
      ...plane,
      precision: source.layer.stat !== identity || bend ? precision : undefined,
      live: live && {
        ...live,
        styles: scene.styles.filter(({ layers }) => layers.includes(layer)),
      },
    };
    const shapes = scene.shapes(layer, panel, size);
    const marks = inVerb(source.name, () =>
      shapes.flatMap((shape) => bend?.marksOf(shape, canvas) ?? marksOf(shape, canvas)),
    );
    return marks.flatMap((mark) => {
      if (!live && isBulky(mark)) return [spliced(mark, own, view)];
      // A label whose place is in the panel is shown whole.
      const isLabel = mark.type === "text" || "xOffset" in (mark.series[0]?.[0] ?? {});
      return encode(mark, isLabel && !zoom ? { ...own, clip: false } : own);
    });
  };

  const [angles, radii] = [
    at(grid.sidesOf(panel, "x"), 0).ticks,
    at(grid.sidesOf(panel, "y"), 0).ticks,
  ];
  const { under = [], over = [] } = polar?.guides(angles, radii, theme) ?? {
    under: scene.atlas?.graticule(view, theme),
  };
  const guideViews = (marks: readonly Mark[], clip: boolean): View[] =>
    marks.flatMap((mark) => encode({ ...mark, role: "guide-grid" }, { ...plane, clip }));
  const views = [
    ...axisViews([x, y], polar ? changed(theme, { axisLine: null }) : theme),
    ...guideViews(under, !polar),
    ...scene.layers.flatMap(layerViews),
    ...guideViews(over, false),
  ];
  const background = strokeLook(theme, "panelBackground");
  const border = strokeLook(theme, "panelBorder") ?? background;
  return {
    ...overlay(views, size),
    view: {
      fill: background?.fill ?? (zoom ? NO_COLOR : null),
      ...(border && border.color !== NO_COLOR ? strokeOf(border) : { stroke: null }),
    },
  };
}
