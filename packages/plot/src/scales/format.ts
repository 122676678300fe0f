import {
  check,
  inVerb,
  invalidArgument,
  readOptions,
  show,
  type Check,
  type OptionsOf,
} from "@tidyfloe/core/extend";
import { takingOptions } from "../plot/arguments.js";
import { checkDatePattern, dateText } from "./breaks/date-pattern.js";
import { decimalsOf } from "./breaks/numbers.js";
import { ZonedDate, clockAt } from "./breaks/zones.js";

/** What all formats of numbers take. */
export interface NumberFormatOptions {
  /** How many decimals there are. By default, as few as tell a scale's breaks exactly. */
  readonly digits?: number;
  /** Whose separators and signs to use: `"en-US"` by default, whatever the machine's is. */
  readonly locale?: string;
  /** Multiplies each value first. */
  readonly scale?: number;
  readonly prefix?: string;
  readonly suffix?: string;
}

/** The options of `format.date`. */
export interface DateFormatOptions {
  /** As strftime's, such as `"%b %Y"`. Without one, it is the locale's usual form of a day. */
  readonly pattern?: string;
  readonly locale?: string;
  /** By default, that of the column. */
  readonly timeZone?: string;
}

/** Gives a value's label. */
export type Format<Value> = (value: Value) => string;

const together = new WeakMap<object, (values: readonly unknown[]) => string[]>();

/** How a format labels all breaks of a scale at once, so that they get the same decimals. Other functions cannot. */
export function jointFormatOf(
  labeller: object,
): ((values: readonly unknown[]) => string[]) | undefined {
  return together.get(labeller);
}

/** A text that `Intl` accepts where `use` puts it. */
function knownToIntl(example: string, use: (text: string) => unknown): Check<string> {
  return (value, what) => {
    const text = check.string(value, what);
    try {
      use(text);
      return text;
    } catch {
      throw invalidArgument(`${what} must be one such as ${example}, not ${show(text)}.`);
    }
  };
}

const checkLocale = knownToIntl('"de-DE"', (locale) => {
  // For a locale that it lacks, Intl would fall back on the machine's.
  if (Intl.NumberFormat.supportedLocalesOf(locale).length === 0) throw new RangeError();
});
const NUMBER = {
  digits: check.that(
    "a whole number from 0 to 20",
    (value): value is number =>
      Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 20,
  ),
  locale: checkLocale,
  scale: check.number,
  prefix: check.string,
  suffix: check.string,
};
const CURRENCY = {
  ...NUMBER,
  currency: knownToIntl(
    '"EUR"',
    (currency) => new Intl.NumberFormat("en-US", { style: "currency", currency }),
  ),
};
const SI_PREFIXES = [
  "y",
  "z",
  "a",
  "f",
  "p",
  "n",
  "µ",
  "m",
  "",
  "k",
  "M",
  "G",
  "T",
  "P",
  "E",
  "Z",
  "Y",
];

/** The decimals that show all of some numbers to six digits. */
const decimalsFor = (values: readonly number[]): number =>
  Math.min(
    20,
    Math.max(
      0,
      ...values
        .filter(Number.isFinite)
        .map((value) => decimalsOf(Number(value.toPrecision(Math.abs(value) < 1e4 ? 6 : 15)))),
    ),
  );

function write(
  values: readonly number[],
  digits: number,
  locale: string,
  style: Intl.NumberFormatOptions = {},
): string[] {
  const writer = new Intl.NumberFormat(locale, {
    ...style,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: "negative",
  });
  return values.map((value) => writer.format(value));
}

function numberFormat(
  name: string,
  { scale = 1, prefix = "", suffix = "", locale = "en-US" }: OptionsOf<typeof NUMBER>,
  textsOf: (values: readonly number[], locale: string) => string[],
): Format<number> {
  const all = (values: readonly unknown[]): string[] => {
    const numbers = values.map((value) =>
      inVerb(name, () => {
        if (typeof value === "number" || typeof value === "bigint") return Number(value) * scale;
        throw invalidArgument(`it labels numbers, not ${show(value)}.`);
      }),
    );
    return textsOf(numbers, locale).map(
      (text) => text.replace(/^[-\u2212]?/, (sign) => sign + prefix) + suffix,
    );
  };
  const one: Format<number> = (value) => all([value]).join();
  together.set(one, all);
  return one;
}

function percent(options?: NumberFormatOptions): Format<number> {
  const read = inVerb("format.percent", () => readOptions(options, NUMBER));
  return numberFormat("format.percent", read, (values, locale) =>
    write(values, read.digits ?? decimalsFor(values.map((value) => 100 * value)), locale, {
      style: "percent",
    }),
  );
}

function comma(options?: NumberFormatOptions): Format<number> {
  const read = inVerb("format.comma", () => readOptions(options, NUMBER));
  return numberFormat("format.comma", read, (values, locale) =>
    write(values, read.digits ?? decimalsFor(values), locale, { useGrouping: "always" }),
  );
}

function currency(options?: NumberFormatOptions & { readonly currency?: string }): Format<number> {
  const read = inVerb("format.currency", () => readOptions(options, CURRENCY));
  // A prefix alone is the currency's sign.
  const style =
    read.prefix && !read.currency
      ? {}
      : ({ style: "currency", currency: read.currency ?? "USD" } as const);
  return numberFormat("format.currency", read, (values, locale) => {
    const needed = decimalsFor(values);
    return write(values, read.digits ?? (needed === 1 ? 2 : needed), locale, style);
  });
}

function si(options?: NumberFormatOptions & { readonly unit?: string }): Format<number> {
  const { unit, ...read } = inVerb("format.si", () =>
    readOptions(options, { ...NUMBER, unit: check.string }),
  );
  const textOf = (value: number, locale: string): string => {
    const power =
      Number.isFinite(value) && value !== 0
        ? Math.max(-8, Math.min(8, Math.floor(Math.log10(Math.abs(value)) / 3)))
        : 0;
    const part = value / 1000 ** power;
    if (
      power < 8 &&
      Number.isFinite(part) &&
      Math.abs(Number(part.toFixed(read.digits ?? 3))) >= 1000
    )
      return textOf(Math.sign(value) * 1000 ** (power + 1), locale);
    const digits = write([part], read.digits ?? decimalsFor([part]), locale).join();
    return `${digits}${unit ? " " : ""}${SI_PREFIXES[power + 8] ?? ""}${unit ?? ""}`;
  };
  return numberFormat("format.si", read, (values, locale) =>
    values.map((value) => textOf(value, locale)),
  );
}

function date(options?: DateFormatOptions): Format<Date> {
  const {
    pattern,
    locale = "en-US",
    timeZone,
  } = inVerb("format.date", () =>
    readOptions(options, {
      pattern: checkDatePattern,
      locale: checkLocale,
      timeZone: knownToIntl(
        '"Asia/Tokyo"',
        (zone) => new Intl.DateTimeFormat("en-US", { timeZone: zone }),
      ),
    }),
  );
  return (value) =>
    inVerb("format.date", () => {
      if (!(value instanceof Date)) throw invalidArgument(`it labels dates, not ${show(value)}.`);
      const zone = timeZone ?? ZonedDate.zoneOf(value);
      return pattern
        ? dateText(value.getTime(), pattern, zone, locale)
        : new Date(clockAt(value.getTime(), zone)).toLocaleDateString(locale, {
            dateStyle: "medium",
            timeZone: "UTC",
          });
    });
}

/**
 * Functions for a scale's `labels`.
 *
 * @example
 * ggplot(cars, { x: "hp", y: col.mpg.div(100) }, geom.point(), scale.yContinuous({ labels: format.percent() }));
 */
export const format = takingOptions("format", {
  /** 0.25 as `25%`. */
  percent,
  /** 1234567 as `1,234,567`. */
  comma,
  /** 2000 as `$2,000`. `currency` is a code such as `"EUR"`. */
  currency,
  /** 1500000 as `1.5M`, or with `{ unit: "W" }` as `1.5 MW`. */
  si,
  /** A date as `Mar 5, 2024`, or by a `pattern`. */
  date,
});
