import { demand } from "../files/problems.js";
import type { FlatTable } from "./flatbuffer.js";

// The numbers are those of https://github.com/apache/arrow/blob/main/format/Schema.fbs

const TYPES = [
  "None",
  "Null",
  "Int",
  "FloatingPoint",
  "Binary",
  "Utf8",
  "Bool",
  "Decimal",
  "Date",
  "Time",
  "Timestamp",
  "Interval",
  "List",
  "Struct",
  "Union",
  "FixedSizeBinary",
  "FixedSizeList",
  "Map",
  "Duration",
  "LargeBinary",
  "LargeUtf8",
  "LargeList",
  "RunEndEncoded",
  "BinaryView",
  "Utf8View",
  "ListView",
  "LargeListView",
] as const;
const UNITS = ["s", "ms", "us", "ns"] as const;
const LACKING = new Set(["Interval", "Union", "RunEndEncoded", "ListView", "LargeListView"]);
const FIELD = { name: 0, typeId: 2, type: 3, children: 5, metadata: 6 };
const MAX_DEPTH = 64;

/** A column of an Arrow schema, or a part of one. Its methods change the schema's bytes in place. */
export class ArrowField {
  readonly name: string;
  readonly type: (typeof TYPES)[number];
  readonly children: readonly ArrowField[];
  readonly #field: FlatTable;
  readonly #parameters: FlatTable | undefined;

  constructor(field: FlatTable, depth = 0) {
    const type = TYPES[field.integer(FIELD.typeId, 1)];
    demand(type && depth < MAX_DEPTH, "its schema has a type that Arrow does not");
    this.name = field.text(FIELD.name);
    this.type = type;
    this.children = field.tables(FIELD.children).map((child) => new ArrowField(child, depth + 1));
    this.#field = field;
    this.#parameters = field.table(FIELD.type);
  }

  /** The unit of a Time, a Timestamp or a Duration. */
  get unit(): (typeof UNITS)[number] | undefined {
    if (!["Time", "Timestamp", "Duration"].includes(this.type)) return undefined;
    return UNITS[this.#parameters?.integer(0, 2, this.type === "Timestamp" ? 0 : 1) ?? 1];
  }

  /** The zone of a Timestamp as it is written, or else "". */
  get zone(): string {
    return (this.type === "Timestamp" && this.#parameters?.text(1)) || "";
  }

  /** The length of a FixedSizeList, or the width of a FixedSizeBinary. */
  get size(): number | undefined {
    return this.type.startsWith("FixedSize") ? this.#parameters?.integer(0, 4) : undefined;
  }

  /** The name of its type, if the engine has nothing like it. */
  get lackingType(): string | undefined {
    if (LACKING.has(this.type)) return this.type;
    const bits = this.type === "Decimal" ? this.#parameters?.integer(2, 4, 128) : undefined;
    return bits === undefined || bits === 128 ? undefined : `Decimal${bits}`;
  }

  /** Whether its type is an extension, such as a UUID, over one of Arrow's own. */
  get isExtension(): boolean {
    return this.#extensionEntry !== undefined;
  }

  /** Itself, and every field inside it. */
  get family(): ArrowField[] {
    return [this, ...this.children.flatMap((child) => child.family)];
  }

  dropExtension(): void {
    this.#extensionEntry?.setText(0, "extension");
  }

  setZoneToUtc(): void {
    this.#parameters?.setText(1, "UTC");
  }

  /** A Map is laid out as a List of its entries is. */
  setTypeToList(): void {
    this.#field.setByte(FIELD.typeId, TYPES.indexOf("List"));
  }

  get #extensionEntry(): FlatTable | undefined {
    const entries = this.#field.tables(FIELD.metadata);
    return entries.find((entry) => entry.text(0) === "ARROW:extension:name");
  }
}

/** The columns of Arrow's table `Schema`. */
export function fieldsOf(schema: FlatTable | undefined): ArrowField[] {
  demand(schema, "it has no schema");
  return schema.tables(1).map((field) => new ArrowField(field));
}
