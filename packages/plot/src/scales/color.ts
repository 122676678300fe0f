import { invalidArgument, show } from "@tidyfloe/core/extend";
import { chroma } from "../libraries.js";
import { evenly, interpolate } from "../numbers.js";

/** Reads a CSS colour, one of R's greys such as `"grey70"`, or null for none. */
export function readColor(value: unknown, what: string): string {
  if (value === null || value === "none" || value === "transparent") return "transparent";
  if (typeof value === "string") {
    const grey = Number(/^gr[ae]y(\d+)$/.exec(value)?.[1]) / 100;
    if (grey <= 1) return chroma().gl(grey, grey, grey).hex();
    // chroma takes hexadecimal without its #, and so words such as "face".
    if (!/^[\da-f]+$/i.test(value) && chroma().valid(value)) return chroma()(value).hex();
  }
  throw invalidArgument(
    `${what} must be a colour such as "steelblue" or "#4682b4", not ${show(value)}.`,
  );
}

/** The colours between some stops, from 0 to 1, blended in Lab as in ggplot2. */
export function ramp(
  stops: readonly string[],
  places?: readonly number[],
): (share: number) => string {
  const blend = chroma()
    .scale([...stops])
    .mode("lab");
  if (!places) return (share) => blend(share).hex();
  return (share) => blend(interpolate(places, evenly([0, 1], places.length), share)).hex();
}

/** The chromaticity of daylight, D65. */
const WHITE = { u: 0.1978398, v: 0.4683363 };
const XYZ_TO_RGB = [
  [3.240479, -1.53715, -0.498535],
  [-0.969256, 1.875992, 0.041556],
  [0.055648, -0.204043, 1.057311],
] as const;

/** R's `hcl`, which is polar CIE Luv. The HCL of chroma is polar Lab, and gives other colours. */
export function hcl(hue: number, saturation: number, lightness: number): string {
  const angle = (hue * Math.PI) / 180;
  const u = (saturation * Math.cos(angle)) / (13 * lightness) + WHITE.u;
  const v = (saturation * Math.sin(angle)) / (13 * lightness) + WHITE.v;
  const y = ((lightness + 16) / 116) ** 3;
  const [x, z] = [(9 * y * u) / (4 * v), (y * (12 - 3 * u - 20 * v)) / (4 * v)];
  const channels = XYZ_TO_RGB.map(([a, b, c]) => {
    const linear = Math.min(1, Math.max(0, a * x + b * y + c * z));
    const encoded = linear > 0.00304 ? 1.055 * linear ** (1 / 2.4) - 0.055 : 12.92 * linear;
    return Math.round(255 * encoded)
      .toString(16)
      .padStart(2, "0");
  });
  return `#${channels.join("")}`;
}

/** A colour that lets some of the background through. */
export function withAlpha(color: string, alpha: number): string {
  if (alpha === 1 || color === "transparent") return color;
  const read = chroma()(color);
  return read.alpha(read.alpha() * alpha).hex();
}
