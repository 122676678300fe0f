import { invalidArgument } from "../../errors/error.js";

/** A replacement: plain text, and the numbers of groups. Group 0 is the whole match. */
export type Template = readonly (string | number)[];

/** Reads a replacement as `String.prototype.replace` does. `names` has a name or null for each group. */
export function readTemplate(replacement: string, names: readonly (string | null)[]): Template {
  const exists = (digits: string): boolean => Number(digits) >= 1 && Number(digits) <= names.length;
  const hasNames = names.some((name) => name !== null);
  const references = hasNames ? /(\$(?:\d\d?|<[^>]*>|[$&`']))/ : /(\$(?:\d\d?|[$&`']))/;
  return replacement.split(references).flatMap((piece, position): Template => {
    if (position % 2 === 0) return piece === "" ? [] : [piece];
    const reference = piece.slice(1);
    if (reference === "`" || reference === "'")
      throw invalidArgument(
        `the engine has no ${piece} in replacements. Capture that text in a group.`,
      );
    if (reference === "$") return ["$"];
    if (reference === "&") return [0];
    if (reference.startsWith("<")) {
      const group = names.indexOf(reference.slice(1, -1)) + 1;
      return group === 0 ? [] : [group];
    }
    if (exists(reference)) return [Number(reference)];
    return exists(reference.slice(0, 1)) ? [Number(reference[0]), reference.slice(1)] : [piece];
  });
}

/** A template as the primitive `str.replace` takes it. */
export function writeTemplate(template: Template): string {
  return template
    .map((piece) => (typeof piece === "number" ? `\${${piece}}` : piece.split("$").join("$$")))
    .join("");
}
