import { DTYPES, is, type Dtype } from "../../dtype/dtype.js";
import { cast, fn, integer, nothing, text, type Code } from "../binding/code.js";
import { dtypeToJson } from "../binding/dtypes.js";
import { onCalendar } from "./clocks.js";
import { matchesRegex, parseTime } from "./parse-times.js";
import { rustRegex } from "./regex-syntax.js";
import { asCount, capitalised, dtypeAt, type Lower, type SomeLowerings } from "./spelling.js";

const str = (name: Code, ...input: readonly Code[]): Code => fn({ StringExpr: name }, ...input);
const ofText =
  (name: Code): Lower =>
  (args) =>
    str(name, ...args);
const pad =
  (name: string): Lower<{ length: number; fill: string }> =>
  ([x], { length, fill }) =>
    str({ [name]: { fill_char: fill } }, x, integer(length));

/** Polars writes the float 4 as "4.0", where R and JavaScript write "4". */
function asPiece(x: Code, dtype: Dtype): Code {
  return is.float(dtype)
    ? str("StripSuffix", cast(x, DTYPES.string), text(".0"))
    : onCalendar(x, dtype);
}

/** Hangul fillers: letters that have no case, in an order that no text has. */
const GLUE = "\u1160\u115f\u1160\u115f";

/** Polars starts a word after anything but a letter, and gives "It'S 1St". So letters go after such characters for a while. */
function titleCase(x: Code): Code {
  const replaced = (input: Code, old: string, replacement: string, literal: boolean): Code =>
    str({ Replace: { n: -1, literal } }, input, text(old), text(replacement));
  const glued = replaced(
    x,
    "[\\p{L}\\p{N}][\\p{M}\\p{N}]*['’_]|[\\p{N}\\p{M}]",
    `\${0}${GLUE}`,
    false,
  );
  return replaced(str("Titlecase", glued), GLUE, "", true);
}

export const lowerStrings = {
  "str.toTitleCase": ([x]) => titleCase(x),
  "str.contains": ofText({ Contains: { literal: true, strict: true } }),
  "str.matches": ([x], { pattern }) => matchesRegex(x, rustRegex(pattern)),
  "str.startsWith": ofText("StartsWith"),
  "str.endsWith": ofText("EndsWith"),
  "str.toUpperCase": ofText("Uppercase"),
  "str.toLowerCase": ofText("Lowercase"),
  "str.stripChars": ofText("StripChars"),
  "str.stripCharsStart": ofText("StripCharsStart"),
  "str.stripCharsEnd": ofText("StripCharsEnd"),
  "str.jsonPathMatch": ofText("JsonPathMatch"),
  "str.length": ([x]) => asCount(str("LenChars", x)),
  "str.padStart": pad("PadStart"),
  "str.padEnd": pad("PadEnd"),
  "str.zFill": ([x], { length }) => str("ZFill", x, integer(length)),
  "str.slice": ([x, start, length], _, call) =>
    str("Slice", x, start, dtypeAt(call, 2).kind === "Null" ? nothing(DTYPES.int) : length),
  "str.replace": ([x, replacement], { pattern, literal, all }) => {
    // Polars takes a pattern with no punctuation for plain text, and then its replacement too.
    const regex = typeof pattern === "string" ? pattern : `(?:${rustRegex(pattern)})`;
    return str({ Replace: { n: all ? -1 : 1, literal } }, x, text(regex), replacement);
  },
  "str.extract": ([x], { pattern, group }) => str({ Extract: group }, x, text(rustRegex(pattern))),
  "str.split": ofText({ Split: false }),
  "str.splitPattern": ([x], { pattern }) =>
    str({ SplitRegex: { inclusive: false, strict: true } }, x, text(rustRegex(pattern))),
  "str.encode": ([x], { encoding }) => str(`${capitalised(encoding)}Encode`, x),
  "str.decode": ([x], { encoding, strict }) =>
    cast(str({ [`${capitalised(encoding)}Decode`]: strict }, x), DTYPES.string, strict),
  "str.jsonDecode": ([x], { dtype }) => str({ JsonDecode: { Literal: dtypeToJson(dtype) } }, x),
  "str.strptime": ([x], parsing) => parseTime(x, parsing),
  concatStr: (args, { sep, skipNulls }, call) =>
    str(
      { ConcatHorizontal: { delimiter: sep, ignore_nulls: skipNulls } },
      ...args.map((arg, position) => asPiece(arg, dtypeAt(call, position))),
    ),
} satisfies SomeLowerings;
