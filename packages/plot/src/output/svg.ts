import { createHash } from "node:crypto";
import { TidyfloeError } from "@tidyfloe/core";
import { messageOf } from "@tidyfloe/core/extend";
import type * as Vega from "vega";
import { emitWarning } from "../build/warnings.js";
import { d3Contour, d3Geo, d3TimeFormat } from "../libraries.js";
import { widthOf } from "../render/type.js";
import {
  topLevel,
  type Drawing,
  type Size,
  type Target,
  type VegaLiteSpec,
} from "../render/view.js";
import { STACKS } from "../themes/fonts.js";
import { escapeMarkup } from "./markup.js";
import { TILED, assignRoles } from "./roles.js";

/** How Vega measures text. It is meant to be replaced, but its types leave it out. */
interface TextMetrics {
  width(item: { font?: string; fontSize?: number; fontWeight?: string }, text: unknown): number;
}

/** Characters that XML does not allow, even escaped. */
// eslint-disable-next-line no-control-regex
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

/** Without a canvas, Vega takes every letter to be as wide as an M. Text in our fonts is measured properly; any other as before. */
function measureText(vega: object): void {
  const { textMetrics } = vega as { textMetrics: TextMetrics };
  const before = textMetrics.width.bind(textMetrics);
  textMetrics.width = (item, text) => {
    const { font = "", fontSize: size = 11, fontWeight } = item;
    return Object.values(STACKS).some((stack) => font.endsWith(stack))
      ? widthOf(String(text), { font, size, bold: fontWeight === "bold" })
      : before(item, text);
  };
}

async function load(): Promise<
  [typeof Vega, (spec: VegaLiteSpec, logger: Vega.LoggerInterface) => Vega.Spec]
> {
  // Node cannot require a module that is halfway through being imported, and Vega imports these.
  for (const library of [d3Geo, d3Contour, d3TimeFormat]) library();
  const [vega, { compile }] = await Promise.all([import("vega"), import("vega-lite")]);
  measureText(vega);
  return [vega, (spec, logger) => compile(spec, { logger }).spec];
}

let loading: ReturnType<typeof load> | undefined;

/** Vega logs its errors and goes on, which would leave a wrong picture. */
async function run(spec: VegaLiteSpec): Promise<string> {
  const [vega, compile] = await (loading ??= load());
  const errors: unknown[] = [];
  const logger = vega.logger(vega.Warn, undefined, (_, level, args) => {
    if (level === "ERROR") errors.push(...args);
    else emitWarning(`Vega: ${Array.from(args, messageOf).join(" ")}`);
  });
  try {
    const compiled = compile(spec, logger);
    assignRoles(compiled);
    const view = new vega.View(vega.parse(compiled), { renderer: "none", logger });
    const svg = await view.toSVG().finally(() => view.finalize());
    if (errors.length > 0) throw errors[0];
    return svg;
  } catch (cause) {
    throw new TidyfloeError("engine-failed", `Vega could not draw the plot: ${messageOf(cause)}`, {
      cause,
    });
  }
}

/** Vega counts ids through the life of the process. These depend on the picture alone, and differ between pictures on one page. */
function withOwnIds(svg: string): string {
  const id =
    /(?<=<(?:clipPath|linearGradient) id="|(?:clip-path|fill)="url\(#)[\w-]+(?=\)?"[^<>]*>)/g;
  const numbers = new Map<string, number>();
  const numbered = svg.replace(
    id,
    (name) => `\0${numbers.get(name) ?? numbers.set(name, numbers.size).size - 1}`,
  );
  return numbers.size === 0
    ? svg
    : numbered.replaceAll(
        "\0",
        `id${createHash("sha256").update(numbered).digest("hex").slice(0, 8)}-`,
      );
}

/** The picture in the middle of a page of exactly the size asked for. One that is too large is shrunk, never cut. */
function onPage(
  svg: string,
  { description, background }: Drawing,
  size: Partial<Size>,
  scale: number,
): string {
  const [opening = "", drawnWidth, drawnHeight] =
    /^<svg[^>]* viewBox="0 0 ([\d.]+) ([\d.]+)"[^>]*>(?:<rect [^>]*>)?/.exec(svg) ?? [];
  const drawn = { width: Number(drawnWidth), height: Number(drawnHeight) };
  const shrink = Math.max(
    1,
    drawn.width / (size.width ?? Infinity),
    drawn.height / (size.height ?? Infinity),
  );
  const { width = Math.ceil(drawn.width / shrink), height = Math.ceil(drawn.height / shrink) } =
    size;
  const [across, up] = [width * shrink, height * shrink];
  const [x, y] = [Math.round((drawn.width - across) / 2), Math.round((drawn.height - up) / 2)];
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${Math.ceil(width * scale)}" height="${Math.ceil(height * scale)}" viewBox="${x} ${y} ${across} ${up}" role="img" aria-label="${escapeMarkup(description)}">` +
    `<rect x="${x - 1}" y="${y - 1}" width="${across + 2}" height="${up + 2}" fill="${background}"/>${svg.slice(opening.length)}`
  );
}

/** Puts in the marks that did not go through Vega, and keeps the edges of tiles sharp. */
function completed(svg: string, { splices }: Target): string {
  return svg.replace(
    /<g class="mark-\w+ role-[\w-]+ (\w+)_marks"([^>]*?)(\/?)>/g,
    (tag, name: string, _, empty: string) => {
      const opening =
        tag.slice(0, -1 - empty.length) +
        (TILED.some((start) => name.startsWith(start)) ? ' shape-rendering="crispEdges">' : ">");
      return opening + (splices.get(name) ?? "") + (empty && "</g>");
    },
  );
}

/** A drawing as an SVG document, which names its fonts and does not hold them. Vega is loaded on the first call. */
export async function renderSvg(
  drawing: Drawing,
  target: Target,
  size: Partial<Size>,
  scale: number,
): Promise<string> {
  const valid = (text: string): string => text.replace(NOT_XML, "\ufffd").toWellFormed();
  const drawn = withOwnIds(valid(await run(topLevel(drawing))));
  return completed(
    onPage(drawn, { ...drawing, description: valid(drawing.description) }, size, scale),
    target,
  );
}
