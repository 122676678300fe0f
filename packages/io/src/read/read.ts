import type { AnyRow, DataFrame, LazyFrame } from "@tidyfloe/core";
import {
  assertDistinct,
  at,
  eagerFrameOf,
  inVerb,
  invalidArgument,
  keepColumns,
  lazyFrameOf,
  stackRows,
  unknownColumn,
  type Plan,
} from "@tidyfloe/core/extend";
import { localPath } from "../files/location.js";
import { decoding, showPath } from "../files/problems.js";
import { Scratch } from "../files/scratch.js";
import { asBuffer, sourcesOf } from "../files/source.js";
import { refuseSurplus } from "../surplus.js";
import { castColumns } from "./casts.js";
import { columnarPlan } from "./columnar.js";
import {
  assertApplies,
  mentionedColumns,
  readSettings,
  type ReadOptions,
  type Settings,
} from "./options.js";
import { mixedFormats, TextFiles } from "./text.js";

const nameOf = (input: unknown): string =>
  asBuffer(input) ? "the data" : showPath(localPath(input));

/** The columns to keep, once those that the options name are known to be there. */
function wanted(columns: readonly string[], settings: Settings, name: string): readonly string[] {
  const known = new Set(columns);
  const unknown = mentionedColumns(settings).find((column) => !known.has(column));
  if (unknown !== undefined) throw unknownColumn(unknown, columns, ` in ${name}`);
  assertDistinct(settings.columns ?? [], "Name each of columns once.");
  return settings.columns ?? columns;
}

function planInput(input: unknown, settings: Settings, scratch: Scratch): Plan {
  const name = nameOf(input);
  const texts = new TextFiles(name, settings, scratch);
  const columnar: Plan[] = [];
  for (const source of sourcesOf(input, settings.format)) {
    if (source.format === "parquet" || source.format === "arrow") {
      assertApplies(settings, source.format, source.name);
      const needed = settings.columns && mentionedColumns(settings);
      const plan = columnarPlan(source, source.format, scratch, needed);
      columnar.push(castColumns(plan, settings.dtypes ?? new Map(), source.name));
    } else texts.add(source);
  }
  if (columnar.length === 0) return texts.plan(wanted(texts.columns, settings, name));
  if (texts.columns.length > 0) throw mixedFormats(name);
  const plan = columnar.length === 1 ? at(columnar, 0) : stackRows(columnar);
  return keepColumns(plan, wanted([...plan.columns.keys()], settings, name));
}

/**
 * Reads CSV, TSV, JSON, JSON Lines, Parquet or Arrow IPC from a local file, from the files of a glob,
 * or from bytes. Dtypes are decided from every row. What is ambiguous stays text, with a warning, and
 * what is broken is an error that names its line. `Row` types the result, unchecked.
 *
 * @example
 * read(Buffer.from("city;rain\nOslo;763,5\nLima;13\n"));
 * write(cars, "cars.csv");
 * read<{ name: string; hp: number }>("cars.csv", { columns: ["name", "hp"] });
 */
export function read<Row = AnyRow>(
  source: string | URL | Uint8Array | ArrayBuffer,
  options?: ReadOptions,
): DataFrame<NoInfer<Row>>;
export function read(source: unknown, options?: unknown, ...surplus: unknown[]): DataFrame {
  return inVerb("read", () =>
    Scratch.during((scratch) => {
      refuseSurplus(surplus, "read(source, options)");
      const plan = planInput(source, readSettings(options), scratch);
      return decoding(nameOf(source), () => eagerFrameOf(plan));
    }),
  );
}

/**
 * Gives what `read` does, as a lazy frame, so that a query streams the file and loads only what it
 * needs. A text file is checked at once, in one pass that takes little memory.
 *
 * @example
 * write(cars, "cars.parquet");
 * query(scan("cars.parquet"), where(col.hp.gt(100)), select("name"));
 */
export function scan<Row = AnyRow>(
  path: string | URL,
  options?: ReadOptions,
): LazyFrame<NoInfer<Row>>;
export function scan(path: unknown, options?: unknown, ...surplus: unknown[]): LazyFrame {
  return inVerb("scan", () => {
    refuseSurplus(surplus, "scan(path, options)");
    if (asBuffer(path))
      throw invalidArgument("it takes a path. For bytes, which are in memory already, use read.");
    return Scratch.during(
      (scratch) => lazyFrameOf(planInput(path, readSettings(options), scratch)),
      true,
    );
  });
}
