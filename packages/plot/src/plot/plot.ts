import { inspect } from "node:util";
import type { DataFrame } from "@tidyfloe/core";
import {
  check,
  inVerb,
  invalidArgument,
  isFrame,
  readOptions,
  show,
  type Work,
} from "@tidyfloe/core/extend";
import { asVerb, finishLater, finishNow, needsWaiting } from "@tidyfloe/core/internal";
import { Build } from "../build/build.js";
import { layerFrame } from "../build/layer-data.js";
import { remoteDataOf } from "../build/remote-rows.js";
import { drawGrid } from "../render/grid.js";
import { drawPlot } from "../render/plot.js";
import type { Request } from "../render/view.js";
import { assertTakes, taking } from "./arguments.js";
import { Figure } from "./figure.js";
import type { PlotParts } from "./part.js";
import { withParts, type PlotState } from "./state.js";

function* fetchBuild(state: PlotState): Work<Build> {
  const build = yield* Build.of(state);
  yield* build.fetchLayers();
  return build;
}

/** Data, mappings and parts. It never changes, and computes nothing until it is drawn or read. */
export class Plot extends Figure {
  readonly #state: PlotState;
  readonly #build: () => Build;

  constructor(state: PlotState) {
    let build: Build | undefined;
    const remote = remoteDataOf(state);
    const built = (): Build => {
      if (remote) throw needsWaiting(remote.backend);
      return (build ??= finishNow(Build.of(state)));
    };
    // A database's rows may change, so each picture asks for them anew.
    const fetch = async (): Promise<Figure> => {
      const fetched = await finishLater(asVerb("plot", fetchBuild(state)));
      return new Figure((request) => inVerb("plot", () => drawPlot(fetched, request)));
    };
    super((request) => inVerb("plot", () => drawPlot(built(), request)), remote && fetch);
    this.#state = state;
    this.#build = built;
  }

  static stateOf(plot: Plot): PlotState {
    return plot.#state;
  }

  /** A layer after its stat and its position, under ggplot2's column names. Layers count from 0. */
  layerData(layer?: number): DataFrame;
  layerData(...args: [number?]): DataFrame {
    assertTakes("layerData", ["layer"], args);
    const [layer = 0] = args;
    return inVerb("layerData", () => {
      const count = this.#state.layers.length;
      if (check.count(layer, "the layer") >= count)
        throw invalidArgument(`there is no layer ${layer}. The plot has ${count}, counted from 0.`);
      return layerFrame(this.#build(), layer);
    });
  }

  /** ggplot2's `+` would join two objects as text, and drop the layer in silence. */
  protected [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return inspect(this);
    throw invalidArgument(
      "JavaScript's + does not add to a plot. Write ggplot(data, aes, geom.point()), or plot(p, geom.point()).",
    );
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Plot(${this.#state.layers.map(({ name }) => name).join(", ")})`;
  }
}

function addParts(base: Plot, ...parts: PlotParts[]): Plot {
  return inVerb("plot", () => {
    const given: unknown = base;
    if (given instanceof Plot) return new Plot(withParts(Plot.stateOf(given), parts));
    if (given instanceof Figure)
      throw invalidArgument("a grid takes no parts. Add them to each of its plots.");
    throw invalidArgument(
      `the first argument must be a plot, not ${isFrame(given) ? "a frame" : show(given)}. Start one with ggplot(data, aes).`,
    );
  });
}

/** Sets plots side by side, in rows of `ncol`. The first one gives the background. */
function grid(plots: readonly Figure[], options?: { readonly ncol?: number }): Figure {
  return inVerb("plot.grid", () => {
    const figures = check.arrayOf(check.that("a plot", (value) => value instanceof Figure))(
      plots,
      "the plots",
    );
    if (figures.length === 0) throw invalidArgument("it needs at least one plot.");
    const { ncol = figures.length <= 3 ? figures.length : Math.ceil(Math.sqrt(figures.length)) } =
      readOptions(options, { ncol: check.positive });
    const drawing = (cells: readonly Figure[]) => (request: Request) =>
      drawGrid(
        cells.map((figure) => Figure.draw.bind(null, figure)),
        ncol,
        request,
      );
    const fetch = async (): Promise<Figure> =>
      new Figure(drawing(await Promise.all(figures.map((figure) => Figure.fetched(figure)))));
    return new Figure(drawing(figures), fetch);
  });
}

/**
 * A plot with more parts, as `+` gives in ggplot2. The first plot stays as it is.
 *
 * @example
 * const base = plot(ggplot(cars, { x: "wt", y: "mpg" }), geom.point());
 * plot.grid([base, plot(base, [geom.smooth({ method: "lm" }), theme.minimal()])]);
 */
export const plot = Object.assign(addParts, {
  grid: taking("plot.grid", ["[...plots]", "options"], grid),
});
