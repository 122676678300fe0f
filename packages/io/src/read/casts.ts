import {
  callTerm,
  extend,
  formatDtype,
  is,
  sameDtype,
  show,
  termOf,
  type Dtype,
  type Plan,
  type Term,
} from "@tidyfloe/core/extend";
import { brokenData } from "../files/problems.js";
import { firstMisfit, turnsNull } from "./misfits.js";

const leafOf = (dtype: Dtype): Dtype => ("inner" in dtype ? leafOf(dtype.inner) : dtype);

/** The test for a value that a cast would null, or cut off as it does a fraction or a time of day. */
function lostIn(value: Term, dtype: Dtype): Term {
  if (value.dtype.kind === "Struct" && dtype.kind === "Struct") {
    const wanted = new Map(dtype.fields);
    const losses = value.dtype.fields.map(([name]) => {
      const [field, target] = [callTerm("struct.field", [value], { name }), wanted.get(name)];
      return target ? lostIn(field, target) : callTerm("isNotNull", [field]);
    });
    return callTerm("anyHorizontal", losses);
  }
  const converted = callTerm("cast", [value], { dtype, strict: false });
  const [from, to] = [leafOf(value.dtype), leafOf(dtype)];
  if (from.kind === "Null" || is.text(from) || is.text(to) || is.float(to))
    return turnsNull(value, converted);
  const back = callTerm("cast", [converted], { dtype: value.dtype, strict: false });
  return callTerm("not", [callTerm("same", [value, back])]);
}

/** Casts columns that have a dtype already, and fails on the first value that would not stay the same. */
export function castColumns(plan: Plan, dtypes: ReadonlyMap<string, Dtype>, where: string): Plan {
  const changes = [...dtypes]
    .filter(([name]) => plan.columns.has(name))
    .map(([name, dtype]) => ({ name, dtype, value: termOf(plan, name) }))
    .filter(({ dtype, value }) => !sameDtype(dtype, value.dtype));
  const found = firstMisfit(
    plan,
    changes.map((change) => ({ ...change, lost: lostIn(change.value, change.dtype) })),
  );
  if (found) {
    throw brokenData(
      `${where}, row ${found.row}`,
      `column ${show(found.suspect.name)} has ${show(found.value)}, which does not fit ${formatDtype(found.suspect.dtype)}. Give the column another dtype.`,
    );
  }
  return extend(
    plan,
    changes.map(({ name, dtype, value }) => ({
      name,
      term: callTerm("cast", [value], { dtype, strict: true }),
    })),
  );
}

/**
 * Stacking puts a column in the finest unit that any file has, but nanoseconds cannot reach a date such
 * as Spark's 9999-12-31. If one file has such a date, the others give up their nanoseconds, unless they use them.
 */
export function inReachOfAll(plans: readonly Plan[], where: string): Plan[] {
  const isFine = (dtype: Dtype | undefined): boolean =>
    dtype?.kind === "Datetime" && dtype.unit === "ns";
  const fine = new Set(
    plans.flatMap((plan) =>
      [...plan.columns].flatMap(([name, dtype]) => (isFine(dtype) ? [name] : [])),
    ),
  );
  const distant = new Map<string, Dtype>();
  for (const plan of plans)
    for (const name of fine) {
      const dtype = plan.columns.get(name);
      if (dtype?.kind !== "Datetime" || isFine(dtype) || distant.has(name)) continue;
      const value = termOf(plan, name);
      if (firstMisfit(plan, [{ value, lost: lostIn(value, { ...dtype, unit: "ns" }) }]))
        distant.set(name, { ...dtype, unit: "us" });
    }
  return plans.map((plan) => (distant.size > 0 ? castColumns(plan, distant, where) : plan));
}
