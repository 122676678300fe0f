import { show } from "@tidyfloe/core/extend";
import { emitWarning } from "../build/warnings.js";
import { faceOf, installedFamily, type Font, type InstalledFace } from "../themes/fonts.js";

/** The faces of some fonts, by their stacks. It warns of a name that this machine has no font for. */
export function facesOf(fonts: readonly Font[]): Map<string, InstalledFace[]> {
  const distinct = new Map(fonts.map((font) => [font.stack, font]));
  return new Map(
    Array.from(distinct.values(), ({ stack, name = "", file }) => {
      const face = faceOf(stack);
      const faces = file && face ? [{ file, face }] : installedFamily(name);
      if (faces.length === 0)
        emitWarning(
          `theme: the font ${show(name)} is not installed, so DejaVu Sans stands in for it. Give the path of its .ttf or .otf file.`,
        );
      return [stack, faces];
    }),
  );
}
