import { readdirSync, realpathSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { showAll } from "@tidyfloe/core/extend";
import { formatOfName, type FileFormat } from "../files/format.js";
import { inNaturalOrder } from "../files/location.js";
import { attempt, fileFailed, showPath, warn } from "../files/problems.js";
import { segmentOf, type Segment } from "./hive-names.js";

/** A file of a data set, and the partition that it is in. */
export interface Member {
  readonly path: string;
  readonly segments: readonly Segment[];
}

/** Writers keep their logs and checksums under such names, and Office its locks. */
export const isHidden = (name: string): boolean => /^(?:[._]|~\$)/.test(name);

/** In these table formats a log says which files count, and the others are old versions of the same rows. */
const LOGGED = new Map([
  ["_delta_log", "Delta Lake"],
  [".hoodie", "Hudi"],
]);

function filesIn(folder: string, segments: readonly Segment[], visited: Set<string>): Member[] {
  if (visited.size === visited.add(realpathSync(folder)).size) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const logged =
      LOGGED.get(entry.name) ?? (entry.name.endsWith(".metadata.json") ? "Iceberg" : undefined);
    if (logged)
      throw fileFailed(
        `${showPath(folder)} belongs to a table of ${logged}, whose files may hold deleted rows. Export it as plain Parquet.`,
      );
    const segment = segmentOf(entry.name);
    if (isHidden(entry.name) && !segment) return [];
    const stats = entry.isSymbolicLink() ? statSync(path) : entry;
    if (stats.isDirectory())
      return filesIn(path, segment ? [...segments, segment] : segments, visited);
    return stats.isFile() && !isHidden(entry.name) ? [{ path, segments }] : [];
  });
}

function tablesAmong(files: readonly Member[], format: FileFormat | undefined): Member[] {
  // Hive's own files have names such as 000000_0.
  const isNumbered = (path: string): boolean => extname(path) === "" && /\d[^/\\]*$/.test(path);
  const named = files.filter(
    ({ path }) => (format ? formatOfName(path) === format : formatOfName(path)) || isNumbered(path),
  );
  return named.length > 0 || !format ? named : [...files];
}

/** The files of the data set in a folder, at any depth, in natural order. All are partitioned by the same keys. */
export function membersOf(folder: string, format: FileFormat | undefined): Member[] {
  const name = showPath(folder);
  const tables = tablesAmong(
    attempt(`read ${name}`, () => filesIn(folder, [], new Set())),
    format,
  );
  const partitioned = tables.filter(({ segments }) => segments.length > 0);
  const members = inNaturalOrder(partitioned.length > 0 ? partitioned : tables, ({ path }) => path);
  const [first] = members;
  if (!first)
    throw fileFailed(
      `${name} is a folder with no table in it. If its files have other extensions, give the option format.`,
    );
  const keysOf = ({ segments }: Member): string => showAll(segments.map(([key]) => key));
  const odd = members.find((member) => keysOf(member) !== keysOf(first));
  if (odd)
    throw fileFailed(
      `${showPath(first.path)} is partitioned by ${keysOf(first)}, but ${showPath(odd.path)} by ${keysOf(odd)}. Read each data set's own folder.`,
    );
  const outside =
    partitioned.length > 0 &&
    tables.find(
      ({ path, segments }) =>
        segments.length === 0 && formatOfName(path) === formatOfName(first.path),
    );
  if (outside)
    warn(
      name,
      `${showPath(outside.path)} is in no partition, and was left out. Move it into one, or out of the folder.`,
    );
  return members;
}
