import { TidyfloeError } from "@tidyfloe/core";

const MAX_MARKS = 1_000_000;

/** A number of rows or marks as a message shows it. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Refuses what no reader could tell apart and Vega would take minutes over. */
export function assertDrawable(marks: number): void {
  if (marks <= MAX_MARKS) return;
  throw new TidyfloeError(
    "limit-exceeded",
    `that is ${counted(marks, "mark")}, and ${counted(MAX_MARKS, "mark")} is the most that a plot draws. Show all rows with geom.bin2d() or geom.histogram(), or summarise or sample them first.`,
  );
}

/** Refuses to fetch more rows from a database than a plot could draw. */
export function assertFetchable(rows: number): void {
  if (rows <= MAX_MARKS) return;
  throw new TidyfloeError(
    "limit-exceeded",
    `that would fetch ${counted(rows, "row")}, and ${counted(MAX_MARKS, "row")} is the most that a layer fetches. geom.bar(), geom.histogram() and geom.bin2d() count in the database. Or summarise the rows first, or fetch them with query.async.`,
  );
}
