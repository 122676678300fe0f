import { writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { TidyfloeError } from "@tidyfloe/core";
import {
  check,
  inVerb,
  invalidArgument,
  messageOf,
  readOptions,
  show,
} from "@tidyfloe/core/extend";
import { fontFaces } from "../output/font-faces.js";
import { htmlFrame, htmlPage } from "../output/html.js";
import { pdfOf } from "../output/pdf.js";
import { rasterise } from "../output/png.js";
import { openInBrowser, terminalImage } from "../output/show.js";
import { renderSvg } from "../output/svg.js";
import { Target, topLevel, type Drawing, type Request, type VegaLiteSpec } from "../render/view.js";
import { assertTakes } from "./arguments.js";
import { checkAboveZero } from "./checks.js";

/** The size of the whole picture, in pixels. What is left out suits the plot. */
export interface FigureSize {
  readonly width?: number;
  readonly height?: number;
}

/** How a picture is saved. */
export interface SaveOptions extends FigureSize {
  /** Magnifies an SVG, a PDF or a PNG: 2 gives twice the pixels each way. */
  readonly scale?: number;
}

const SIZE = { width: checkAboveZero, height: checkAboveZero };
const IMAGE = { ...SIZE, scale: checkAboveZero };

function optionsOf(name: string, args: readonly unknown[], checks: typeof SIZE): SaveOptions {
  assertTakes(name, ["options"], args);
  return inVerb(name, () => readOptions(args[0], checks));
}

/** Something to draw: a plot, or a grid of them. */
export class Figure {
  readonly #draw: (request: Request) => Drawing;
  readonly #fetch: (() => Promise<Figure>) | undefined;

  constructor(draw: (request: Request) => Drawing, fetch?: () => Promise<Figure>) {
    this.#draw = draw;
    this.#fetch = fetch;
  }

  /** The same picture, with all that it needs from a database at hand. */
  static async fetched(figure: Figure): Promise<Figure> {
    return (await figure.#fetch?.()) ?? figure;
  }

  static draw(figure: Figure, request: Request): Drawing {
    return figure.#draw(request);
  }

  /** The Vega-Lite specification, with its data inline. */
  toSpec(size?: FigureSize): VegaLiteSpec;
  toSpec(...args: unknown[]): VegaLiteSpec {
    const size = optionsOf("toSpec", args, SIZE);
    // The pieces of a spec are shared with the plot and with other specs, and its reader may change it.
    return structuredClone(topLevel(this.#draw({ ...size, target: new Target("spec") })));
  }

  /** The picture as an SVG document. */
  toSVG(options?: SaveOptions): Promise<string>;
  async toSVG(...args: unknown[]): Promise<string> {
    const [svg, { fonts }] = await this.#picture(optionsOf("toSVG", args, IMAGE));
    const faces = fontFaces(fonts);
    return faces === "" ? svg : svg.replace(">", () => `><style>${faces}</style>`);
  }

  /** The picture as the bytes of a PNG file. */
  toPNG(options?: SaveOptions): Promise<Buffer>;
  async toPNG(...args: unknown[]): Promise<Buffer> {
    const [svg, { fonts }] = await this.#picture(optionsOf("toPNG", args, IMAGE), "bitmap");
    return rasterise(svg, fonts);
  }

  /** The picture as a web page with tooltips. It holds all it needs, and so works offline. */
  toHTML(size?: FigureSize): Promise<string>;
  async toHTML(...args: unknown[]): Promise<string> {
    const size = optionsOf("toHTML", args, SIZE);
    return htmlPage((await Figure.fetched(this)).#interactive(size));
  }

  /** Writes a `.png`, `.svg`, `.pdf`, `.html` or `.json` (Vega-Lite) file, as the extension says. */
  save(path: string | URL, options?: SaveOptions): Promise<void>;
  async save(...args: [string | URL, SaveOptions?]): Promise<void> {
    assertTakes("save", ["path", "options"], args);
    const [path, options] = args;
    const [file, read] = inVerb(
      "save",
      () =>
        [
          path instanceof URL ? fileURLToPath(path) : check.string(path, "the path"),
          readOptions(options, IMAGE),
        ] as const,
    );
    const content = await this.#contentFor(file, read);
    await writeFile(file, content).catch((cause: unknown) => {
      throw new TidyfloeError(
        "file-failed",
        `save: cannot write ${show(file)}. Check that its folder exists and is writable.\n${messageOf(cause)}`,
        { cause },
      );
    });
  }

  /** Shows the picture in the terminal if that can draw images, as kitty, Ghostty, iTerm2 and WezTerm can, and else in the browser. */
  show(options?: SaveOptions): Promise<void>;
  async show(...args: unknown[]): Promise<void> {
    const { width, height, scale } = optionsOf("show", args, IMAGE);
    const escapeOf = terminalImage();
    if (!escapeOf) return openInBrowser(await this.toHTML({ width, height }));
    process.stdout.write(`${escapeOf(await this.toPNG({ width, height, scale }))}\n`);
  }

  /** How Deno's Jupyter kernel shows it. */
  async [Symbol.for("Jupyter.display")](): Promise<Record<string, string>> {
    return { "image/svg+xml": await this.toSVG() };
  }

  /** How IJavascript, the Jupyter kernel for Node, shows it. That kernel cannot wait for an SVG. */
  _toMime(): Record<string, string> {
    return { "text/html": htmlFrame(this.#interactive({})) };
  }

  #interactive(size: FigureSize): Drawing {
    return this.#draw({ ...size, target: new Target("page") });
  }

  async #picture(
    { scale = 1, ...size }: SaveOptions,
    kind: Target["kind"] = "picture",
  ): Promise<[svg: string, drawing: Drawing]> {
    const target = new Target(kind);
    const drawing = (await Figure.fetched(this)).#draw({ ...size, target });
    return [await renderSvg(drawing, target, size, scale), drawing];
  }

  async #contentFor(file: string, options: SaveOptions): Promise<string | Buffer> {
    const size = { width: options.width, height: options.height };
    switch (extname(file).toLowerCase()) {
      case ".png":
        return this.toPNG(options);
      case ".svg":
        return this.toSVG(options);
      case ".pdf":
        return pdfOf(...(await this.#picture(options)));
      case ".html":
        return this.toHTML(size);
      case ".json":
        return JSON.stringify((await Figure.fetched(this)).toSpec(size));
      default:
        throw invalidArgument(`save: ${show(file)} must end in .png, .svg, .pdf, .html or .json.`);
    }
  }
}

/**
 * Saves a plot in the format that the path's extension names.
 *
 * @example
 * await ggsave("cars.svg", qplot(cars, { x: "wt", y: "mpg" }), { width: 600, height: 400 });
 */
export function ggsave(path: string | URL, figure: Figure, options?: SaveOptions): Promise<void>;
export async function ggsave(...args: [string | URL, Figure, SaveOptions?]): Promise<void> {
  assertTakes("ggsave", ["path", "plot", "options"], args);
  const [path, figure, options] = args;
  if (!(figure instanceof Figure))
    throw invalidArgument(
      `ggsave: the second argument must be a plot, not ${show(figure)}. Write ggsave(path, plot).`,
    );
  await figure.save(path, options);
}
