import { gzipSync } from "node:zlib";
import { type Plan, type Sink, type Work } from "@tidyfloe/core/extend";
import { startProgress, writePlan } from "@tidyfloe/core/internal";
import { counted } from "../archives/unpack.js";
import { chunksOf, sizeOf } from "../files/bytes.js";
import { mendStatistics } from "../parquet/statistics.js";
import { explainNonfinite, forDelimited, forJson, FORMULA_START } from "./text-columns.js";
import { saveChunks, shown } from "./waiting.js";

type Chunks = Iterable<Uint8Array | string>;

/** What the engine is to write. */
interface Rows {
  readonly plan: Plan;
  readonly sink: Sink;
  /** What the engine threw, in our words. */
  readonly explain?: (error: unknown) => unknown;
}

/** How a format is written: the engine streams the rows to a file, and what it cannot do is done to those bytes. */
export interface Encoder {
  readonly rows?: Rows;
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
    rows: {
      plan: ready,
      sink: { format: "csv", sep, lineEnd, header: header && !ownHeader, bom: excel && !ownHeader },
    },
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
  return {
    rows: {
      plan: forJson(plan),
      sink: { format: "jsonl" },
      explain: (error) => explainNonfinite(plan, error),
    },
    finish: format === "json" ? asArray : undefined,
  };
}

/** Writes Parquet or Arrow IPC. */
export const columnarEncoder = (plan: Plan, format: "parquet" | "arrow"): Encoder => ({
  rows: { plan, sink: { format } },
});

/** The same, gzipped. Node cannot stream gzip synchronously, but a gzip file may have any number of members. */
export function gzipped({ finish = (chunks) => chunks, ...rest }: Encoder): Encoder {
  return {
    ...rest,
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

function* runSink(
  { plan, sink, explain = (error) => error }: Rows,
  path: string,
  label: string,
): Work<void> {
  try {
    yield* shown(label, path, writePlan(plan, path, sink));
  } catch (error) {
    throw explain(error);
  }
  if (sink.format === "parquet") mendStatistics(path);
}

/** Writes drafts, and gives the one that is finished. `label` is what the display of progress says. */
export function* encode(
  { rows, finish }: Encoder,
  newDraft: () => string,
  label: string,
): Work<string> {
  const draft = newDraft();
  if (rows) yield* runSink(rows, draft, label);
  if (!finish) return draft;
  const finished = newDraft();
  const progress = rows && startProgress({ label, total: sizeOf(draft) });
  try {
    yield* saveChunks(finished, finish(progress ? counted(chunksOf(draft), progress) : []));
  } finally {
    progress?.end();
  }
  return finished;
}
