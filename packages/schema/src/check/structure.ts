import {
  convert,
  didYouMean,
  formatDtype,
  literalTerm,
  looksLikePattern,
  rootNames,
  show,
  termOf,
  type Dtype,
  type Output,
  type Plan,
} from "@tidyfloe/core/extend";
import type { Definition } from "../definition.js";
import type { SchemaIssue } from "../report/issue.js";
import { looksTheSame, withoutLoss } from "./coerce.js";

/** What names and dtypes alone say of a frame. */
export interface Structure {
  readonly issues: readonly SchemaIssue[];
  /** The columns that must change dtype. A value that cannot is null there. */
  readonly casts: readonly Output[];
  /** The columns that are absent or of the wrong dtype, whose values nothing can test. */
  readonly unusable: ReadonlySet<string>;
}

/** Empty arrays do not say what they are arrays of. */
const holdsNothing = (dtype: Dtype): boolean =>
  dtype.kind === "List" && dtype.inner.kind === "Null";

/** Compares a plan's columns with a schema's, without running it. */
export function structureOf(plan: Plan, definition: Definition): Structure {
  const { fields, rules, strict, coerce, isOfRecords } = definition;
  const issues: SchemaIssue[] = [];
  const casts: Output[] = [];
  const unusable = new Set<string>();
  const extras = [...plan.columns.keys()].filter((name) => !fields.has(name));
  const report = (column: string, rule: string, problem: string): void => {
    issues.push({ column, rule, count: 0, rows: [], message: `column ${show(column)} ${problem}` });
  };

  for (const [name, { kind, constraints }] of fields) {
    const dtype = plan.columns.get(name);
    if (!dtype) {
      unusable.add(name);
      if (!constraints.optional) report(name, "missing", `is missing.${didYouMean(name, extras)}`);
    } else if (dtype.kind === "Null") {
      if (kind.target) casts.push({ name, term: literalTerm(null, kind.target) });
    } else if (isOfRecords && holdsNothing(dtype) && kind.target?.kind === "List") {
      casts.push({ name, term: convert(termOf(plan, name), kind.target) });
    } else if (!kind.accepts(dtype)) {
      const term = kind.target && withoutLoss(termOf(plan, name), kind.target);
      if (term && (coerce || (isOfRecords && looksTheSame(dtype, term.dtype)))) {
        casts.push({ name, term });
      } else {
        const fix = term ? "Set { coerce: true } to convert it." : "Convert it first.";
        unusable.add(name);
        report(name, "dtype", `must be ${kind.label}, but is ${formatDtype(dtype)}. ${fix}`);
      }
    }
  }
  for (const [rule, condition] of rules) {
    for (const name of rootNames(condition)) {
      if (plan.columns.has(name) || unusable.has(name) || looksLikePattern(name)) continue;
      unusable.add(name);
      const hint = didYouMean(name, plan.columns.keys());
      report(name, "missing", `is missing, and the rule ${show(rule)} reads it.${hint}`);
    }
  }
  if (strict)
    for (const name of extras) report(name, "extra", "is not in the schema, which is strict.");
  return { issues, casts, unusable };
}
