import { evenly } from "../../numbers.js";
import { DAY } from "../../scales/breaks/times.js";
import { offsetAt } from "../../scales/breaks/zones.js";
import type { Side } from "../sides.js";
import { literal } from "../view.js";
import type { Placement } from "./placement.js";

const NUMBER = /^(?<sign>-?)(?<prefix>[^\d-]*)(?<digits>-?\d+(?:,\d{3})*(?:\.\d+)?)(?<suffix>\D*)$/;
/** A zone's offset is looked up at this many instants, and between two that differ. */
const OFFSET_SAMPLES = 2000;

/**
 * A function of the user's cannot go into a page. But most labels are a multiple of the value between
 * fixed texts, such as "$2,000" or "40%", and that rule can be read off the ticks that there are.
 */
function numberRule({ ticks }: Side, { toSpec }: Placement): string | undefined {
  const read = ticks.map(({ value, label }) => {
    const { sign, prefix = "", digits = "", suffix = "" } = NUMBER.exec(label)?.groups ?? {};
    const shown = digits === "" ? NaN : Number(digits.replaceAll(",", "")) * (sign ? -1 : 1);
    return { value: toSpec(value), shown, prefix, suffix, grouped: digits.includes(",") };
  });
  const [first, last] = [read[0], read.at(-1)];
  if (!first || !last || read.length < 3) return undefined;
  const slope = Number(((last.shown - first.shown) / (last.value - first.value)).toPrecision(10));
  const slack = 1e-7 * Math.abs(last.shown - first.shown);
  const rest = first.shown - slope * first.value;
  const intercept = Math.abs(rest) < slack ? 0 : Number(rest.toPrecision(10));
  const holds = read.every(
    ({ value, shown, prefix, suffix }) =>
      Math.abs(slope * value + intercept - shown) <= slack &&
      prefix === first.prefix &&
      suffix === first.suffix,
  );
  if (!holds || slope === 0) return undefined;
  const shown = `(${slope} * datum.value + ${intercept})`;
  const pattern = `${read.some(({ grouped }) => grouped) ? "," : ""}.${intercept === 0 && Math.abs(Math.log10(Math.abs(slope)) % 1) < 1e-9 ? 12 : 5}~r`;
  return `(${shown} < 0 ? "-" : "") + ${literal(first.prefix)} + format(abs(${shown}), "${pattern}") + ${literal(first.suffix)}`;
}

/** An expression for what the zone's clock shows at a tick. It knows the clock changes within ten years of the axis. */
function clockRule({ axis: { zone, range } }: Side, { shift, toSpec }: Placement): string {
  const ends = range.map((end) => toSpec(end) - shift);
  const instants = zone
    ? evenly([Math.min(...ends) - 3650 * DAY, Math.max(...ends) + 3650 * DAY], OFFSET_SAMPLES)
    : [];
  const changes = instants.slice(1).flatMap((next, index) => {
    let [before, after] = [Math.floor(instants[index] ?? next), Math.floor(next)];
    const [from, to] = [offsetAt(before, zone), offsetAt(after, zone)];
    if (from === to) return [];
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (offsetAt(middle, zone) === from) before = middle;
      else after = middle;
    }
    return [` + (+datum.value >= ${after + shift} ? ${to - from} : 0)`];
  });
  return `(+datum.value + ${offsetAt(instants[0] ?? 0, zone) - shift}${changes.join("")})`;
}

/** An expression that labels any tick of a zoomed axis, if its labels follow a rule. Otherwise its ticks stay where they are. `shown` is an expression for its extent. */
export function zoomedLabel(
  side: Side,
  placement: Placement,
  secondary: boolean,
  shown: string,
): string | undefined {
  const { scale, time, ticks } = side.axis;
  if (ticks) return undefined;
  if (time) {
    if (secondary) return undefined;
    const clock = clockRule(side, placement);
    const tick = "+datum.value";
    const fine = `${tick} % 60000 == 0 ? "%H:%M" : ${tick} % 1000 == 0 ? "%H:%M:%S" : "%H:%M:%S.%L"`;
    const span = `abs(span(${shown}))`;
    // Over many days a tick stands for its day, though a clock change may have moved it an hour off midnight.
    const days = `utcFormat(${tick}, ${span} > ${300 * DAY} ? "%b %Y" : "%b %-d")`;
    return `${span} > ${10 * DAY} ? ${days} : utcFormat(${clock}, ${clock} % ${DAY} == 0 ? "%b %-d" : ${fine})`;
  }
  const rule =
    numberRule(side, placement) ?? (secondary ? undefined : 'format(datum.value, ".12~g")');
  // On a logarithmic scale, Vega leaves most ticks without a label.
  return rule && (scale.transform.breaks ? `datum.label == "" ? "" : ${rule}` : rule);
}
