import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import { show } from "@tidyfloe/core/extend";
import type PDFDocument from "pdfkit";
import { emitWarning } from "../build/warnings.js";
import { fontkit } from "../libraries.js";
import type { Drawing } from "../render/view.js";
import { STACKS, bundledFile, installedFaces, type InstalledFace } from "../themes/fonts.js";
import { facesOf } from "./installed-fonts.js";

/** svg-to-pdfkit, which ships no types. */
type DrawSvg = (
  document: PDFKit.PDFDocument,
  svg: string,
  x: number,
  y: number,
  options: object,
) => void;

/** A pixel of CSS's, in points. */
const POINTS = 0.75;
const TEXT = /<text([^>]*)>(.*?)<\/text>/g;

const require = createRequire(import.meta.url);

/** The face of a family that is nearest to the one asked for. */
function nearest(
  faces: readonly InstalledFace[],
  bold: boolean,
  italic: boolean,
): InstalledFace | undefined {
  const distance = ({ face: { subfamilyName: name } }: InstalledFace): number =>
    2 * Number(/bold/i.test(name) !== bold) +
    2 * Number(/italic|oblique/i.test(name) !== italic) +
    name.replaceAll(/bold|italic|oblique|regular|book|\s/gi, "").length / 100;
  return faces.toSorted((a, b) => distance(a) - distance(b))[0];
}

/** Names the face of each text by a number, and gives the faces. A PDF has no fallback, so each must have all of its text's characters. */
function withFaces(svg: string, { fonts }: Drawing): [svg: string, faces: InstalledFace[]] {
  const own = facesOf(fonts);
  const bundled = new Map<string, InstalledFace>();
  const used: InstalledFace[] = [];
  const lacking = new Set<string>();
  const named = svg.replace(TEXT, (_, attributes: string, content: string) => {
    const stack = /font-family="([^"]*)"/.exec(attributes)?.[1] ?? STACKS.sans;
    const [bold, italic] = [
      attributes.includes('font-weight="bold"'),
      attributes.includes('font-style="italic"'),
    ];
    const file = bundledFile(
      stack === STACKS.serif ? "serif" : stack === STACKS.mono ? "mono" : "sans",
      bold,
      italic,
    );
    const usual = bundled.get(file) ?? { file, face: fontkit().openSync(file) };
    bundled.set(file, usual);
    const text = content.replaceAll(/<[^>]*>/g, "");
    const covers = (each: InstalledFace | undefined): boolean =>
      Array.from(text).every((character) =>
        each?.face.hasGlyphForCodePoint(character.codePointAt(0) ?? 0),
      );
    const search = (): InstalledFace | undefined => {
      for (const each of lacking.size > 0 ? [] : installedFaces()) if (covers(each)) return each;
      lacking.add(text);
      return undefined;
    };
    const face =
      [nearest(own.get(stack) ?? [], bold, italic), usual, ...used].find(covers) ??
      search() ??
      usual;
    if (!used.includes(face)) used.push(face);
    return `<text${attributes.replace(/ font-family="[^"]*"/, "")} font-family="face${used.indexOf(face)}">${content}</text>`;
  });
  if (lacking.size > 0)
    emitWarning(
      `save: no font on this machine has all characters of ${show([...lacking][0])}. Give one that does, as theme({ fontFamily: "font.ttf" }).`,
    );
  return [named, used];
}

/** svg-to-pdfkit knows no colours of eight digits, and pdfkit no dashes without gaps. */
function withPlainPaints(svg: string): string {
  return svg
    .replaceAll(/ stroke-dasharray="1,0"(?=[^<>]*>)/g, "")
    .replaceAll(/(?<= (?:fill|stroke)=")#[\da-f]{8}(?="[^<>]*>)/g, (color) => {
      const [red, green, blue, alpha = 255] = Buffer.from(color.slice(1), "hex");
      return `rgba(${[red, green, blue, alpha / 255].join()})`;
    });
}

/** An SVG of ours as a PDF of one page. Its text stays text, in fonts that it holds. */
export async function pdfOf(svg: string, drawing: Drawing): Promise<Buffer> {
  const [, width = 0, height = 0] = (/ width="(\d+)" height="(\d+)"/.exec(svg) ?? []).map(Number);
  const Document = require("pdfkit") as typeof PDFDocument;
  const document = new Document({
    size: [width * POINTS, height * POINTS],
    margin: 0,
    info: { Title: drawing.description, Creator: "Tidyfloe" },
  });
  const [named, faces] = withFaces(withPlainPaints(svg), drawing);
  for (const [index, { file, face }] of faces.entries())
    document.registerFont(
      `face${index}`,
      file,
      /\.ttc$/i.test(file) ? face.postscriptName : undefined,
    );
  (require("svg-to-pdfkit") as DrawSvg)(document, named, 0, 0, {
    fontCallback: (family: string) => family,
    warningCallback: (message: string) => emitWarning(`save: ${message}`),
  });
  document.end();
  return buffer(document);
}
