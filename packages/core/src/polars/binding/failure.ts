import { TidyfloeError, messageOf } from "../../errors/error.js";
import type { Refusal } from "../../functions/meanings/logic.js";
import { withoutHelpers } from "../../plan/helper-name.js";

// A Polars plan cannot raise an error of ours. So to refuse, it fails to make an Int8 of a large number,
// and the number in Polars' message says which refusal was meant.
const FIRST_SIGNAL = 4_000_000_000;
const refusals: Refusal[] = [];
const signals = new Map<string, number>();

/** The number that a plan fails on to raise this refusal. */
export function signalFor(refusal: Refusal): number {
  const signal = signals.get(refusal.message) ?? FIRST_SIGNAL + refusals.push(refusal) - 1;
  signals.set(refusal.message, signal);
  return signal;
}

const FIXES: readonly (readonly [RegExp, string])[] = [
  [
    /short year: /,
    "%Y is a year of four digits. For one of two, write %y, which reads 69 to 99 as 19xx and the rest as 20xx.",
  ],
  [
    /^conversion from `str` to `date/,
    "Give the format that the text has, or pass { strict: false } to get null for such values.",
  ],
  [
    /^conversion from `\w+` to `enum`/,
    "A factor holds only its levels. Add these values to levels, or make them null first.",
  ],
  [
    /^conversion from/,
    "Pass { strict: false } to cast to get null for such values. Inside ifElse and caseWhen too, every branch runs on every row.",
  ],
  [
    /could not find an appropriate format/,
    'Give the format that the text has, such as "%d/%m/%Y".',
  ],
  [
    /extra column in file|did not find column .* consider/s,
    "The data set's files differ in their columns. Use read, which unites them.",
  ],
  [/incomplete mapping/, "Add the missing values to the mapping, or give a default."],
  [
    /is ambiguous in time zone/,
    'The clock showed that time twice. Read it with no zone, and say which is meant with dt.replaceTimeZone(zone, { ambiguous: "earliest" }).',
  ],
  [
    /is non-existent in time zone/,
    'The clock skipped that time. Pass { nonExistent: "later" } to move it on by the gap, or { nonExistent: "null" }.',
  ],
  [/overflow in decimal/i, "A Decimal has 38 digits at most. Convert with cast(pl.Float64) first."],
  [/regex.*size limit/is, "Make the bounds of its repeats smaller, and test str.length() apart."],
  [
    /different length|lengths don't match|same length|group lengths|doesn't match the DataFrame height|non-equal length/,
    "A function such as filter, unique or dropNulls changed the length of one part. Give each part the same filter, or use where first.",
  ],
];

/** The parts of Polars' messages that are about Rust, about Polars' own API, or about the plan. */
const NOISE =
  /\n\n(?:Ensure that all values|Resolved plan|You might want|This error occurred|Error originated|Hint:)[^]*|,? (?:hint: specify|consider passing)[^]*| Please use `[^]*|, ?You may be able to use[^]*| You may be able to use[^]*/;

/** What a Rust panic says, without the code that raised it. */
function withoutRust(message: string): string {
  const wrapped = /called `(?:Result|Option)::unwrap\(\)` on an? `\w+` value(?:: ([^]*))?/.exec(
    message,
  );
  if (!wrapped) return message;
  const [, details = ""] = wrapped;
  const [, quoted] = /"((?:[^"\\]|\\.)*)"/.exec(details) ?? [];
  return (
    quoted?.replace(/\\(["'\\])/g, "$1").replaceAll("\\n", "\n") ??
    `the engine stopped on this data${details ? ` (${details})` : ""}.`
  );
}

/** Polars' error in our words, with a fix where we know one. */
export function engineFailure(cause: unknown): TidyfloeError {
  if (cause instanceof TidyfloeError) return cause;
  const reported = withoutRust(withoutHelpers(messageOf(cause)))
    .replace(NOISE, "")
    .trim();
  const [, signal] = /^conversion from `u32` to `i8`[^]*: \[(\d+)/.exec(reported) ?? [];
  const refusal = refusals[Number(signal) - FIRST_SIGNAL];
  if (refusal) return new TidyfloeError(refusal.code, refusal.message, { cause });
  const fix = FIXES.find(([pattern]) => pattern.test(reported))?.[1];
  const message = reported.replaceAll("short year: ", "");
  return new TidyfloeError("engine-failed", fix ? `${message}\n${fix}` : message, { cause });
}

/** Runs `work`, and turns what Polars throws in it into a `TidyfloeError`. */
export function callEngine<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw engineFailure(error);
  }
}
