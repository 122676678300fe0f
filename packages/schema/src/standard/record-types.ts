import { TidyfloeError, frame } from "@tidyfloe/core";
import { isArray, planOf, type Plan } from "@tidyfloe/core/extend";
import { structureOf } from "../check/structure.js";
import { EMPTY } from "../definition.js";
import type { Field } from "../fields/field.js";

// A column has one dtype, but each record has a type of its own for a key.

const SCALARS = new Set(["string", "boolean", "number", "bigint", "date"]);

function typeOf(value: unknown): string {
  if (value instanceof Date) return "date";
  return isArray(value) ? "array" : typeof value;
}

export const isMissing = (value: unknown): value is null | undefined =>
  value === null || value === undefined;

/** A plan of these columns, or else why they make no frame. */
export function planOrProblem(columns: Record<string, readonly unknown[]>): Plan | string {
  try {
    return planOf(frame(columns));
  } catch (error) {
    if (error instanceof TidyfloeError) return error.message.replace(/^frame: /, "");
    throw error;
  }
}

function verdictOn(
  values: readonly unknown[],
  field: Field,
  coerce: boolean,
): "fits" | "wrong" | "mixed" {
  const plan = planOrProblem({ values });
  if (typeof plan === "string") return "mixed";
  const definition = { ...EMPTY, fields: new Map([["values", field]]), coerce, isOfRecords: true };
  return structureOf(plan, definition).issues.length === 0 ? "fits" : "wrong";
}

/** The positions of the values whose type a field does not take. */
export function wrongTypes(values: readonly unknown[], field: Field, coerce: boolean): number[] {
  if (verdictOn(values, field, coerce) === "fits") return [];
  const byType = new Map<string, number[]>();
  values.forEach((value, row) => {
    if (isMissing(value)) return;
    const rows = byType.get(typeOf(value)) ?? [];
    byType.set(typeOf(value), rows);
    rows.push(row);
  });
  const judge = (rows: readonly number[], isScalar: boolean): readonly number[] => {
    const verdict = verdictOn(
      rows.map((row) => values[row]),
      field,
      coerce,
    );
    if (verdict === "fits") return [];
    if (rows.length === 1 || (verdict === "wrong" && isScalar)) return rows;
    const half = rows.length >> 1;
    return [...judge(rows.slice(0, half), isScalar), ...judge(rows.slice(half), isScalar)];
  };
  return [...byType].flatMap(([type, rows]) => judge(rows, SCALARS.has(type)));
}

/** Values of several types as text, from which `coerce` converts each. Values of one type stay as they are. */
export function inOneType(values: readonly unknown[]): readonly unknown[] {
  const types = new Set(values.filter((value) => !isMissing(value)).map(typeOf));
  if (types.size < 2 || [...types].some((type) => !SCALARS.has(type))) return values;
  return (values as readonly (string | number | bigint | boolean | Date | null | undefined)[]).map(
    (value) =>
      isMissing(value) ? null : value instanceof Date ? value.toISOString() : String(value),
  );
}
