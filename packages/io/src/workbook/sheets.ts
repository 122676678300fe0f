import { inVerb, invalidArgument, isPlainObject, planOf, show } from "@tidyfloe/core/extend";
import type { Frame } from "@tidyfloe/core";
import { finishNow, refuseSurplus } from "@tidyfloe/core/internal";
import { formatOfName } from "../files/format.js";
import { filesAt, localPath } from "../files/location.js";
import { showPath } from "../files/problems.js";
import { Scratch } from "../files/scratch.js";
import { asBuffer, opened, sourceAt, sourceOfBytes, type Source } from "../files/source.js";
import { encode } from "../write/encoders.js";
import { replaceFile } from "../write/replace.js";
import { Book } from "./book.js";
import { workbookOf } from "./book-writer.js";

function oneSource(location: unknown): Source {
  const bytes = asBuffer(location);
  if (bytes) return sourceOfBytes(bytes);
  const [path = "", other] = filesAt(localPath(location));
  if (other !== undefined)
    throw invalidArgument(`${show(location)} matches several files. Give one workbook.`);
  return sourceAt(path);
}

/**
 * The names of a workbook's sheets, in order, hidden ones too.
 *
 * @example
 * writeSheets("garage.xlsx", { cars });
 * sheets("garage.xlsx");
 */
export function sheets(workbook: string | URL | Uint8Array | ArrayBuffer): string[];
export function sheets(workbook: unknown, ...surplus: unknown[]): string[] {
  return inVerb("sheets", () => {
    refuseSurplus(surplus, "sheets(path)");
    return Scratch.during((scratch) =>
      Book.open(opened(oneSource(workbook), {}, scratch), (book) =>
        book.sheets.map(({ name }) => name),
      ),
    );
  });
}

/**
 * Writes an Excel workbook with a sheet for each frame. The file is replaced only once all of it is
 * written. A Map keeps names such as "2024" in its own order, which an object does not.
 *
 * @example
 * writeSheets("garage.xlsx", { all: cars, strong: where(cars, col.hp.gt(100)) });
 */
export function writeSheets(
  path: string | URL,
  frames: Readonly<Record<string, Frame>> | ReadonlyMap<string, Frame>,
): void;
export function writeSheets(location: unknown, frames: unknown, ...surplus: unknown[]): void {
  inVerb("writeSheets", () => {
    refuseSurplus(surplus, "writeSheets(path, { name: frame })");
    const path = localPath(location);
    if ((formatOfName(path) ?? "xlsx") !== "xlsx" || /\.(?:xls[bm]?|ods|gz|zst)$/i.test(path))
      throw invalidArgument(
        `it writes an Excel workbook, which ${showPath(path)} does not name. End it in .xlsx.`,
      );
    const entries =
      frames instanceof Map
        ? [...(frames as Map<unknown, unknown>)]
        : isPlainObject(frames)
          ? Object.entries(frames)
          : [];
    if (entries.length === 0)
      throw invalidArgument(
        "it needs a frame for each sheet, as in { sales: frame }. For a single frame, use write.",
      );
    const plans = entries.map(
      ([name, data]) => [name, planOf(data, `sheet ${show(name)}`)] as const,
    );
    const chunks = finishNow(workbookOf(plans, path));
    finishNow(replaceFile(path, (newDraft) => encode({ finish: () => chunks }, newDraft, "")));
  });
}
