import type { Profile } from "./profile.js";
import { isCode, type DayOrder, type DecimalMark } from "./shape.js";

const MARKS: readonly DecimalMark[] = [".", ","];
const ORDERS: readonly DayOrder[] = ["day", "month"];

/** What is known of the decimal mark from outside a column. */
export interface MarkHints {
  /** The option `decimal`. */
  readonly given: DecimalMark | undefined;
  /** The one mark that the file's other columns leave no doubt of. */
  readonly elsewhere: DecimalMark | undefined;
  /** Some column of the file can only have decimal points. */
  readonly hasPoints: boolean;
  readonly sep: string | undefined;
}

const allowedMarks = (profile: Profile): DecimalMark[] =>
  MARKS.filter((mark) => profile.shapesOf("number").every((shape) => shape.under[mark]));

/** What the columns of a file that allow only one decimal mark say of the others. */
export function markHints(
  profiles: Iterable<Profile>,
  given: DecimalMark | undefined,
  sep: string | undefined,
): MarkHints {
  const settled = [...profiles]
    .filter(({ shapes }) =>
      shapes.every((shape) => shape.family === "number" && !isCode(shape) && !shape.dubious),
    )
    .map(allowedMarks)
    .filter((marks) => marks.length === 1);
  const marks = new Set(settled.flat());
  const hasPoints = marks.has(".");
  if (hasPoints && sep === ",") marks.delete(",");
  return { given, elsewhere: marks.size === 1 ? [...marks][0] : undefined, hasPoints, sep };
}

/** The decimal marks that a column's numbers may have: none if they disagree, both if nothing tells. */
export function marksOf(profile: Profile, { given, elsewhere, sep }: MarkHints): DecimalMark[] {
  const allowed = allowedMarks(profile);
  if (given) return allowed.filter((mark) => mark === given);
  if (allowed.length < 2) return allowed;
  const twofold = profile.shapesOf("number").filter((shape) => shape.twofold);
  if (twofold.length === 0) return ["."];
  const pointsOnly = twofold.every((shape) => shape.under["."] === "float");
  // Between commas, a quoted "1,5" in another column is too little to make 1.234 a thousand.
  if (elsewhere) return elsewhere === "," && sep === "," && pointsOnly ? allowed : [elsewhere];
  // Semicolons are how a spreadsheet makes room for decimal commas.
  return pointsOnly && sep !== ";" ? ["."] : allowed;
}

/** The orders that a column's dates may have: none if they disagree, both if nothing tells. */
export function ordersOf(profile: Profile): DayOrder[] {
  const shapes = profile.shapesOf("date");
  if (shapes.every(({ under }) => under.day !== undefined && under.day === under.month))
    return ["day"];
  return ORDERS.filter((order) => shapes.every((shape) => shape.under[order]));
}
