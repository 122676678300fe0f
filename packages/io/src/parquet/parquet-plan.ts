import { resolve } from "node:path";
import {
  decodeColumnar,
  scanColumnar,
  show,
  type ColumnTypes,
  type Plan,
} from "@tidyfloe/core/extend";
import type { FileMetaData } from "hyparquet";
import { withBytes, type Bytes } from "../files/bytes.js";
import { decoding, demand, fileFailed, parsing, showPath } from "../files/problems.js";
import type { Scratch } from "../files/scratch.js";
import type { Source } from "../files/source.js";
import { columnsOf, leavesOf, partsOf, type NamedPart } from "./columns.js";
import { isForeignChunk, isForeignHint, isForeignType, isMisread } from "./engine-limits.js";
import { arrowFields, encrypted, readFooter } from "./footer.js";
import { exceedsNanoseconds } from "./int96.js";
import { digitsOf, meaningOf } from "./leaf-arrays.js";
import { chunkOf } from "./pages.js";
import { readInJavaScript, type Group, type Inspected } from "./second-reader.js";

const MAX_SCALE = 1000;

function assertReadable(footer: FileMetaData, [column, part]: NamedPart, file: string): void {
  const what = `column ${show(column)} of ${file}`;
  for (const { element, index } of leavesOf(part)) {
    const { precision, scale } = digitsOf(element);
    if (meaningOf(element) === "DECIMAL")
      demand(
        precision > 0 && scale >= 0 && scale <= Math.min(precision, MAX_SCALE),
        "a Decimal has impossible digits",
      );
    if (element.type === "FIXED_LEN_BYTE_ARRAY")
      demand((element.type_length ?? 0) > 0, "a column has no width");
    for (const { columns } of footer.row_groups) {
      if (columns[index]?.crypto_metadata) throw encrypted(what);
      if (columns[index]?.meta_data?.codec === "LZO")
        throw fileFailed(`${what} is compressed with LZO. Write it with Snappy or zstd.`);
      if (columns[index]?.file_path)
        throw fileFailed(
          `${file} only lists the rows of other files. Read those, or their folder.`,
        );
    }
  }
}

/** Checks the columns that are wanted, and tells whether the engine would read them right. */
function inspect(
  name: string,
  bytes: Bytes,
  wanted: readonly string[] | undefined,
): [Inspected, suitsEngine: boolean] {
  const footer = readFooter(bytes);
  const hints = arrowFields(footer);
  const all = columnsOf(footer.schema, hints);
  const allLeaves = all.flatMap(([, part]) => leavesOf(part));
  const picked = all.filter(([column]) => wanted?.includes(column));
  // For a name that is missing, the error lists every column.
  const columns = picked.length === new Set(wanted).size && wanted ? picked : all;
  for (const column of columns) assertReadable(footer, column, name);

  const leaves = columns.flatMap(([, part]) => leavesOf(part));
  const groups = footer.row_groups.map((group): Group => {
    demand(group.columns.length === allLeaves.length, "its footer contradicts its schema");
    return {
      rows: Number(group.num_rows),
      chunks: leaves.map((leaf) => chunkOf(bytes, group, leaf)),
    };
  });
  const chunks = groups.flatMap((group) => group.chunks);
  const rows = groups.reduce((sum, group) => sum + group.rows, 0);
  // Some writers leave the total at zero.
  demand([rows, 0].includes(Number(footer.num_rows)), "its length is not that of its row groups");
  const distant = new Set(
    chunks
      .filter(
        (chunk) =>
          chunk.leaf.element.type === "INT96" && !hints && exceedsNanoseconds(bytes, chunk),
      )
      .map(({ leaf }) => leaf),
  );
  const written = new Set(footer.schema.map((element) => element.name));
  const isForeign =
    distant.size > 0 ||
    rows !== Number(footer.num_rows) ||
    all.some(
      ([column], position) => !written.has(column) || (hints && hints[position]?.name !== column),
    ) ||
    hints?.some(({ family }) => family.some(isForeignHint)) === true ||
    footer.schema.some(isForeignType) ||
    columns.some(([, part]) => partsOf(part).some(isMisread)) ||
    chunks.some((chunk) => isForeignChunk(bytes, chunk));
  return [{ name, bytes, columns, groups, distant }, !isForeign];
}

/**
 * A plan of a Parquet source. The engine reads it if its footer and the headers of its pages show
 * nothing that the engine gets wrong. Given `wanted`, other columns may be left out, and are not checked.
 */
export function parquetPlan(
  { name, content: given }: Pick<Source, "name" | "content">,
  scratch: Scratch,
  wanted?: readonly string[],
): Plan {
  // From memory, the engine would decode every column.
  const content =
    wanted && typeof given !== "string" ? scratch.retain(scratch.save([given])) : given;
  return decoding(`${name} is damaged`, () =>
    parsing(name, () =>
      withBytes(content, (bytes) => {
        const [file, suitsEngine] = inspect(name, bytes, wanted);
        if (!suitsEngine) return readInJavaScript(file, scratch);
        return typeof content === "string"
          ? scanColumnar(content, "parquet")
          : decodeColumnar(content, "parquet");
      }),
    ),
  );
}

/** The columns of a file, if the engine reads right any file that is written as this one is. With INT96, that depends on the dates. */
export function columnsForEngine(path: string): ColumnTypes | undefined {
  const name = showPath(path);
  const suits = parsing(name, () =>
    withBytes(path, (bytes) => {
      const [{ columns }, suitsEngine] = inspect(name, bytes, undefined);
      return (
        suitsEngine &&
        columns.every(([, part]) =>
          leavesOf(part).every(({ element, hint }) => hint ?? element.type !== "INT96"),
        )
      );
    }),
  );
  return suits ? scanColumnar(resolve(path), "parquet").columns : undefined;
}
