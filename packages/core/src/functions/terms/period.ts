import type { Term } from "./term.js";

/** A period such as `"1y6mo"` or `"-36h"`, in the three parts that do not convert into each other. */
export interface Period {
  readonly months: number;
  /** Days of the calendar, of which one may have 23 or 25 hours. */
  readonly days: number;
  readonly nanoseconds: bigint;
  /** It was given in weeks alone, so it starts on a Monday. */
  readonly inWeeks: boolean;
}

const MONTHS: Readonly<Record<string, number>> = { y: 12, q: 3, mo: 1 };
const DAYS: Readonly<Record<string, number>> = { w: 7, d: 1 };
const NANOSECONDS: Readonly<Record<string, number>> = {
  h: 3.6e12,
  m: 6e10,
  s: 1e9,
  ms: 1e6,
  us: 1e3,
  ns: 1,
};
export const NANOSECONDS_A_DAY = 86_400_000_000_000n;

/** Reads a period. Text that is none gives undefined. */
export function parsePeriod(text: string): Period | undefined {
  if (!/^[-+]?(\d+(ns|us|ms|s|mo|m|h|d|w|q|y))+$/.test(text)) return undefined;
  const sign = text.startsWith("-") ? -1n : 1n;
  const parts = [...text.matchAll(/(\d+)([a-z]+)/g)];
  const total = (sizes: Readonly<Record<string, number>>): bigint =>
    parts.reduce(
      (sum, [, count = "", unit = ""]) => sum + sign * BigInt(count) * BigInt(sizes[unit] ?? 0),
      0n,
    );
  return {
    months: Number(total(MONTHS)),
    days: Number(total(DAYS)),
    nanoseconds: total(NANOSECONDS),
    inWeeks: parts.every(([, , unit]) => unit === "w"),
  };
}

/** The period that a term holds, if it is the same for every row. */
export function constantPeriod(term: Term): Period | undefined {
  return term.kind === "literal" && typeof term.value === "string"
    ? parsePeriod(term.value)
    : undefined;
}
