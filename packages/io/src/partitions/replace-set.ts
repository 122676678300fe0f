import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { type Work } from "@tidyfloe/core/extend";
import { formatOfName, type FileFormat } from "../files/format.js";
import { fileFailed, refused, showPath } from "../files/problems.js";
import { draftName } from "../write/replace.js";
import { segmentOf } from "./hive-names.js";
import { isHidden } from "./listing.js";

/** The name of a partition's file, before its extension. */
export const FILE_STEM = "part-0";

/** The files of the data set that is there: those in partitions that have this format, or that we wrote in another. */
function oldFiles(root: string, format: FileFormat, within = ""): string[] {
  return readdirSync(join(root, within), { withFileTypes: true }).flatMap((entry) => {
    const path = join(within, entry.name);
    if (entry.isSymbolicLink() && segmentOf(entry.name))
      throw fileFailed(
        `cannot write ${showPath(root)}: its partition ${showPath(path)} is a link, which may lead out of it. Remove the link.`,
      );
    if (entry.isDirectory()) return segmentOf(entry.name) ? oldFiles(root, format, path) : [];
    const found = formatOfName(entry.name);
    const isData = found === format || (found && entry.name === FILE_STEM + extname(entry.name));
    return within !== "" && !isHidden(entry.name) && isData ? [path] : [];
  });
}

/** Removes the folders of these files that have nothing left in them. */
function removeEmptyFolders(root: string, files: readonly string[]): void {
  for (const file of files)
    for (let folder = dirname(file); folder !== "."; folder = dirname(folder)) {
      try {
        rmdirSync(join(root, folder));
      } catch {
        // It holds something else, or has gone already.
      }
    }
}

/** Moves the old files out and the new ones in. If a move fails, all that were made are taken back. */
function swap(root: string, stage: string, old: readonly string[], fresh: readonly string[]): void {
  const aside = join(root, draftName());
  const moves = [
    ...old.map((file) => [join(root, file), join(aside, file)] as const),
    ...fresh.map((file) => [join(stage, file), join(root, file)] as const),
  ];
  let made = 0;
  try {
    for (const [from, to] of moves) {
      mkdirSync(dirname(to), { recursive: true });
      if (lstatSync(to, { throwIfNoEntry: false }))
        throw fileFailed(`cannot write ${showPath(root)}: ${showPath(to)} is in the way.`);
      renameSync(from, to);
      made++;
    }
  } catch (error) {
    // Should this fail too, the old files stay in the hidden folder.
    for (const [from, to] of moves.slice(0, made).reverse()) renameSync(to, from);
    removeEmptyFolders(root, fresh);
    rmSync(aside, { recursive: true, force: true });
    throw error;
  }
  rmSync(aside, { recursive: true, force: true });
  removeEmptyFolders(root, old);
}

/**
 * Replaces the data set in a folder, wholly or not at all, and leaves its other files. `produce` writes
 * the new files under a hidden folder, and gives their paths from there.
 */
export function* replaceDataSet(
  path: string,
  format: FileFormat,
  produce: (stage: string) => Work<string[]>,
): Work<void> {
  const action = `write ${showPath(path)}`;
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isDirectory())
      throw fileFailed(`cannot ${action}: it is a file, and partitions need a folder.`);
    const root = stats ? realpathSync(path) : resolve(path);
    if (!existsSync(dirname(root)))
      throw fileFailed(
        `cannot ${action}: there is no folder ${showPath(dirname(root))}. Make it first.`,
      );
    const old = stats ? oldFiles(root, format) : [];
    const stage = join(stats ? root : dirname(root), draftName());
    mkdirSync(stage);
    try {
      const fresh = yield* produce(stage);
      if (stats) swap(root, stage, old, fresh);
      else renameSync(stage, root);
    } finally {
      rmSync(stage, { recursive: true, force: true });
    }
  } catch (error) {
    throw refused(action, error);
  }
}
