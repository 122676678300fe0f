import {
  callTerm,
  decodeColumnar,
  extend,
  outputsOf,
  sameDtype,
  scanColumnar,
  show,
  type Dtype,
  type Plan,
} from "@tidyfloe/core/extend";
import { chunksOf, overwrite, startsWith, withBytes } from "../files/bytes.js";
import { ARROW_STREAM } from "../files/format.js";
import { decoding, demand, fileFailed, parsing } from "../files/problems.js";
import type { Scratch } from "../files/scratch.js";
import { bytesOf, headOf, type Source } from "../files/source.js";
import { fieldsOf, type ArrowField } from "./fields.js";
import { checkFile, checkStream } from "./messages.js";
import { isEngineZone, zoneOrUtc } from "./zones.js";

/** Bytes or a file of IPC. `names` are what messages call its columns, if they are stored under others. */
export type IpcSource = Pick<Source, "name" | "content"> & {
  readonly names?: readonly string[] | undefined;
};

/** The zone that a field is to have, where the engine reads it as UTC for a start. */
type Zones = Map<ArrowField, string>;

/** Changes in a schema's bytes what the engine would refuse or misread, and tells whether there was any. */
function mend(
  columns: readonly ArrowField[],
  zones: Zones,
  { name: file, names }: IpcSource,
): boolean {
  const changes: (() => void)[] = [];
  const seen = new Set<string>();
  for (const [position, column] of columns.entries()) {
    const name = names?.[position] ?? column.name;
    if (seen.size === seen.add(column.name).size)
      throw fileFailed(
        `${file} has two columns named ${show(column.name)}. Write it with distinct names.`,
      );
    for (const field of column.family) {
      if (field.lackingType)
        throw fileFailed(
          `column ${show(name)} of ${file} has Arrow's type ${field.lackingType}, which the engine lacks. Cast it to another type where it is written.`,
        );
      demand((field.size ?? 0) >= 0, "a column has an impossible size");
      // The engine takes a null map for an empty one.
      if (field.type === "Map") changes.push(() => field.setTypeToList());
      if (field.isExtension) changes.push(() => field.dropExtension());
      if (isEngineZone(field.zone)) continue;
      zones.set(field, zoneOrUtc(field.zone, name, file));
      changes.push(() => field.setZoneToUtc());
    }
  }
  // Fields may share a text, so none is changed until all have been read.
  for (const change of changes) change();
  return changes.length > 0;
}

function inZones(dtype: Dtype, field: ArrowField | undefined, zones: Zones): Dtype {
  if (!field) return dtype;
  if (dtype.kind === "Datetime") return { ...dtype, zone: zones.get(field) ?? dtype.zone };
  if ("inner" in dtype) return { ...dtype, inner: inZones(dtype.inner, field.children[0], zones) };
  if (dtype.kind !== "Struct") return dtype;
  const fields = dtype.fields.map(
    ([name, inner], position) => [name, inZones(inner, field.children[position], zones)] as const,
  );
  return { ...dtype, fields };
}

function patched(
  content: string | Buffer,
  offset: number,
  patch: Buffer,
  scratch: Scratch,
): string | Buffer {
  if (typeof content !== "string")
    return Buffer.concat([
      content.subarray(0, offset),
      patch,
      content.subarray(offset + patch.length),
    ]);
  const copy = scratch.save(chunksOf(content));
  overwrite(copy, offset, patch);
  return scratch.retain(copy);
}

/** A plan of Arrow IPC. A stream has no index, so it is read at once. */
export function ipcPlan(source: IpcSource, scratch: Scratch): Plan {
  const { name, content } = source;
  const isStream = startsWith(headOf(content), ARROW_STREAM);
  const zones: Zones = new Map();
  const [columns, readable] = parsing(name, () => {
    const whole = isStream ? bytesOf(content) : content;
    const { schema, offset } = withBytes(whole, isStream ? checkStream : checkFile);
    const fields = fieldsOf(schema);
    const isMended = mend(fields, zones, source);
    return [
      fields,
      isMended && schema ? patched(whole, offset, schema.bytes, scratch) : whole,
    ] as const;
  });
  const plan = decoding(`${name} is damaged`, () =>
    typeof readable === "string"
      ? scanColumnar(readable, "arrow")
      : decodeColumnar(readable, isStream ? "arrow-stream" : "arrow"),
  );
  if (zones.size === 0) return plan;
  const casts = outputsOf(plan).flatMap(({ name: column, term }, position) => {
    const dtype = inZones(term.dtype, columns[position], zones);
    return sameDtype(dtype, term.dtype)
      ? []
      : [{ name: column, term: callTerm("cast", [term], { dtype, strict: true }) }];
  });
  return extend(plan, casts);
}
