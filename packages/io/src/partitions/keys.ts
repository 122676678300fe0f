import {
  at,
  callTerm,
  DTYPES,
  is,
  literalTerm,
  show,
  type Dtype,
  type Term,
} from "@tidyfloe/core/extend";
import { fileFailed, showPath } from "../files/problems.js";
import type { Settings } from "../read/options.js";
import { dateShape } from "../values/date-shapes.js";
import { booleanParser, temporalParser } from "../values/parsers.js";
import { unescapedName, valuesOf } from "./hive-names.js";
import type { Member } from "./listing.js";

/** A column whose values are the names of folders. */
export interface Key {
  readonly name: string;
  readonly dtype: Dtype;
  /** Its value for each file, as text. */
  readonly values: readonly (string | null)[];
}

const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d/;

// Only a value that is written as a program writes it counts, so that 007 and 1.10 stay text.
const isInteger = (text: string): boolean =>
  /^(?:0|-?[1-9]\d{0,18})$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
const isFloat = (text: string): boolean =>
  /^(?:NaN|-?inf)$/.test(text) ||
  (text !== "" && String(Number(text)) === text.replace(/\.0$/, "").replace(/e(\d)/, "e+$1"));

/** Hive's own months are written 01 to 12. */
const isPadded = (text: string): boolean => /^(?:0[1-9]|[1-9]\d|00)$/.test(text);

function dtypeOf(name: string, texts: readonly string[]): Dtype {
  if (texts.length === 0) return DTYPES.string;
  if (
    texts.every(isInteger) ||
    (/^(?:month|day|hour|minute|week)$/i.test(name) && texts.every(isPadded))
  )
    return DTYPES.int;
  if (texts.every(isFloat)) return DTYPES.float;
  if (texts.every((text) => text === "true" || text === "false")) return DTYPES.bool;
  const shapes = texts.map(dateShape);
  if (shapes.every((shape) => shape?.plain)) return DTYPES.date;
  const zoned = shapes[0]?.zoned;
  const unit = shapes.some((shape) => shape?.unit !== "ms") ? "us" : "ms";
  const areTimes = shapes.every(
    (shape, position) =>
      shape && shape.zoned === zoned && shape.unit !== "ns" && ISO_TIME.test(at(texts, position)),
  );
  return areTimes ? { kind: "Datetime", unit, zone: zoned ? "UTC" : null } : DTYPES.string;
}

/** The columns that the folders of a data set's files stand for. */
export function keysOf(members: readonly Member[], { dtypes }: Settings): Key[] {
  const { path, segments } = at(members, 0);
  return segments.map(([written], level) => {
    const name = unescapedName(written);
    if (segments.findIndex(([other]) => other === written) < level)
      throw fileFailed(
        `${showPath(path)} is partitioned by ${show(name)} twice. Read each data set's own folder.`,
      );
    const values = valuesOf(members.map((member) => at(member.segments, level)[1]));
    const isText = is.text(dtypes?.get(name) ?? DTYPES.null);
    return {
      name,
      values,
      dtype: isText
        ? DTYPES.string
        : dtypeOf(
            name,
            [...new Set(values)].filter((value) => value !== null),
          ),
    };
  });
}

/** A key's value for one of the files. */
export function valueTerm({ dtype, values }: Key, file: number): Term {
  const value = values[file] ?? null;
  if (value === null || dtype.kind === "String") return literalTerm(value, dtype);
  const text = literalTerm(value, DTYPES.string);
  if (dtype.kind === "Bool") return booleanParser(text, true);
  if (is.dated(dtype))
    return temporalParser(dtype, [dateShape(value)?.under.day ?? "%F"])(text, true);
  return callTerm("cast", [text], { dtype, strict: true });
}
