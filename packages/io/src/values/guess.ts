import { DTYPES, show, showAll, type Dtype } from "@tidyfloe/core/extend";
import { decode, whereIs } from "../text/cursor.js";
import { marksOf, ordersOf, type MarkHints } from "./conventions.js";
import type { Profile } from "./profile.js";
import { isCode, type Shape } from "./shape.js";

/** A column's dtype. With a `doubt` it is text, for that reason. */
export interface Guess {
  readonly dtype: Dtype;
  readonly doubt?: string;
  /** The values that would settle the doubt if they were null. */
  readonly strays?: readonly string[];
}

const TEXT: Guess = { dtype: DTYPES.string };
const doubtful = (doubt: string): Guess => ({ ...TEXT, doubt });

function examples(profile: Profile, ...tests: ((shape: Shape) => boolean)[]): string {
  return showAll(
    tests.flatMap((test) => profile.find(test) ?? []).map(({ value }) => decode(value)),
  );
}

/** Why a column's decimal mark is not known, and the option that settles it. */
export function doubtOnMark(profile: Profile, hints: MarkHints): string {
  const lacks = (mark: "." | ",") => (shape: Shape) =>
    shape.family === "number" && !shape.under[mark];
  if (hints.given)
    return `${examples(profile, lacks(hints.given))} is no number with the decimal mark "${hints.given}". Check the option decimal.`;
  if (marksOf(profile, hints).length === 0)
    return `it has both decimal marks (${examples(profile, lacks(","), lacks("."))}). Correct the file; the option decimal takes one.`;
  const twofold = examples(profile, (shape) => shape.family === "number" && shape.twofold);
  return `${twofold} may have a decimal mark or a thousands separator. Pass { decimal: "." } or { decimal: "," }.`;
}

/** The formats that fit every date of a column whose years have two digits. */
export function shortYearFormats(profile: Profile): string[] {
  return (["day", "month"] as const).flatMap((order) => {
    const [format, ...others] = new Set(
      profile.shapesOf("date").map(({ shortYear }) => shortYear?.[order]),
    );
    return format !== undefined && others.length === 0 ? [format] : [];
  });
}

function shortYearFix(profile: Profile): string {
  const options = shortYearFormats(profile).map((format) => `{ dateFormat: "${format}" }`);
  if (options.length === 0)
    return "Its dates are written in several ways. Correct the file; the option dateFormat takes one.";
  return `Pass ${options.join(" or ")}.`;
}

/** Why the format of a column's dates is not known, and the option that settles it. */
export function doubtOnOrder(profile: Profile): string {
  const lacks =
    (...orders: ("day" | "month")[]) =>
    (shape: Shape) =>
      shape.family === "date" && orders.every((order) => !shape.under[order]);
  const shortYear = examples(profile, lacks("day", "month"));
  if (shortYear)
    return `${shortYear} may be a date with a year of two digits. ${shortYearFix(profile)}`;
  if (ordersOf(profile).length === 0)
    return `it has dates with the day first and with the month first (${examples(profile, lacks("month"), lacks("day"))}). Correct the file; the option dateFormat takes one.`;
  const shape = profile.shapesOf("date").find(({ under }) => under.day !== under.month);
  return `${examples(profile, (other) => other === shape)} may have the day or the month first. Pass { dateFormat: "${shape?.under.day ?? ""}" } or { dateFormat: "${shape?.under.month ?? ""}" }.`;
}

function guessNumber(profile: Profile, hints: MarkHints): Guess {
  const shapes = profile.shapesOf("number");
  if (shapes.some(isCode) || shapes.every(({ dubious }) => dubious)) return TEXT;
  const [mark, other] = marksOf(profile, hints);
  if (!mark || other) return doubtful(doubtOnMark(profile, hints));
  // Beside decimal points, "1,2" is more likely a list. Only semicolons are there to make room for commas.
  if (mark === "," && !hints.given && hints.hasPoints && hints.sep !== ";")
    return hints.sep === ","
      ? TEXT
      : doubtful(
          `${examples(profile, (shape) => shape.family === "number" && !shape.under["."])} has a comma, where other columns have decimal points. Give it pl.Float64 or pl.String in dtypes.`,
        );
  if (!shapes.some(({ under }) => under[mark] === "float")) return { dtype: DTYPES.int };
  const long = examples(
    profile,
    (shape) => shape.family === "number" && shape.under[mark] === "long",
  );
  return long
    ? doubtful(
        `it has fractions, and a float could round ${long}. To allow that, give it pl.Float64 in dtypes.`,
      )
    : { dtype: DTYPES.float };
}

function guessDate(profile: Profile): Guess {
  const shapes = profile.shapesOf("date");
  if (ordersOf(profile).length !== 1) return doubtful(doubtOnOrder(profile));
  const zoned = shapes.filter((shape) => shape.zoned).length;
  const unit = (["ns", "us", "ms"] as const).find((finest) =>
    shapes.some((shape) => shape.unit === finest),
  );
  if (zoned > 0 && zoned < shapes.length)
    return doubtful(
      `only some of its times have a zone. Give the zone of the others in dtypes, as in pl.Datetime("${unit ?? "ms"}", "UTC").`,
    );
  if (unit === "ns" && shapes.some(({ distant }) => distant))
    return doubtful(
      "it has nanoseconds, and years that nanoseconds cannot reach. Correct or drop those years, and then use str.toDatetime.",
    );
  return { dtype: unit ? { kind: "Datetime", unit, zone: zoned > 0 ? "UTC" : null } : DTYPES.date };
}

/** A column of several families is text. That is worth a warning if error cells, or one or two words, are all that make it so. */
function guessMixed(profile: Profile): Guess {
  const { strays } = profile;
  const [stray] = strays;
  const others = profile.shapes.filter(({ family }) => family !== "text" && family !== "error");
  if (!stray || others.some((shape) => shape.family !== others[0]?.family || isCode(shape)))
    return TEXT;
  return {
    ...doubtful(
      `${show(decode(stray.value))} ${whereIs(stray.place)} is not a ${others[0]?.family ?? "value"}, as its other values are.`,
    ),
    strays: strays.map(({ value }) => decode(value)),
  };
}

/** The dtype that holds every value of a column without loss. */
export function guess(profile: Profile, hints: MarkHints, nullsAreGiven: boolean): Guess {
  const [family, other] = new Set(profile.shapes.map((shape) => shape.family));
  if (other) return guessMixed(profile);
  switch (family) {
    case "number":
      return guessNumber(profile, hints);
    case "date":
      return guessDate(profile);
    case "boolean":
      return { dtype: DTYPES.bool };
    case "text":
    case "error":
      return TEXT;
    default:
      // With nothing but "NA" in it, a column may as well be about Namibia.
      return profile.nulls.size === 0 || nullsAreGiven ? { dtype: DTYPES.null } : TEXT;
  }
}
