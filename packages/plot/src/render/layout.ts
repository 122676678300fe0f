import { at } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import { NO_COLOR, PLAIN } from "../aesthetics/style.js";
import { clamp, greatest, total } from "../numbers.js";
import { onEdge, strokeLook, textLook, type TextLook } from "../themes/looks.js";
import type { Anchor, Edge, Theme } from "../themes/settings.js";
import { boxes, inset, moved, roomFor, texts, type Box, type Decor } from "./decor.js";
import { legendBox } from "./legends/box.js";
import type { Block } from "./legends/legend.js";
import { PIXELS } from "./paint.js";
import { PanelGrid, perEdge, type Reaches } from "./panel-grid.js";
import type { Scene } from "./scene.js";
import { EDGES, edgesOf, isLevel } from "./sides.js";
import { wrapped } from "./type.js";
import type { Size } from "./view.js";

const ONE_PANEL = { width: 540, height: 340 };
const SMALLEST_PANEL = { width: 110, height: 90 };
/** However many levels there are, all panels together are no longer than this, unless they are asked to be. */
const LONGEST = 1600;
const ANCHORS = {
  center: [0.5, 0.5],
  left: [0, 0.5],
  right: [1, 0.5],
  top: [0.5, 1],
  bottom: [0.5, 0],
} as const;

/** Where all parts of a plot go. Places are in pixels from the top left corner of the first panel. */
export interface Layout {
  readonly grid: PanelGrid;
  /** The whole plot. */
  readonly page: Box;
  /** The size that it needs, which may be less than it was asked to fill. */
  readonly needed: Size;
  /** Its strips, titles and legends. */
  readonly decor: readonly Decor[];
}

/** Panels shrink more slowly than their number grows, and leave a line for each level. */
function naturalPanel(scene: Scene): Size {
  const {
    panels,
    plot: { theme, coord, facet },
  } = scene.build;
  const line = (textLook(theme, "axisText")?.size ?? 0.85 * theme.baseSize) + 4;
  const length = (direction: AxisName, side: keyof Size, count: number): number => {
    const counts = scene.axes(direction).map((axis) => axis.levels?.values.length ?? 0);
    const levels = facet.space[direction === "x" ? "across" : "up"]
      ? total(counts) / counts.length
      : greatest(counts);
    const usual = (coord.geo ? 1.3 : 1) * ONE_PANEL[side];
    return Math.max(
      usual / count ** 0.72,
      SMALLEST_PANEL[side],
      Math.min(((coord.polar ? 0 : levels) + 1) * line, LONGEST / count),
    );
  };
  return { width: length("x", "width", panels.ncol), height: length("y", "height", panels.nrow) };
}

/** The box of some depth along an edge of the panels, at a distance from them. */
function beside({ width, height }: Size, edge: Edge, distance: number, depth: number): Box {
  const start = {
    top: -distance - depth,
    left: -distance - depth,
    bottom: height + distance,
    right: width + distance,
  }[edge];
  return isLevel(edge)
    ? { x: 0, width, y: start, height: depth }
    : { y: 0, height, x: start, width: depth };
}

/** Some parts around the panels, and how far everything reaches with them. */
interface Ring {
  readonly reach: Reaches;
  readonly marks: readonly Decor[];
}

function withAxisTitles(scene: Scene, grid: PanelGrid): Ring {
  const { theme } = scene.build.plot;
  const reach = { ...grid.reach };
  const marks = (["x", "y"] as const).flatMap((direction) => {
    const axis = at(scene.axes(direction), 0);
    return edgesOf(axis, direction).flatMap((edge, index) => {
      const look = textLook(theme, onEdge("axisTitle", edge));
      const title = index === 0 ? scene.titles[direction] : (axis.scale.secondary?.name ?? "");
      const text = look
        ? wrapped(title, look, Math.max(isLevel(edge) ? grid.width : grid.height, 200))
        : "";
      const depth = roomFor(text, look)[isLevel(edge) ? "height" : "width"];
      const box = beside(grid, edge, reach[edge], depth);
      reach[edge] += depth;
      return texts("axis-title", look, [[text, box]]);
    });
  });
  return { reach, marks };
}

function withLegends(
  legends: Block | undefined,
  grid: Size,
  { reach, marks }: Ring,
  theme: Theme,
): Ring {
  if (!legends) return { reach, marks };
  const { legendPosition: position, legendJustification: justification, legendBoxSpacing } = theme;
  const [hjust, vjust]: Anchor =
    typeof justification === "string" ? ANCHORS[justification] : justification;
  const edge = EDGES.find((each) => each === position);
  const [across, up] =
    typeof position === "object" ? position : edge ? [hjust, vjust] : theme.legendPositionInside;
  const side =
    edge &&
    beside(grid, edge, reach[edge] + legendBoxSpacing, legends[isLevel(edge) ? "height" : "width"]);
  const inside = {
    x: across * grid.width - hjust * legends.width,
    y: (1 - up) * grid.height - (1 - vjust) * legends.height,
  };
  // A legend that is longer than the panels uses the room beside the axis first.
  const { x, y } = !side
    ? inside
    : isLevel(edge)
      ? { x: Math.max(-reach.left, Math.min(inside.x, grid.width - legends.width)), y: side.y }
      : { x: side.x, y: Math.max(inside.y, -reach.top) };
  const own = {
    left: -x,
    top: -y,
    right: x + legends.width - grid.width,
    bottom: y + legends.height - grid.height,
  };
  return {
    reach: perEdge((each) => Math.max(reach[each], Math.ceil(own[each]))),
    marks: [...marks, ...moved(legends.marks, Math.round(x), Math.round(y))],
  };
}

interface Heading {
  readonly role: string;
  readonly text: string;
  readonly look: TextLook;
  readonly edge: "top" | "bottom";
  readonly within: "panel" | "plot";
}

/** The texts above and below a plot, from the panels outwards, wrapped to `width`. */
function headingsOf(
  {
    build: {
      plot: { theme, labels },
    },
  }: Scene,
  width: number,
): Heading[] {
  const hjust = ANCHORS[theme.titleAlign][0];
  const all = [
    ["title-subtitle", labels.subtitle, "plotSubtitle", "top", theme.plotTitlePosition],
    ["title-text", labels.title, "plotTitle", "top", theme.plotTitlePosition],
    ["tag", labels.tag, "plotTag", "top", "plot"],
    ["caption", labels.caption, "plotCaption", "bottom", theme.plotCaptionPosition],
  ] as const;
  return all.flatMap(([role, text, name, edge, within]) => {
    const look = textLook(theme, name);
    return look && text
      ? [
          {
            role,
            edge,
            within,
            text: wrapped(text, look, width),
            look: { ...look, hjust: look.hjust ?? (role === "tag" ? 0 : hjust) },
          },
        ]
      : [];
  });
}

/** The layout for panels of one size. Room that is left over from what is `wanted` goes around the plot. */
function around(scene: Scene, room: Size, wanted: Partial<Size>): Layout {
  const { theme } = scene.build.plot;
  const margin = perEdge((edge) => at(theme.plotMargin, EDGES.indexOf(edge)));
  const grid = new PanelGrid(scene, room);
  const titled = withAxisTitles(scene, grid);
  const legends = legendBox(scene, {
    width:
      Math.max(
        grid.width + titled.reach.left,
        (wanted.width ?? 400) - margin.left - margin.right - 20,
      ) - 10,
    height: (wanted.height ?? Infinity) - margin.top - margin.bottom - 40,
  });
  const body = withLegends(legends, grid, titled, theme);
  const reach = {
    ...perEdge((edge) => Math.max(body.reach[edge], grid.overhang[edge] - margin[edge] + 1)),
  };
  const bodyWidth = reach.left + grid.width + reach.right;
  const headings = headingsOf(
    scene,
    wanted.width === undefined
      ? Math.max(bodyWidth, 400)
      : wanted.width - margin.left - margin.right,
  );
  const width = greatest([
    bodyWidth + margin.left + margin.right,
    wanted.width,
    ...headings.map(({ text, look }) => roomFor(text, look).width + margin.left + margin.right),
  ]);
  const left = -reach.left - Math.floor((width - margin.left - margin.right - bodyWidth) / 2);
  const measure = width - margin.left - margin.right;

  const marks = headings.flatMap(({ role, text, look, edge, within }) => {
    const size = roomFor(text, look);
    const band = beside(grid, edge, reach[edge], size.height);
    reach[edge] += size.height;
    // A text that is wider than the panels grows out of them, as far as the plot's edges.
    const span = Math.max(size.width, grid.width);
    const x = clamp((look.hjust ?? 0) * (grid.width - span), [left, left + measure - span]);
    return texts(role, look, [
      [
        text,
        within === "plot" ? { ...band, x: left, width: measure } : { ...band, x, width: span },
      ],
    ]);
  });
  const needed = {
    width: bodyWidth + margin.left + margin.right,
    height: margin.top + reach.top + grid.height + reach.bottom + margin.bottom,
  };
  const height = Math.max(needed.height, wanted.height ?? 0);
  const page = {
    x: left - margin.left,
    y: -reach.top - margin.top - Math.floor((height - needed.height) / 2),
    width,
    height,
  };
  return {
    grid,
    page,
    needed,
    decor: [...grid.strips(), ...body.marks, ...marks, ...frameOf(page, theme)],
  };
}

/** The plot's border, and a box with no paint that makes Vega give the plot all of its page. */
function frameOf(page: Box, theme: Theme): Decor[] {
  const border = strokeLook(theme, "plotBackground");
  const half = (border?.linewidth ?? 0) * PIXELS;
  const drawn = border && border.color !== NO_COLOR ? { ...border, fill: NO_COLOR } : null;
  return [
    ...boxes("border", drawn, [inset(page, [half, half, half, half])]),
    ...boxes("page", { ...PLAIN, color: NO_COLOR }, [page]),
  ];
}

/** The layout that gives the whole plot the size asked for, as nearly as its shape allows. */
export function layOut(scene: Scene, wanted: Partial<Size>): Layout {
  const {
    panels: { ncol, nrow },
    plot: { coord },
  } = scene.build;
  let room = naturalPanel(scene);
  // Labels turn and wrap as the panels shrink, which changes the room that is left for the panels.
  for (let round = 0; round < 3 && (wanted.width ?? wanted.height); round++) {
    const {
      needed,
      grid: { panel },
    } = around(scene, room, wanted);
    const resized = (side: keyof Size, count: number): number => {
      const length = wanted[side];
      return length === undefined
        ? room[side]
        : Math.max(SMALLEST_PANEL[side] / 3, panel[side] + (length - needed[side]) / count);
    };
    room = { width: resized("width", ncol), height: resized("height", nrow) };
  }
  if (!coord.polar && !coord.geo && coord.clip !== false)
    scene.makeRoomForLabels(new PanelGrid(scene, room).panel);
  return around(scene, room, wanted);
}
