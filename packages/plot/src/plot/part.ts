import type { Coord } from "../coords/coord.js";
import type { Facet } from "../facets/facet.js";
import type { Layer } from "../layers/layer.js";
import type { Scale } from "../scales/definition.js";
import type { Guides } from "../scales/guides.js";
import type { Theme } from "../themes/settings.js";
import type { Interaction } from "./interactive.js";
import type { Labels } from "./labels.js";

/** What a part adds to a plot. */
export type Addition =
  | { readonly layer: Layer }
  | { readonly scale: Scale }
  | { readonly coord: Coord }
  | { readonly facet: Facet }
  | { readonly theme: (before: Theme) => Theme }
  | { readonly guides: Guides }
  | { readonly interaction: Interaction }
  | { readonly labels: Labels };

/** A layer, a scale, a coord, a facet, a theme, labels, guides or interaction. It never changes, so many plots can share it. */
export class PlotPart {
  readonly #addition: Addition;

  constructor(addition: Addition) {
    this.#addition = addition;
  }

  static additionOf(part: PlotPart): Addition {
    return part.#addition;
  }
}

/** Parts, in arrays to any depth. `false`, `null` and `undefined` are skipped. */
export type PlotParts = PlotPart | false | null | undefined | readonly PlotParts[];
