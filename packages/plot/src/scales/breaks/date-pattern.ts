import { check, invalidArgument, show } from "@tidyfloe/core/extend";
import { d3TimeFormat } from "../../libraries.js";
import { clockAt, offsetAt, offsetLabel } from "./zones.js";

const DIRECTIVE = /%([-_0]?)(.?)/gs;
const KNOWN = "aAbBdeDfFgGhHIjLmMpqRSTuUVwWyYzZ%";
/** What strftime has and d3 lacks. */
const COMPOUND: Partial<Record<string, string>> = {
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  R: "%H:%M",
  T: "%H:%M:%S",
  h: "%b",
};

/** A pattern of strftime's, such as `"%b %Y"`. */
export function checkDatePattern(value: unknown, what: string): string {
  const pattern = check.string(value, what);
  const directives = [...pattern.matchAll(DIRECTIVE)];
  const unknown = directives.find(([, , letter = ""]) => letter === "" || !KNOWN.includes(letter));
  if (unknown || directives.length === 0)
    throw invalidArgument(
      `${what} must be a pattern such as "%b %Y", not ${show(pattern)}.\nDirectives: ${KNOWN.replaceAll(/./g, "%$& ").trim()}`,
    );
  return pattern;
}

/** An instant by a pattern, on a zone's clock. Months and weekdays are named in the language of `locale`. */
export function dateText(
  time: number,
  pattern: string,
  zone: string | undefined,
  locale = "en-US",
): string {
  const clock = new Date(clockAt(time, zone));
  const named = (options: Intl.DateTimeFormatOptions): string =>
    clock.toLocaleString(locale, { ...options, timeZone: "UTC" });
  return pattern.replaceAll(DIRECTIVE, (directive, _, letter: string) => {
    const compound = COMPOUND[letter];
    if (compound) return dateText(time, compound, zone, locale);
    if (letter === "b" || letter === "B")
      return named({ month: letter === "b" ? "short" : "long" });
    if (letter === "a" || letter === "A")
      return named({ weekday: letter === "a" ? "short" : "long" });
    if (letter === "z") return offsetLabel(offsetAt(time, zone)).replace(":", "");
    return letter === "Z" ? (zone ?? "UTC") : d3TimeFormat().utcFormat(directive)(clock);
  });
}
