/** What a terminal would obey: control characters, separators of lines, and marks that turn text round. */
const STEERING = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

const SHORT: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Text on one line, with JavaScript's escape for each character that would steer a terminal. */
export const visible = (text: string): string =>
  text.replace(
    STEERING,
    (sign) => SHORT[sign] ?? `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The same, but its lines stay. */
export const visibleLines = (text: string): string => text.split("\n").map(visible).join("\n");

/** Text as a string literal. */
export const quoted = (text: string): string => visible(JSON.stringify(text));

export const isIdentifier = (name: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
