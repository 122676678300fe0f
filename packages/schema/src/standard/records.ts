import {
  fetchColumns,
  fetchRecords,
  helperName,
  keepColumns,
  looksLikePattern,
  rootNames,
  show,
  type Plan,
} from "@tidyfloe/core/extend";
import { finishNow } from "@tidyfloe/core/internal";
import { examine, runTests } from "../check/examine.js";
import type { Test } from "../check/test.js";
import type { Definition } from "../definition.js";
import { Field } from "../fields/field.js";
import { inOneType, isMissing, planOrProblem, wrongTypes } from "./record-types.js";
import type { StandardIssue, StandardResult } from "./standard.js";

type Row = Readonly<Record<string, unknown>>;

/** An issue of one record, or of one of its keys. */
interface RecordIssue extends StandardIssue {
  readonly path: readonly [row: number] | readonly [row: number, key: string];
}

const isRow = (value: unknown): value is Row =>
  Object.prototype.toString.call(value) === "[object Object]";

/** The keys that the checks read. Any other may hold anything. */
function keysToRead(rows: readonly Row[], { fields, rules }: Definition): string[] {
  const present = new Set<string>();
  for (const row of rows) for (const key of Object.keys(row)) present.add(key);
  const mentioned = [...rules.values()].map((rule) => rootNames(rule));
  // A pattern or a selector in a rule may stand for any key.
  const readsAny = mentioned.some((names) => names.length === 0 || names.some(looksLikePattern));
  return [...present].filter(
    (key) => readsAny || fields.has(key) || mentioned.flat().includes(key),
  );
}

function extraKeys(rows: readonly Row[], { fields }: Definition): RecordIssue[] {
  return rows.flatMap((row, position) =>
    Object.keys(row)
      .filter((key) => !fields.has(key))
      .map((key) => ({
        message: `${show(key)} is not in the schema, which is strict.`,
        path: [position, key] as const,
      })),
  );
}

function failures(table: Plan, { column, expectation, flag }: Test): RecordIssue[] {
  const flags = finishNow(fetchColumns(keepColumns(table, [flag])))[0]?.[1] ?? [];
  return Array.from(flags).flatMap((fails, row) =>
    fails ? [{ message: `${expectation}.`, path: column === null ? [row] : [row, column] }] : [],
  );
}

/** Checks records, with an issue for each value that fails, as other validators give. */
export function validateRecords(
  records: readonly unknown[],
  given: Definition,
): StandardResult<unknown> {
  const others = Array.from(records).flatMap((record, row) =>
    isRow(record) ? [] : [{ message: `expected a record, not ${show(record)}.`, path: [row] }],
  );
  if (others.length > 0) return { issues: others };
  // No records have no columns to be missing.
  if (records.length === 0) return { value: records };
  const rows = records as readonly Row[];
  const issues = given.strict ? extraKeys(rows, given) : [];
  const fields = new Map(given.fields);
  const mistyped = new Set<string>();

  const keys = keysToRead(rows, given);
  const columns = keys.map((key) => {
    const values = rows.map((row) => (Object.hasOwn(row, key) ? row[key] : undefined));
    const field = fields.get(key);
    if (!field) return [key, values] as const;
    if (field.constraints.optional && !field.constraints.nullable) {
      // A record may lack an optional key, which a column cannot tell from null.
      fields.set(key, new Field(field.kind, { ...field.constraints, nullable: true }));
      values.forEach((value, row) => {
        if (value === null)
          issues.push({ message: `column ${show(key)} must not be null.`, path: [row, key] });
      });
    }
    for (const row of wrongTypes(values, field, given.coerce)) {
      issues.push({
        message: `column ${show(key)} must be ${field.kind.label}, not ${show(values[row])}.`,
        path: [row, key],
      });
      mistyped.add(JSON.stringify([row, key])).add(JSON.stringify([row]));
      values[row] = null;
    }
    return [key, given.coerce && !values.every(isMissing) ? inOneType(values) : values] as const;
  });
  // With none of the keys, the frame must still have the rows.
  const plan = planOrProblem(
    Object.fromEntries(keys.length > 0 ? columns : [[helperName(), rows.map(() => null)]]),
  );
  if (typeof plan === "string") return { issues: [...issues, { message: plan }] };

  const examination = examine(plan, { ...given, fields, strict: false, isOfRecords: true });
  const [found, table] = finishNow(runTests(examination, keys));
  const failed = examination.tests
    .filter((test) =>
      found.some(({ column, rule }) => column === test.column && rule === test.rule),
    )
    .flatMap((test) => failures(table, test))
    .filter(({ path }) => !mistyped.has(JSON.stringify(path)));
  const structural = examination.structural.flatMap(({ column, message }) =>
    rows.map((_, row): RecordIssue => ({ message, path: column === null ? [row] : [row, column] })),
  );
  const all = [...structural, ...issues, ...failed].sort((a, b) => a.path[0] - b.path[0]);
  if (all.length > 0) return { issues: all };
  if (!given.coerce) return { value: records };
  const coerced = finishNow(
    fetchRecords(
      keepColumns(
        table,
        keys.filter((key) => fields.has(key)),
      ),
    ),
  );
  return { value: rows.map((row, position) => ({ ...row, ...coerced[position] })) };
}
