import { invalidArgument, isArray, show } from "@tidyfloe/core/extend";
import { inferDtype } from "@tidyfloe/core/internal";
import { literalOf } from "../dialects/constants.js";
import type { Dialect } from "../dialects/dialect.js";
import { print } from "../text/fragment.js";

/** Text, a quoted name or a comment, each of which may be left open at the end. */
const ENCLOSED =
  /(?<![\w$])e'(?:[^'\\]|\\[^]?|'')*'?|'[^']*'?|"[^"]*"?|--[^\n]*\n?|\/\*[^]*?(?:\*\/|$)|(?<![\w$])(\$\w*\$)[^]*?(?:\1|$)/gi;
const HOLE = "\0";

/** A select from a template, with each of its values as a constant. */
export function selectOfTemplate(
  dialect: Dialect,
  pieces: unknown,
  values: readonly unknown[],
): string {
  if (!isArray(pieces) || !("raw" in pieces))
    throw invalidArgument(
      "it is a tag for a template, so that no value can become SQL. Write db.sql`select … where x = ${value}`.",
    );
  const text = pieces.join(HOLE);
  const enclosed = text.match(ENCLOSED) ?? [];
  // A constant's own quotes would end the quotes round it, and what it holds would then be SQL.
  if (
    enclosed.some(
      (part) => part.includes(HOLE) || (part.startsWith("/*") && part.includes("/*", 2)),
    )
  )
    throw invalidArgument(
      "a ${} is inside quotes or a comment, or comments are nested. Each ${} is a whole value, so write it without quotes.",
    );
  const constants = values.map((value, place) => {
    if (value === undefined)
      throw invalidArgument(`value ${place + 1} is undefined. Write null for a missing value.`);
    if (value === null) return "null";
    const dtype = inferDtype([value], `value ${place + 1}`);
    if (dtype.kind === "Struct")
      throw invalidArgument(`value ${place + 1} is an object, which SQL has no constant for.`);
    // The space and the parentheses keep it from joining what is beside it, as a prefix or a second minus would.
    const constant = Number.isSafeInteger(value)
      ? show(value)
      : print(literalOf(dialect, value, dtype));
    return ` ${constant.startsWith("-") ? `(${constant})` : constant} `;
  });
  const filled = pieces.map((piece, place) => `${String(piece)}${constants[place] ?? ""}`).join("");
  return `(\n${filled.replace(/[\s;]+$/, "")}\n)`;
}
