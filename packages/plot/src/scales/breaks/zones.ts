const DAY = 86_400_000;
/** The greatest distance from 1970 that a Date can have, in milliseconds. */
const LAST_DATE = 8.64e15;
const OFFSET = /([+\u2212-])(\d\d):?(\d\d)(?::(\d\d))?$/;

/** An instant that knows on which zone's clock it is to be read. In all else it is a plain Date. */
export class ZonedDate extends Date {
  readonly #zone: string;

  constructor(time: number, zone: string) {
    super(time);
    this.#zone = zone;
  }

  static zoneOf(date: Date): string | undefined {
    return #zone in date ? date.#zone : undefined;
  }
}

/** A Date as one of `zone`. Any other value stays as it is. */
export function inZone<Value>(value: Value, zone: string | undefined): Value | ZonedDate {
  return value instanceof Date && zone ? new ZonedDate(value.getTime(), zone) : value;
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** A text that ends in the zone's offset at an instant, unless that is zero. */
function offsetText(time: number, zone: string): string {
  // Node 20 knows no zone that is only an offset.
  if (/^[+-]/.test(zone)) return zone;
  const format =
    formats.get(zone) ??
    new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  formats.set(zone, format);
  return format.format(Math.max(-LAST_DATE, Math.min(LAST_DATE, time)));
}

/** How far a zone's clock is ahead of UTC at an instant, in milliseconds. */
export function offsetAt(time: number, zone: string | undefined): number {
  if (!zone) return 0;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(offsetText(time, zone)) ?? [];
  const size = 1000 * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
  return sign === "+" ? size : 0 - size;
}

/** What a zone's clock shows at an instant, as the instant at which UTC's shows the same. */
export function clockAt(time: number, zone: string | undefined): number {
  return time + offsetAt(time, zone);
}

/** When a zone's clock shows a time: never if the clocks skip it, and twice if they go back over it. */
export function instantsAt(clock: number, zone: string | undefined): number[] {
  const offsets = new Set([offsetAt(clock - DAY, zone), offsetAt(clock + DAY, zone)]);
  return [...offsets]
    .map((offset) => clock - offset)
    .filter((time) => clockAt(time, zone) === clock);
}

/** The first instant at which a zone's clock shows a time. One that is skipped moves on by the gap. */
export function firstInstantAt(clock: number, zone: string | undefined): number {
  return instantsAt(clock, zone)[0] ?? clock - offsetAt(clock - DAY, zone);
}

/** As `clockAt`, but the start of a day is midnight even where the clocks skip that. */
export function calendarClockAt(time: number, zone: string | undefined): number {
  const clock = clockAt(time, zone);
  const midnight = Math.floor(clock / DAY) * DAY;
  return zone && firstInstantAt(midnight, zone) === time ? midnight : clock;
}

/** An offset as ISO 8601 writes it, such as `+05:30`. */
export function offsetLabel(offset: number): string {
  return (offset < 0 ? "-" : "+") + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}
