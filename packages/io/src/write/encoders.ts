import { gzipSync } from "node:zlib";
import { sinkPlan, type Plan } from "@tidyfloe/core/extend";
import { mendStatistics } from "../parquet/statistics.js";
import { explainNonfinite, forDelimited, forJson, FORMULA_START } from "./text-columns.js";

type Chunks = Iterable<Uint8Array | string>;

/** How a format is written: the engine streams the rows to a file, and what it cannot do is done to those bytes. */
export interface Encoder {
  readonly sink: (path: string) => void;
  readonly finish?: ((chunks: Iterable<Buffer>) => Chunks) | undefined;
}

/** How delimited text is written. */
export interface DelimitedStyle {
  readonly sep: string;
  readonly header: boolean;
  readonly excel: boolean;
}

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Writes delimited text. */
export function delimitedEncoder(plan: Plan, { sep, header, excel }: DelimitedStyle): Encoder {
  const ready = forDelimited(plan, excel);
  const given = [...plan.columns.keys()];
  const names = excel ? given.map((name) => name.replace(new RegExp(FORMULA_START), "'$&")) : given;
  const lineEnd = excel ? "\r\n" : "\n";
  // The engine would not quote a name for the spaces around it, nor for looking like another dialect.
  const ownHeader =
    header &&
    names.some(
      (name, position) => name !== given[position] || /^\s|\s$|^# |^sep=|[,;|\p{Cc}]/iu.test(name),
    );
  return {
    sink: (path) =>
      sinkPlan(ready, path, {
        format: "csv",
        sep,
        lineEnd,
        header: header && !ownHeader,
        bom: excel && !ownHeader,
      }),
    finish: ownHeader
      ? function* (chunks) {
          yield (excel ? "\uFEFF" : "") + names.map(quoted).join(sep) + lineEnd;
          yield* chunks;
        }
      : undefined,
  };
}

/** JSON Lines as one array, with a row on each line. */
function* asArray(chunks: Iterable<Buffer>): Chunks {
  let between = "\n";
  yield "[";
  for (const chunk of chunks) {
    const lines = chunk.toString("latin1");
    yield Buffer.from(between + lines.replace(/\n$/, "").replaceAll("\n", ",\n"), "latin1");
    between = lines.endsWith("\n") ? ",\n" : "";
  }
  yield "\n]\n";
}

/** Writes JSON Lines, or one JSON array. */
export function jsonEncoder(plan: Plan, format: "json" | "jsonl"): Encoder {
  const ready = forJson(plan);
  const sink = (path: string): void => {
    try {
      sinkPlan(ready, path, { format: "jsonl" });
    } catch (error) {
      throw explainNonfinite(plan, error);
    }
  };
  return { sink, finish: format === "json" ? asArray : undefined };
}

/** Writes Parquet or Arrow IPC. */
export function columnarEncoder(plan: Plan, format: "parquet" | "arrow"): Encoder {
  const sink = (path: string): void => {
    sinkPlan(plan, path, { format });
    if (format === "parquet") mendStatistics(path);
  };
  return { sink };
}

/** The same, gzipped. Node cannot stream gzip synchronously, but a gzip file may have any number of members. */
export function gzipped({ sink, finish = (chunks) => chunks }: Encoder): Encoder {
  return {
    sink,
    *finish(chunks) {
      let empty = true;
      for (const chunk of finish(chunks)) {
        empty = false;
        yield gzipSync(chunk);
      }
      if (empty) yield gzipSync("");
    },
  };
}
