import { posix } from "node:path";
import { TidyfloeError } from "@tidyfloe/core";
import { didYouMean, invalidArgument, messageOf, show, showAll } from "@tidyfloe/core/extend";
import { withProgress } from "@tidyfloe/core/internal";
import { chunksOf, sizeOf, startsWith, withBytes } from "../files/bytes.js";
import { formatOfName } from "../files/format.js";
import { fileFailed, parsing } from "../files/problems.js";
import type { Scratch } from "../files/scratch.js";
import type { Source } from "../files/source.js";
import { throughZlib, unzstd } from "./inflate.js";
import { entriesOf, unzip, type ZipEntry } from "./zip-reader.js";

const isZstd = (head: Buffer): boolean =>
  // Parallel writers start with a frame that is to be skipped.
  startsWith(head, "\x28\xb5\x2f\xfd") || startsWith(head, "\x50\x2a\x4d\x18");

export const isCompressed = (head: Buffer): boolean => startsWith(head, "\x1f\x8b") || isZstd(head);
export const isZip = (head: Buffer): boolean =>
  startsWith(head, "PK\x03\x04") || startsWith(head, "PK\x05\x06");

/** Passes chunks on, and counts their bytes. */
export function* counted<T extends Uint8Array>(
  chunks: Iterable<T>,
  progress: { advance(bytes: number): void },
): Generator<T> {
  for (const chunk of chunks) {
    progress.advance(chunk.length);
    yield chunk;
  }
}

/** Streams gzip or zstd into a temporary file. */
export function decompressed(source: Source, head: Buffer, scratch: Scratch): Source {
  const { name, content } = source;
  return withProgress({ label: `Unpacking ${name}`, total: sizeOf(content) }, (progress) => {
    const packed = counted(typeof content === "string" ? chunksOf(content) : [content], progress);
    try {
      return {
        ...source,
        content: scratch.save(isZstd(head) ? unzstd(packed) : throughZlib(packed, "Gunzip")),
      };
    } catch (error) {
      if (error instanceof TidyfloeError || (error instanceof Error && "syscall" in error))
        throw error;
      throw fileFailed(
        `cannot unpack ${name}: ${messageOf(error)}. It is cut short or damaged.`,
        error,
      );
    }
  });
}

function chooseEntry(
  entries: readonly ZipEntry[],
  wanted: string | undefined,
  name: string,
): ZipEntry {
  // A Mac adds a hidden twin of each file.
  const files = entries.filter((entry) => !/(?:^|\/)(?:\.[^./]|__MACOSX\/)/.test(entry.name));
  const names = files.map((entry) => entry.name);
  if (wanted !== undefined) {
    const byBase = files.filter((entry) => posix.basename(entry.name) === wanted);
    const found =
      entries.find((entry) => entry.name === wanted) ??
      (byBase.length === 1 ? byBase[0] : undefined);
    if (found) return found;
    throw invalidArgument(
      `there is no entry ${show(wanted)} in ${name}.${didYouMean(wanted, names)}\nEntries: ${showAll(names)}`,
    );
  }
  const tables = files.filter((entry) => formatOfName(entry.name));
  const [first, second] = tables.length > 0 ? tables : files;
  if (!first) throw fileFailed(`${name} is a zip archive with nothing in it.`);
  if (!second) return first;
  throw invalidArgument(
    `${name} holds several files: ${showAll(names)}. Pick one, as in { entry: ${JSON.stringify(first.name)} }.`,
  );
}

/** What a zip archive stands for: a workbook, or else the table in it, streamed into a temporary file. */
export function unzipped(source: Source, wanted: string | undefined, scratch: Scratch): Source {
  const { name } = source;
  return parsing(name, () =>
    withBytes(source.content, (bytes): Source => {
      const entries = entriesOf(bytes, name);
      const has = (part: string): boolean =>
        entries.some((entry) => entry.name.toLowerCase() === part);
      if (has("[content_types].xml") || has("xl/workbook.xml") || has("xl/_rels/workbook.xml.rels"))
        return { ...source, format: "xlsx" };
      if (has("mimetype") && has("content.xml"))
        throw fileFailed(
          `cannot read ${name}: it is an OpenDocument file. Save it as .xlsx or CSV.`,
        );
      const entry = chooseEntry(entries, wanted, name);
      const content = withProgress({ label: `Unpacking ${name}`, total: entry.size }, (progress) =>
        scratch.save(counted(unzip(bytes, entry, name), progress)),
      );
      return {
        ...source,
        name: `${show(entry.name)} in ${name}`,
        format: formatOfName(entry.name),
        content,
      };
    }),
  );
}
