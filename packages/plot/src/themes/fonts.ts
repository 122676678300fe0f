import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { TidyfloeError } from "@tidyfloe/core";
import { invalidArgument, messageOf, show } from "@tidyfloe/core/extend";
import { fontkit, pathOf, type FontFace } from "../libraries.js";

/** A font that a theme names. */
export interface Font {
  /** The value of CSS's `font-family`, with fallbacks. */
  readonly stack: string;
  /** The first name in the stack, unless the font is bundled. */
  readonly name?: string;
  /** Its file, if it was given as one. */
  readonly file?: string;
}

/** The bundled fonts' stacks. The first of each is bundled, and the others are no wider. */
export const STACKS = {
  sans: "DejaVu Sans, Verdana, Helvetica, Arial, sans-serif",
  serif: "DejaVu Serif, Georgia, serif",
  mono: "DejaVu Sans Mono, Menlo, Consolas, monospace",
};

const FONT_FILE = /\.(ttf|otf)$/i;
/** What would end a quoted name in CSS, or the markup around it. */
const UNSAFE = /["'\\<>&;,{}\p{Cc}]/gu;

/** The fonts that were read from files, by their stacks. Vega measures a text knowing only its stack. */
const opened = new Map<string, FontFace>();

/** The font that was read from a file for a stack, if any was. */
export function faceOf(stack: string): FontFace | undefined {
  return opened.get(stack);
}

function fromFile(file: string): Font {
  try {
    const face = fontkit().openSync(file);
    const [name = "", family = ""] = [face.postscriptName, face.familyName].map((each) =>
      each.replaceAll(UNSAFE, ""),
    );
    const stack = `'${name}', '${family}', ${STACKS.sans}`;
    opened.set(stack, face);
    return { stack, name, file };
  } catch (cause) {
    throw new TidyfloeError(
      "file-failed",
      `cannot read the font ${show(file)}. Give the path of a .ttf or .otf file.\n${messageOf(cause)}`,
      { cause },
    );
  }
}

/** Reads `"sans"`, `"serif"` or `"mono"`, the name of an installed font, or the path of a font's file. */
export function readFont(value: unknown, what: string): Font {
  if (value instanceof URL && value.protocol === "file:") return fromFile(fileURLToPath(value));
  if (value === "sans" || value === "serif" || value === "mono") return { stack: STACKS[value] };
  if (typeof value === "string" && FONT_FILE.test(value)) return fromFile(resolve(value));
  if (
    typeof value === "string" &&
    /\S/.test(value) &&
    value.search(UNSAFE) < 0 &&
    !/\/|\.\w+$/.test(value)
  )
    return { stack: `'${value}', ${STACKS.sans}`, name: value };
  throw invalidArgument(
    `${what} must be "sans", "serif", "mono", the name of one font, or the path of a .ttf or .otf file, not ${show(value)}.`,
  );
}

/** The file of a bundled font. */
export function bundledFile(family: keyof typeof STACKS, bold: boolean, italic: boolean): string {
  const name = { sans: "Sans", serif: "Serif", mono: "SansMono" }[family];
  const face = (bold ? "Bold" : "") + (italic ? (family === "serif" ? "Italic" : "Oblique") : "");
  return pathOf(`dejavu-fonts-ttf/ttf/DejaVu${name}${face && `-${face}`}.ttf`);
}

/** One face of a font that is installed on this machine. */
export interface InstalledFace {
  readonly file: string;
  readonly face: FontFace;
}

function installedFiles(): string[] {
  const { WINDIR = "C:\\Windows", LOCALAPPDATA = homedir() } = process.env;
  return [
    ...["/usr/share/fonts", "/usr/local/share/fonts", "/Library/Fonts", "/System/Library/Fonts"],
    ...[".fonts", ".local/share/fonts", "Library/Fonts"].map((folder) => join(homedir(), folder)),
    join(WINDIR, "Fonts"),
    join(LOCALAPPDATA, "Microsoft", "Windows", "Fonts"),
  ]
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)),
    )
    .filter((file) => /\.(ttf|otf|ttc)$/i.test(file))
    .sort();
}

/** The faces in the usual folders of Linux, macOS and Windows, opened one by one. */
export function* installedFaces(files = installedFiles()): Generator<InstalledFace> {
  for (const file of files) {
    let faces: readonly FontFace[];
    try {
      const read = fontkit().openSync(file);
      faces = read.fonts ?? [read];
    } catch {
      // One damaged font on the machine is no reason not to draw.
      continue;
    }
    for (const face of faces) yield { file, face };
  }
}

/** The installed faces of a family. */
export function installedFamily(name: string): InstalledFace[] {
  const among = (files: string[]): InstalledFace[] =>
    [...installedFaces(files)].filter(
      ({ face }) => face.familyName.toLowerCase() === name.toLowerCase(),
    );
  // A file is nearly always named for its family, which spares opening all the others.
  const all = installedFiles();
  const likely = among(
    all.filter((file) =>
      basename(file).toLowerCase().includes(name.slice(0, 4).trim().toLowerCase()),
    ),
  );
  return likely.length > 0 ? likely : among(all);
}
