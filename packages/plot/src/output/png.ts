import { TidyfloeError } from "@tidyfloe/core";
import { bundledFile, type Font } from "../themes/fonts.js";
import { facesOf } from "./installed-fonts.js";

const BUNDLED = (["sans", "serif", "mono"] as const).flatMap((family) =>
  [0, 1, 2, 3].map((face) => [family, face % 2 === 1, face > 1] as const),
);
/** Scripts that DejaVu lacks: those of South, South-East and East Asia, and emoji. */
const BEYOND_DEJAVU = /[\u0900-\u1cff\u2e80-\ud7ff\u{10000}-\u{10ffff}]/u;
/** resvg ends the process if it cannot allocate its pixels. */
const MAX_PIXELS = 250_000_000;

/**
 * resvg draws whatever is clipped or has an `opacity` on a layer of its own, and ends the process if
 * that layer lies far outside the picture. So each clipped group gets an unseen mark inside its
 * panel, and opacity goes into the paints.
 */
function withoutStrayLayers(svg: string): string {
  return svg
    .replaceAll(
      /<g [^<>]*clip-path="[^<>]*[^/]>/g,
      '$&<path d="M0 0h1v1z" fill="#000" fill-opacity="0"/>',
    )
    .replaceAll(
      /<(?:path|line|text) [^<>]* opacity="(0[\d.]*)"[^<>]*>/g,
      (tag, opacity: string) => {
        const fill = Number(opacity) * Number(/ fill-opacity="([^"]*)"/.exec(tag)?.[1] ?? 1);
        return tag
          .replace(/ fill-opacity="[^"]*"/, "")
          .replace(/ opacity="[^"]*"/, ` fill-opacity="${fill}" stroke-opacity="${opacity}"`);
      },
    );
}

/** An SVG of ours as PNG. System fonts are looked at only for text that the bundled ones cannot set. */
export async function rasterise(svg: string, fonts: readonly Font[]): Promise<Buffer> {
  const [, width = 0, height = 0] = (/ width="(\d+)" height="(\d+)"/.exec(svg) ?? []).map(Number);
  if (width * height > MAX_PIXELS)
    throw new TidyfloeError(
      "limit-exceeded",
      `a PNG of ${width} by ${height} pixels is too large. Lower its width, height or scale, or save an SVG.`,
    );
  const { renderAsync } = await import("@resvg/resvg-js");
  const fontFiles = [
    ...[...facesOf(fonts).values()].flat().map(({ file }) => file),
    ...BUNDLED.map((face) => bundledFile(...face)),
  ];
  const image = await renderAsync(withoutStrayLayers(svg), {
    font: { fontFiles, loadSystemFonts: BEYOND_DEJAVU.test(svg), defaultFontFamily: "DejaVu Sans" },
  });
  return image.asPng();
}
