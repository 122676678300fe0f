import { createRequire } from "node:module";
import type Chroma from "chroma-js";
import type * as Contour from "d3-contour";
import type * as Geo from "d3-geo";
import type * as TimeFormat from "d3-time-format";
import type * as LinearAlgebra from "ml-matrix";

/** The part of jStat that is used. It ships no types. */
interface Distributions {
  readonly normal: { inv(p: number, mean: number, sd: number): number };
  readonly studentt: { inv(p: number, degrees: number): number };
}

/** The part of a font of fontkit's that is used. */
export interface FontFace {
  readonly familyName: string;
  readonly subfamilyName: string;
  readonly postscriptName: string;
  readonly unitsPerEm: number;
  /** Present if the file is a collection. */
  readonly fonts?: readonly FontFace[];
  hasGlyphForCodePoint(code: number): boolean;
  glyphForCodePoint(code: number): { readonly advanceWidth: number };
}

// Importing this package must stay cheap and `toSpec` synchronous, so these are required on first use.
const require = createRequire(import.meta.url);

function onDemand<Library>(load: () => Library): () => Library {
  let library: Library | undefined;
  return () => (library ??= load());
}

/** Parses and blends colours. */
export const chroma = onDemand(() => require("chroma-js") as typeof Chroma);
/** The quantiles of the normal and the t distribution. */
export const distributions = onDemand(() => require("jstat") as Distributions);
/** Solves the equations of smoothers. */
export const linearAlgebra = onDemand(() => require("ml-matrix") as typeof LinearAlgebra);

/** Reads the files of fonts. */
export const fontkit = onDemand(() => require("fontkit") as { openSync(file: string): FontFace });
/** Projects the globe. */
export const d3Geo = onDemand(() => require("d3-geo") as typeof Geo);
/** Traces the contours of a grid. */
export const d3Contour = onDemand(() => require("d3-contour") as typeof Contour);
/** Writes dates by patterns such as `%Y`. */
export const d3TimeFormat = onDemand(() => require("d3-time-format") as typeof TimeFormat);

/** Where a dependency's file is on disk. */
export function pathOf(specifier: string): string {
  return require.resolve(specifier);
}
