import { frame } from "@tidyfloe/core";
import {
  DTYPES,
  extend,
  invalidArgument,
  is,
  planOf,
  termOf,
  type Plan,
} from "@tidyfloe/core/extend";
import { withProgress, type Progress } from "@tidyfloe/core/internal";
import { sizeOf } from "../files/bytes.js";
import { delimitedTable } from "../delimited/table.js";
import { attempt, decoding, warn } from "../files/problems.js";
import type { Scratch } from "../files/scratch.js";
import type { Source } from "../files/source.js";
import { jsonNulls, JsonType } from "../json/json-type.js";
import { jsonTable, looksLikeJson } from "../json/table.js";
import { encode, showPlace } from "../text/cursor.js";
import { asUtf8 } from "../text/encoding.js";
import { markHints } from "../values/conventions.js";
import { Profile } from "../values/profile.js";
import { misfit, type Reading } from "../values/reading.js";
import { chooseForDelimited, chooseForJson } from "./choose.js";
import { doubtsOf } from "./doubts.js";
import { firstUnfit } from "./misfits.js";
import { assertApplies, type Settings } from "./options.js";
import type { TableContext, TextTable } from "./text-table.js";

type Readings = readonly (readonly [name: string, reading: Reading])[];

/** Fails on the first value that does not fit what the options ask, which the engine would tell of without its line. */
function assertFits(table: TextTable, scanned: Plan, readings: Readings): void {
  const found = firstUnfit(scanned, readings);
  if (!found) return;
  let row = 0;
  for (const place of table.places())
    if (++row === found.row)
      throw misfit(showPlace(place), found.suspect.name, found.value, found.suspect.demand);
}

function planTable(table: TextTable, all: Readings): Plan {
  if (table.columns.length === 0) return planOf(frame({}));
  const own = new Set(table.columns);
  const readings = all.filter(([name]) => own.has(name));
  const scanned = table.scan(new Map(readings.map(([name, reading]) => [name, reading.scanned])));
  assertFits(table, scanned, readings);
  return extend(
    scanned,
    readings.map(([name, { clean, parse }]) => ({
      name,
      term: parse(clean(termOf(scanned, name)), true),
    })),
  );
}

/** The text files of one call. Each is surveyed as it is added, and dtypes are decided over them all. */
export class TextFiles {
  readonly #tables: TextTable[] = [];
  readonly #profiles = new Map<string, Profile>();
  #json: JsonType | undefined;

  /** `name` is how messages name them together. */
  constructor(
    readonly name: string,
    readonly settings: Settings,
    readonly scratch: Scratch,
  ) {}

  /** The names of the columns, in order of appearance. */
  get columns(): string[] {
    return [...new Set(this.#tables.flatMap((table) => table.columns))];
  }

  /** Reads a file through, and fails if it is broken. */
  add(source: Source): void {
    const work = { label: `Reading ${source.name}`, total: sizeOf(source.content) };
    const survey = (progress: Progress): TextTable => this.#survey(source, progress);
    this.#tables.push(attempt(`read ${source.name}`, () => withProgress(work, survey)));
  }

  /** A plan of each file, in which these columns have their dtypes. */
  plans(columns: readonly string[]): Plan[] {
    const { settings } = this;
    const seps = this.#tables.map((table) => table.sep);
    const mayBeNumbers = [...this.#profiles].filter(([name]) =>
      is.numeric(settings.dtypes?.get(name) ?? DTYPES.float),
    );
    const hints = markHints(
      mayBeNumbers.map(([, profile]) => profile),
      settings.decimal,
      seps.includes(";") ? ";" : seps[0],
    );
    if (new Set(seps).size > 1 && hints.elsewhere === "," && !hints.given)
      warn(
        this.name,
        "its files have different separators, but all were read with a decimal comma. Pass { decimal } if that is right, or read each kind and use bindRows.",
      );
    const choices = columns.map((name) => {
      const column = {
        name,
        profile: this.#profileOf(name),
        hints,
        nullValues: settings.nullValues,
      };
      const type = this.#json?.child(encode(name));
      return [
        name,
        type ? chooseForJson(column, type, settings) : chooseForDelimited(column, settings),
      ] as const;
    });
    const plans = attempt(`read ${this.name}`, () =>
      decoding(this.name, () => this.#tables.map((table) => planTable(table, choices))),
    );
    for (const doubt of doubtsOf(choices, this.#profiles, settings)) warn(this.name, doubt);
    return plans;
  }

  #survey(source: Source, progress: Progress): TextTable {
    const { settings, scratch } = this;
    const context: TableContext = {
      settings,
      scratch,
      profileOf: (name) => this.#profileOf(name),
    };
    let reached = 0;
    const onRead = (offset: number): void => {
      progress.advance(Math.max(0, offset - reached));
      reached = Math.max(reached, offset);
    };
    const file = { ...asUtf8(source, settings.encoding, scratch), onRead };
    const format = source.format ?? (looksLikeJson(file) ? "jsonl" : "csv");
    assertApplies(settings, format, source.name);
    const isJson = format === "json" || format === "jsonl";
    if (this.#tables.length > 0 && isJson !== (this.#json !== undefined))
      throw mixedFormats(this.name);
    if (!isJson) return delimitedTable(file, format === "tsv" ? "\t" : ",", context);
    this.#json ??= new JsonType(settings.nullValues && jsonNulls(settings.nullValues));
    return jsonTable(file, format === "json", this.#json, context);
  }

  #profileOf(name: string): Profile {
    const profile = this.#profiles.get(name) ?? new Profile(this.settings.nullValues);
    this.#profiles.set(name, profile);
    return profile;
  }
}

/** The error for a glob over files whose dtypes cannot be decided together. */
export function mixedFormats(name: string): Error {
  return invalidArgument(
    `${name} has files of different formats. Narrow the glob, give a folder the option format, or read each kind and use bindRows.`,
  );
}
