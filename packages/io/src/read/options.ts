import {
  check,
  invalidArgument,
  isArray,
  isPlainObject,
  readDtype,
  readOptions,
  show,
  type Check,
  type Dtype,
  type DtypeLike,
  type OptionsOf,
} from "@tidyfloe/core/extend";
import { checkFormat, type FileFormat } from "../files/format.js";
import { checkEncoding } from "../text/encoding.js";
import { checkRange } from "../workbook/addresses.js";

/** The options of `read` and `scan`. Each overrides something that is otherwise worked out from the file. */
export interface ReadOptions {
  /** What kind of file it is. By default its first bytes tell, or else its extension. */
  readonly format?: FileFormat;
  /** The columns to keep, in this order. */
  readonly columns?: readonly string[];
  /** Dtypes by column name. A value that does not fit is an error. */
  readonly dtypes?: Readonly<Record<string, DtypeLike>>;
  /** Adds a column of this name, with the path of each row's file. */
  readonly source?: string;
  /** The file to read in a zip archive that has several. */
  readonly entry?: string;
  /** A workbook's sheet, by name or by position from 0. By default the first that is not hidden. */
  readonly sheet?: string | number;
  /** The cells of a sheet that hold the table with its header, such as `"A5:F15"`, or `"A5:F"` for all rows from there. */
  readonly range?: string;
  /** The text's encoding, by any name that `TextDecoder` knows. By default UTF-8, UTF-16 or Windows-1252. */
  readonly encoding?: string;
  /** The decimal mark. The other of the two may part thousands. */
  readonly decimal?: "." | ",";
  /** What stands for null in every column, text too. It takes the place of the usual spellings. */
  readonly nullValues?: string | readonly string[];
  /** How dates are written, such as `"%d/%m/%Y"`: one format for the columns that it fits, or formats by column name. */
  readonly dateFormat?: string | Readonly<Record<string, string>>;
  /** The character between cells. By default a comma, a semicolon, a tab or a pipe. */
  readonly sep?: string;
  /** The character around cells, `"` by default. With `""`, quotes are ordinary text. */
  readonly quote?: string;
  /** Whether the first row has the names, as it does by default, or names for a file that has none. */
  readonly header?: boolean | readonly string[];
  /** How many lines come before the header. By default, those of a title. */
  readonly skipRows?: number;
  /** Whether text that is not quoted loses the spaces around it. By default, only under a header like `a, b, c`. */
  readonly trim?: boolean;
  /** Keeps each empty row, as a row of nulls. */
  readonly keepEmptyRows?: boolean;
}

const isSign = (value: unknown): value is string =>
  typeof value === "string" && /^[^\r\n\x80-\uffff]$/.test(value);

/** Checks the option `sep`. */
export const checkSep = check.that(
  'one ASCII character, such as ";" or "\\t"',
  (value): value is string => isSign(value) && value !== '"',
);

const strings = check.arrayOf(check.string);

function byColumn<T>(each: Check<T>): Check<ReadonlyMap<string, T>> {
  return (value, what) =>
    new Map(
      Object.entries(check.object(value, what)).map(([name, item]) => [
        name,
        each(item, `${show(name)} in ${what}`),
      ]),
    );
}

const dateFormat = check.that(
  'a format such as "%d/%m/%Y"',
  (value): value is string => typeof value === "string" && value.includes("%"),
);

const FOR_ALL = {
  format: checkFormat,
  columns: strings,
  dtypes: byColumn<Dtype>(readDtype),
  source: check.string,
  entry: check.string,
};

const FOR_VALUES = {
  ...FOR_ALL,
  decimal: check.oneOf(".", ","),
  nullValues: (value: unknown, what: string) =>
    typeof value === "string" ? [value] : strings(value, what),
  dateFormat: (value: unknown, what: string) =>
    (isPlainObject(value) ? byColumn(dateFormat) : dateFormat)(value, what),
  keepEmptyRows: check.boolean,
};

const FOR_TEXT = { ...FOR_VALUES, encoding: checkEncoding };

const FOR_LAYOUT = {
  header: (value: unknown, what: string) => (isArray(value) ? strings : check.boolean)(value, what),
  skipRows: check.count,
  trim: check.boolean,
};

const FOR_SHEETS = {
  ...FOR_VALUES,
  ...FOR_LAYOUT,
  sheet: check.that(
    "a name, or a position from 0",
    (value): value is string | number =>
      typeof value === "string" || (Number.isInteger(value) && Number(value) >= 0),
  ),
  range: checkRange,
};

const FOR_DELIMITED = {
  ...FOR_TEXT,
  ...FOR_LAYOUT,
  sep: checkSep,
  quote: check.that(
    'one ASCII character, or "" for none',
    (value): value is string => value === "" || isSign(value),
  ),
};

/** The checks of every option of `read` and `scan`. */
export const READ_OPTIONS = { ...FOR_DELIMITED, ...FOR_SHEETS } satisfies Record<
  keyof ReadOptions,
  Check<unknown>
>;

const BY_FORMAT = {
  csv: FOR_DELIMITED,
  tsv: FOR_DELIMITED,
  json: FOR_TEXT,
  jsonl: FOR_TEXT,
  parquet: FOR_ALL,
  arrow: FOR_ALL,
  xlsx: FOR_SHEETS,
};

/** The options, checked. */
export type Settings = OptionsOf<typeof READ_OPTIONS>;

/** Checks the options of `read` and `scan`. */
export const readSettings = (options: unknown): Settings =>
  consistent(readOptions(options, READ_OPTIONS));

/** Refuses options that contradict each other. */
export function consistent(settings: Settings): Settings {
  if (settings.range && settings.skipRows !== undefined)
    throw invalidArgument("range says where the table starts, so leave skipRows out.");
  if (settings.sep !== undefined && settings.sep === settings.quote)
    throw invalidArgument("sep and quote must differ.");
  if (settings.columns?.length === 0)
    throw invalidArgument("columns must name at least one column.");
  return settings;
}

/** Refuses an option that would do nothing for a file of this format. */
export function assertApplies(settings: Settings, format: FileFormat, name: string): void {
  const idle = Object.keys(settings).find((option) => !(option in BY_FORMAT[format]));
  if (idle)
    throw invalidArgument(
      `the option ${idle} does not apply to ${name}, which is read as ${format}. Leave it out, or give another format.`,
    );
}

/** The columns that the options name. */
export function mentionedColumns({
  columns = [],
  dtypes,
  dateFormat: formats,
}: Settings): string[] {
  return [
    ...columns,
    ...(dtypes?.keys() ?? []),
    ...(typeof formats === "object" ? formats.keys() : []),
  ];
}
