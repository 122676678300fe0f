import type { AnyRow, DataFrame, LazyFrame } from "@tidyfloe/core";
import { collectFrame, inVerb, invalidArgument, lazyFrameOf } from "@tidyfloe/core/extend";
import { finishNow, refuseSurplus } from "@tidyfloe/core/internal";
import { localPath } from "../files/location.js";
import { decoding } from "../files/problems.js";
import { Scratch } from "../files/scratch.js";
import { asBuffer, sourceOfBytes } from "../files/source.js";
import { readAsync, type AsyncReadOptions } from "../remote/read-async.js";
import { nameOf, planInput } from "./input-plan.js";
import { readSettings, type ReadOptions } from "./options.js";

/**
 * Reads CSV, TSV, JSON, JSON Lines, Parquet, Arrow IPC or an Excel workbook from a local file, from the
 * files of a glob or a folder, or from bytes. Dtypes are decided from every row. What is ambiguous
 * stays text, with a warning, and what is broken is an error that names its line. `Row` types the
 * result, unchecked.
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
  return inVerb("read", () => {
    refuseSurplus(surplus, "read(source, options)");
    const bytes = asBuffer(source);
    const input = bytes ? sourceOfBytes(bytes) : localPath(source);
    return Scratch.during((scratch) => {
      const plan = planInput(input, readSettings(options), scratch);
      return decoding(nameOf(input), () => finishNow(collectFrame(plan)));
    });
  });
}

// Only a namespace gives a function's property a doc comment in the declarations.
// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace read {
  /**
   * Gives what `read` does, as a promise, and leaves the event loop free meanwhile. It also takes an
   * http: or https: URL.
   *
   * @example
   * write(cars, "cars.csv");
   * await read.async("cars.csv", { signal: AbortSignal.timeout(60_000) });
   */
  function async<Row = AnyRow>(
    source: string | URL | Uint8Array | ArrayBuffer,
    options?: AsyncReadOptions,
  ): Promise<DataFrame<NoInfer<Row>>>;
}
Object.assign(read, { async: readAsync });

/**
 * Gives what `read` does, as a lazy frame, so that a query streams the file and loads only what it
 * needs. A text file is checked at once, in one pass that takes little memory. Of partitioned Parquet,
 * a query opens only the files that its filters leave.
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
      (scratch) => lazyFrameOf(planInput(localPath(path), readSettings(options), scratch)),
      true,
    );
  });
}
