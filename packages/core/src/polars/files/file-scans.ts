import type { ColumnTypes } from "../../dtype/dtype.js";
import type { Plan } from "../../plan/plan.js";
import { scanNode, tableNode } from "../backend.js";
import { dtypeToJson } from "../binding/dtypes.js";
import { callEngine } from "../binding/failure.js";
import { weigh } from "../binding/ballast.js";
import { binding, type NativeLazy } from "../binding/native.js";
import { parquetStatistics } from "../run/sample-statistics.js";

// The binding's scans ignore some options and expand every path as a glob. Its JSON plans do neither.

/** How the cells of a delimited file are laid out. `quote` is empty if nothing is quoted. */
export interface DelimitedLayout {
  readonly sep: string;
  readonly quote: string;
  /** The lines before the first row of data, the header among them. */
  readonly skipLines: number;
}

const CHUNK_SIZE = 1 << 18;
const SCHEMA_HOLE = "\0schema";
const PARTITIONS_HOLE = "\0partitions";
const PARQUET_OPTIONS = { parallel: "Auto", low_memory: false, use_statistics: false };

const SCAN_ARGUMENTS = {
  glob: false,
  cache: false,
  rechunk: false,
  hive_options: { enabled: false, hive_start_idx: 0, try_parse_dates: false },
  missing_columns_policy: "Raise",
  extra_columns_policy: "Raise",
  cast_columns_policy: {
    integer_upcast: false,
    float_upcast: false,
    float_downcast: false,
    datetime_nanoseconds_downcast: false,
    datetime_microseconds_downcast: false,
    datetime_convert_timezone: false,
    null_upcast: true,
    categorical_to_string: false,
    missing_struct_fields: "Raise",
    extra_struct_fields: "Raise",
  },
};

/** Written by hand, since an object would put names such as "2024" first. */
function schemaJson(columns: ColumnTypes): string {
  const fields = [...columns].map(
    ([name, dtype]) => `${JSON.stringify(name)}:${JSON.stringify(dtypeToJson(dtype))}`,
  );
  return `{"fields":{${fields.join(",")}},"metadata":null}`;
}

function scanOf(
  paths: readonly string[],
  type: object,
  columns: ColumnTypes = new Map(),
  scanArguments: object = SCAN_ARGUMENTS,
  partitions: ColumnTypes = new Map(),
): NativeLazy {
  const json = JSON.stringify({
    Scan: {
      sources: { Paths: paths.map((inner) => ({ inner })) },
      unified_scan_args: scanArguments,
      scan_type: type,
    },
  })
    .replace(JSON.stringify(SCHEMA_HOLE), () => schemaJson(columns))
    .replace(JSON.stringify(PARTITIONS_HOLE), () => schemaJson(partitions));
  return callEngine(() => binding.JsLazyFrame.deserialize(Buffer.from(json), "json"));
}

/** With every dtype given and no error ignored, the engine infers nothing and nulls nothing. */
function strictScan(path: string, type: string, options: object, columns: ColumnTypes): Plan {
  const strict = {
    schema: SCHEMA_HOLE,
    infer_schema_length: 1,
    ignore_errors: false,
    low_memory: false,
    chunk_size: CHUNK_SIZE,
  };
  const frame = scanOf([path], { [type]: { options: { ...strict, ...options } } }, columns);
  return scanNode(frame, columns, true);
}

/** A plan that reads well-formed, delimited UTF-8 from an absolute path. `columns` go by position. */
export function scanDelimited(path: string, layout: DelimitedLayout, columns: ColumnTypes): Plan {
  const options = {
    has_header: false,
    skip_lines: layout.skipLines,
    skip_rows: 0,
    skip_rows_after_header: 0,
    raise_if_empty: false,
    rechunk: false,
    fields_to_cast: [],
    parse_options: {
      separator: layout.sep.charCodeAt(0),
      quote_char: layout.quote === "" ? null : layout.quote.charCodeAt(0),
      eol_char: "\n".charCodeAt(0),
      encoding: "Utf8",
      missing_is_null: true,
      truncate_ragged_lines: false,
      try_parse_dates: false,
      decimal_comma: false,
    },
  };
  return strictScan(path, "Csv", options, columns);
}

/** A plan that reads JSON Lines from an absolute path. Keys that are not among `columns` are passed over. */
export function scanJsonLines(path: string, columns: ColumnTypes): Plan {
  return strictScan(path, "NDJson", {}, columns);
}

/** A plan that reads a Parquet or an Arrow IPC file from an absolute path. */
export function scanColumnar(path: string, format: "parquet" | "arrow"): Plan {
  const type =
    format === "parquet"
      ? { Parquet: { options: PARQUET_OPTIONS } }
      : { Ipc: { options: { record_batch_statistics: false, checked: true } } };
  const frame = scanOf([path], type);
  return scanNode(
    frame,
    undefined,
    true,
    format === "parquet" ? parquetStatistics(frame) : undefined,
  );
}

/**
 * A plan that reads Parquet files of the columns `stored`, with those of `partitions` from the names of
 * their folders. No file is opened until the plan runs, and then only if its partition passes the filters.
 */
export function scanPartitions(
  paths: readonly string[],
  stored: ColumnTypes,
  partitions: ColumnTypes,
): Plan {
  const hive = { enabled: true, hive_start_idx: 0, try_parse_dates: true, schema: PARTITIONS_HOLE };
  const type = { Parquet: { options: { ...PARQUET_OPTIONS, schema: SCHEMA_HOLE } } };
  return scanNode(
    scanOf(paths, type, stored, { ...SCAN_ARGUMENTS, hive_options: hive }, partitions),
  );
}

/** A plan that starts from the table in these bytes. */
export function decodeColumnar(bytes: Buffer, format: "parquet" | "arrow" | "arrow-stream"): Plan {
  const frame = callEngine(() => {
    if (format === "parquet") return binding.readParquet(bytes, {}, "auto");
    return format === "arrow" ? binding.readIpc(bytes, {}) : binding.readIpcStream(bytes, {});
  });
  return tableNode(weigh(frame));
}
