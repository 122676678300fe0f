import { resolve, sep } from "node:path";
import { TidyfloeError } from "@tidyfloe/core";
import {
  at,
  DTYPES,
  is,
  keepColumns,
  renameColumns,
  sameDtype,
  type ColumnTypes,
  type Dtype,
  type Plan,
} from "@tidyfloe/core/extend";
import { scanPartitions } from "@tidyfloe/core/internal";
import { formatOfName } from "../files/format.js";
import { columnsForEngine } from "../parquet/parquet-plan.js";
import { NULL_VALUE, segmentOf } from "./hive-names.js";
import type { Key } from "./keys.js";
import type { Member } from "./listing.js";

const sameColumns = (a: ColumnTypes, b: ColumnTypes): boolean =>
  a.size === b.size &&
  [...a].every(([name, dtype]) => sameDtype(dtype, b.get(name) ?? DTYPES.unknown));

/** What the first of some files that is sound has. A broken one is an error only for a query that needs it. */
function firstColumns(members: readonly Member[]): ColumnTypes | undefined {
  for (const { path } of members) {
    try {
      return columnsForEngine(path);
    } catch (error) {
      if (!(error instanceof TidyfloeError)) throw error;
    }
  }
  return undefined;
}

/**
 * A scan of partitioned Parquet in which the engine itself reads the folders' names, and so opens only
 * the files that a query's filters leave. The first and the last file stand for the others. There is
 * none if they differ, or if the engine would get them or the names wrong.
 */
export function prunedScan(
  folder: string,
  members: readonly Member[],
  keys: readonly Key[],
): Plan | undefined {
  if (
    keys.length === 0 ||
    members.some(
      ({ path }) => (formatOfName(path) ?? "parquet") !== "parquet" || /\.(?:gz|zst)$/i.test(path),
    )
  )
    return undefined;
  const [stored, last] = [firstColumns(members), firstColumns(members.toReversed())];
  if (!stored || !last || !sameColumns(stored, last)) return undefined;

  // The engine leaves keys escaped, and takes the folders above the data set for partitions too.
  const written = at(members, 0).segments.map(([key]) => key);
  const above = resolve(folder)
    .split(sep)
    .flatMap((name) => segmentOf(name)?.[0] ?? []);
  const partitions = new Map<string, Dtype>(above.map((key) => [key, DTYPES.string]));
  for (const [level, { name, dtype, values }] of keys.entries()) {
    const [key, own] = [at(written, level), stored.get(name)];
    const mistakesNull = members.some(({ segments }, file) =>
      values[file] === null ? at(segments, level)[1] !== NULL_VALUE : values[file] === NULL_VALUE,
    );
    if (partitions.has(key) || mistakesNull || dtype.kind === "Datetime" || (own && key !== name))
      return undefined;
    if (
      own &&
      !sameDtype(own, dtype) &&
      own.kind !== "String" &&
      !(is.integer(own) && is.integer(dtype))
    )
      return undefined;
    partitions.set(key, own ?? dtype);
  }
  if (
    above.some((key) => stored.has(key)) ||
    members.some(({ segments }) => segments.some(([, value]) => value.includes("=")))
  )
    return undefined;
  const plan = scanPartitions(
    members.map(({ path }) => resolve(path)),
    stored,
    partitions,
  );
  return renameColumns(
    keepColumns(plan, new Set([...stored.keys(), ...written])),
    new Map(written.map((key, level) => [key, at(keys, level).name])),
  );
}
