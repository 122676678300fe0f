import { check } from "@tidyfloe/core/extend";
import {
  ZonedDate,
  calendarClockAt,
  inZone,
  instantsAt,
  offsetLabel,
} from "../scales/breaks/zones.js";

/** A value of a discrete variable. */
export type Level = string | number | bigint | boolean | Date | null;

/** Any value that can be a level. */
export const checkLevel = check.that(
  "a string, a number, a boolean, a Date or null",
  (value): value is Level =>
    value === null ||
    value instanceof Date ||
    ["string", "number", "bigint", "boolean"].includes(typeof value),
);

function clockText(clock: number): string {
  return new Date(clock)
    .toISOString()
    .replace(/(T00:00)?(:00)?(\.000)?Z$/, "")
    .replace("T", " ");
}

/** A level as a label shows it. A time that its zone's clock shows twice has its offset too. */
export function levelText(level: Level): string {
  if (level === null) return "NA";
  if (!(level instanceof Date)) return String(level);
  const [time, zone] = [level.getTime(), ZonedDate.zoneOf(level)];
  const clock = calendarClockAt(time, zone);
  return instantsAt(clock, zone).length > 1 && clockText(clock).includes(" ")
    ? `${clockText(clock)} ${offsetLabel(clock - time)}`
    : clockText(clock);
}

/** What identifies a level. It is the text, so that 4 in one layer is "4" in another. An instant's is in UTC. */
export function levelKey(level: Level): string | null {
  if (level === null) return null;
  return level instanceof Date ? clockText(level.getTime()) : String(level);
}

/** What a user listed under a level's name: the text that it is shown with, or else its key. */
export function entryFor<Value>(
  entries: ReadonlyMap<string, Value>,
  level: Level,
): Value | undefined {
  return entries.get(levelText(level)) ?? entries.get(levelKey(level) ?? "NA");
}

/** The name that `cut` gives a bin, such as `(5, 10]`. */
const BIN = /^[[(](-?(?:inf|[\d.]+(?:e[+-]?\d+)?)), ?[\w.+-]+[\])]$/i;

/** Where a bin starts. Any other text comes after all bins. */
function startOf(level: Level): number {
  const start = typeof level === "string" ? BIN.exec(level)?.[1] : undefined;
  return start === undefined ? Infinity : Number(start.replace(/inf/i, "Infinity"));
}

function compare(a: Level, b: Level): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof a === "string" || typeof b === "string")
    return (
      startOf(a) - startOf(b) ||
      Buffer.compare(Buffer.from(levelText(a)), Buffer.from(levelText(b)))
    );
  const [left, right] = [Number(a), Number(b)];
  return left - right || Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

/** The distinct values of a discrete variable, in order. */
export class Levels {
  readonly values: readonly Level[];
  readonly #positions: ReadonlyMap<string | null, number>;

  /** Keeps the order of `values`. */
  constructor(values: Iterable<Level>) {
    const distinct = new Map(Array.from(values, (level) => [levelKey(level), level]));
    this.values = [...distinct.values()];
    this.#positions = new Map([...distinct.keys()].map((key, position) => [key, position]));
  }

  /** Those that `preferred` lists come first, as it has them. The others ascend, with null last. */
  static sorted(values: Iterable<Level>, preferred: readonly Level[] = []): Levels {
    const order = new Levels(preferred);
    const rank = (level: Level): number => order.indexOf(level) ?? preferred.length;
    const distinct = new Levels(new Set(values)).values;
    return new Levels(distinct.toSorted((a, b) => rank(a) - rank(b) || compare(a, b)));
  }

  /** The same levels, with those that are instants shown in a time zone. */
  inZone(zone: string | undefined): Levels {
    return zone ? new Levels(this.values.map((level) => inZone(level, zone))) : this;
  }

  indexOf(level: Level): number | undefined {
    return this.#positions.get(levelKey(level));
  }
}

/** Compares lists of numbers as a dictionary does words. */
export function compareRanks(a: readonly number[], b: readonly number[]): number {
  const first = a.findIndex((rank, position) => rank !== b[position]);
  return first < 0 ? 0 : (a[first] ?? 0) - (b[first] ?? 0);
}
