import { DTYPES } from "../../dtype/dtype.js";
import { at } from "../../graph/fold.js";
import { primitive } from "../meanings/apply-primitive.js";
import type { Parsing } from "../meanings/strings.js";
import { ANY_CHARACTER, LAST_CODE_POINT, patterns } from "../patterns/pattern.js";
import { readRegExp } from "../patterns/read-regexp.js";
import { TEXT } from "../terms/families.js";
import { literalTerm, type Term } from "../terms/term.js";
import { composite, op } from "./operators.js";
import { replaceMatches } from "./regular-expressions.js";
import { replaceEach, replaceText } from "./text-search.js";

// Noncharacters that mark a match for a later pass. Those before them are the regular expressions' own.
const [BEFORE, AFTER] = ["\ufdd4", "\ufdd5"];
const OUTSIDE = patterns.repeat(
  patterns.set([0, 0xd7ff], [0xe000, 0xfdd3], [0xfdd6, LAST_CODE_POINT]),
  0,
  Infinity,
);

const lengthOf = (x: Term): Term => primitive("str.length", [x]);
const trimmed = (x: Term): Term => primitive("str.stripChars", [x, null]);
const groupOf = (x: Term, regexp: RegExp, group = 1): Term =>
  primitive("str.extract", [x], { pattern: readRegExp(regexp), group });

/** Replaces matches as JavaScript would. */
const rewritten = (x: Term, regexp: RegExp, template: string, all = true): Term =>
  replaceMatches([x, literalTerm(template, DTYPES.string)], { regexp, all, expands: true });

function markable(x: Term): Term {
  const isMarked = primitive("str.matches", [x], { pattern: patterns.set([0xfdd4, 0xfdd5]) });
  return primitive("guard", [x, isMarked], {
    code: "invalid-data",
    message:
      "matches cannot be found in text with the noncharacters U+FDD4 or U+FDD5. Remove them first.",
  });
}

function extractAll(x: Term, { regexp }: { regexp: RegExp }): Term {
  const marked = rewritten(markable(x), regexp, `${BEFORE}$&${AFTER}`);
  const between = patterns.sequence(patterns.text(AFTER), OUTSIDE);
  const pieces = primitive("str.split", [replaceEach(marked, between, []), BEFORE]);
  return primitive("list.slice", [pieces], { offset: 1, length: Infinity });
}

function indexOf(x: Term, { regexp }: { regexp: RegExp }): Term {
  const marked = rewritten(markable(x), regexp, `${BEFORE}$&`, false);
  const pattern = patterns.sequence(
    patterns.edge("start"),
    patterns.group(OUTSIDE),
    patterns.text(BEFORE),
  );
  return lengthOf(primitive("str.extract", [marked], { pattern, group: 1 }));
}

function repeated(x: Term, times: Term): Term {
  if (times.kind === "literal" && typeof times.value === "number")
    return replaceEach(
      x,
      patterns.repeat(ANY_CHARACTER, 1, Infinity),
      new Array<number>(times.value).fill(0),
    );
  const checked = primitive("guard", [times, op.lt(times, 0)], {
    code: "invalid-data",
    message: "str.repeat cannot repeat text a negative number of times. Use clip(0) first.",
  });
  const joined = primitive("list.join", [primitive("repeatBy", [x, checked])], { sep: "" });
  return op.when(primitive("isNotNull", [x]), joined);
}

const squished = (x: Term): Term => trimmed(rewritten(x, /\s+/u, " "));

function parseNumber(x: Term, { decimal }: { decimal: "." | "," }): Term {
  const grouping = decimal === "." ? "," : ".";
  const digits = `[0-9]+(?:[${grouping}][0-9]+)*(?:[${decimal}][0-9]+)?|[${decimal}][0-9]+`;
  const found = groupOf(
    x,
    new RegExp(`(?:[-−]\\p{Sc}?)?(?:${digits})(?:[eE][-+]?[0-9]+)?`, "u"),
    0,
  );
  const bare = rewritten(found, new RegExp(`[${grouping}\\p{Sc}]`, "u"), "");
  const plain = replaceText(decimal === "." ? bare : replaceText(bare, ",", "."), "−", "-");
  return primitive("cast", [plain], { dtype: DTYPES.float, strict: false });
}

/** Tries each format in turn. If `strict`, what is left is parsed again, so that the error names it. */
function parseAny(
  x: Term,
  { formats, ...parsing }: Omit<Parsing, "format"> & { formats: readonly string[] },
): Term {
  const attempts = formats.map((format) =>
    primitive("str.strptime", [x], { ...parsing, format, strict: false }),
  );
  const parsed = primitive("coalesce", attempts);
  if (!parsing.strict) return parsed;
  const rest = op.when(primitive("isNull", [parsed]), x);
  return op.fillNull(parsed, primitive("str.strptime", [rest], { ...parsing, format: formats[0] }));
}

const OF_TEXT = { kind: "elementwise", accepts: TEXT } as const;

export const textTools = {
  "str.count": composite<{ regexp: RegExp }>(OF_TEXT, (x, { regexp }) =>
    op.sub(lengthOf(rewritten(x, regexp, "$&.")), lengthOf(x)),
  ),
  "str.extractAll": composite(OF_TEXT, extractAll),
  "str.indexOf": composite(OF_TEXT, indexOf),
  "str.repeat": composite(OF_TEXT, (x, _, others) => repeated(x, at(others, 0))),
  "str.squish": composite(OF_TEXT, squished),
  "str.toSentenceCase": composite(OF_TEXT, (x) =>
    op.add(
      primitive("str.toUpperCase", [groupOf(x, /^([^\p{L}\p{N}]*.?\p{M}*)/su)]),
      groupOf(primitive("str.toLowerCase", [x]), /^[^\p{L}\p{N}]*.?\p{M}*(.*)/su),
    ),
  ),
  "str.truncate": composite<{ width: number; ellipsis: string }>(
    OF_TEXT,
    (x, { width, ellipsis }) => {
      const kept = primitive("str.slice", [x, 0, width - Array.from(ellipsis).length]);
      return op.when(op.gt(lengthOf(x), width), op.add(kept, ellipsis), x);
    },
  ),
  "str.wrap": composite<{ width: number }>(OF_TEXT, (x, { width }) =>
    trimmed(
      rewritten(squished(x), new RegExp(`([^ ].{0,${width - 1}}|[^ ]+)(?: |$)`, "su"), "$1\n"),
    ),
  ),
  "str.parseNumber": composite(OF_TEXT, parseNumber),
  "str.parseAny": composite(OF_TEXT, parseAny),
};
