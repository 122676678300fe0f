import { LAST_CODE_POINT, type Span } from "./pattern.js";

// Which characters `\w`, `\p{L}` or a letter under the `i` flag stands for differs from engine to
// engine. So JavaScript's own is asked, by running the set over a text of every character.

const LAST_UNIT = 0xffff;
const REMEMBERED = 2048;

const alphabets = new Map<boolean, string>();
const known = new Map<string, readonly Span[]>();

/** Every code unit in order, or with `unicode` every code point but the surrogates. */
function alphabet(unicode: boolean): string {
  let text = alphabets.get(unicode);
  if (text === undefined) {
    const units = new Uint16Array(unicode ? 2 * LAST_CODE_POINT : LAST_UNIT + 1);
    let length = 0;
    for (let code = 0; code <= (unicode ? LAST_CODE_POINT : LAST_UNIT); code++) {
      if (code > LAST_UNIT) {
        units[length++] = 0xd7c0 + (code >> 10);
        units[length++] = 0xdc00 + (code & 0x3ff);
      } else if (!unicode || code < 0xd800 || code > 0xdfff) units[length++] = code;
    }
    text = Buffer.from(units.buffer, 0, 2 * length).toString("utf16le");
    alphabets.set(unicode, text);
  }
  return text;
}

/** The characters that a pattern of one character matches. Without the `u` or `v` flag, they are code units. */
export function charactersOf(source: string, flags: string): readonly Span[] {
  const key = `${flags}/${source}`;
  let spans = known.get(key);
  if (spans) return spans;
  const unicode = /[uv]/.test(flags);
  const found: [number, number][] = [];
  // The engine keeps a frame for each turn of a loop, so a run is taken a piece at a time.
  for (const [run] of alphabet(unicode).matchAll(
    new RegExp(`(?:${source}){1,4096}`, `${flags}g`),
  )) {
    const end = run.codePointAt(run.length - 2) ?? 0;
    const first = unicode ? (run.codePointAt(0) ?? 0) : run.charCodeAt(0);
    const last = unicode && end > LAST_UNIT ? end : run.charCodeAt(run.length - 1);
    const before = found.at(-1);
    if (before?.[1] === first - 1) before[1] = last;
    else found.push([first, last]);
  }
  spans = unicode ? outside(found, [0xd800, 0xdfff]) : found;
  if (known.size >= REMEMBERED) known.clear();
  known.set(key, spans);
  return spans;
}

/** The parts of some spans that lie within another. */
export function within(spans: readonly Span[], [low, high]: Span): Span[] {
  return spans
    .map(([first, last]): Span => [Math.max(first, low), Math.min(last, high)])
    .filter(([first, last]) => first <= last);
}

/** The parts of some spans that lie outside another. */
export function outside(spans: readonly Span[], [low, high]: Span): Span[] {
  return [...within(spans, [0, low - 1]), ...within(spans, [high + 1, LAST_CODE_POINT])];
}
