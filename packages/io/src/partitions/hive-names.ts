// A partition is a folder named key=value, as Hive has it.

export const NULL_VALUE = "__HIVE_DEFAULT_PARTITION__";
/** Those that Hive escapes, and those that Windows cannot have in a name, or at its end. */
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\x00-\x1f"#%'*/:=?\\\x7f{[\]^<>|]|[ .]$/g;
/** Readers take these for null, unless a letter is escaped. */
const LIKE_NULL = new RegExp(`^(?=(?:null|${NULL_VALUE})$).`, "i");

/** One level of a partition's path, as it is written. */
export type Segment = readonly [key: string, value: string];

const percent = (sign: string): string =>
  `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;

/** The folder for a value. It has no separator and always has a `=`, so it cannot lead elsewhere. */
export function folderName(key: string, value: string | null): string {
  const written = value?.replace(UNSAFE, percent).replace(LIKE_NULL, percent) ?? NULL_VALUE;
  return `${key.replace(UNSAFE, percent)}=${written}`;
}

export function segmentOf(folder: string): Segment | undefined {
  const sign = folder.indexOf("=");
  return sign > 0 ? [folder.slice(0, sign), folder.slice(sign + 1)] : undefined;
}

/** A key or a value as what it stands for. A percent sign that starts no escape is itself. */
export function unescapedName(written: string): string {
  return written.replace(/(?:%[\dA-F]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll("%", ""), "hex").toString(),
  );
}

/** The values that one key's folders stand for. Older DuckDB writes null as NULL. */
export function valuesOf(written: readonly string[]): (string | null)[] {
  const nullValue = written.includes(NULL_VALUE) ? NULL_VALUE : "NULL";
  return written.map((value) => (value === nullValue ? null : unescapedName(value)));
}
