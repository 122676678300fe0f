import { readFileSync } from "node:fs";
import type { Font } from "../themes/fonts.js";

/** CSS that holds the fonts which were given as files, so that a reader need not have them. */
export function fontFaces(fonts: readonly Font[]): string {
  const files = new Map(
    fonts.flatMap(({ name, file }) => (name && file ? [[name, file] as const] : [])),
  );
  return Array.from(
    files,
    ([name, file]) =>
      `@font-face { font-family: "${name}"; src: url(data:font/ttf;base64,${readFileSync(file, "base64")}) }`,
  ).join("\n");
}
