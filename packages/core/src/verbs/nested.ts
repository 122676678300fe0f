import { pickColumns } from "../arguments/positions.js";
import { formatDtype, is, type Dtype } from "../dtype/dtype.js";
import { check, splitOptions } from "../errors/arguments.js";
import { TidyfloeError } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { callTerm } from "../functions/call.js";
import { assertDistinct, outputsOf, projectNode, termOf } from "../plan/columns.js";
import type { Plan } from "../plan/plan.js";
import { explodeRows } from "../plan/rows.js";
import { planVerb } from "../query/verb.js";
import type { Columns } from "../types/expression.js";
import type { UntypedVerb } from "../types/verb.js";

function pickOr(
  plan: Plan,
  positions: readonly unknown[],
  test: (dtype: Dtype) => boolean,
): string[] {
  if (positions.length > 0) return pickColumns(plan.columns, positions);
  return [...plan.columns].filter(([, dtype]) => test(dtype)).map(([name]) => name);
}

/**
 * A row for each element of these list columns, or with none given of all. An empty list gives no
 * row.
 *
 * @example
 * explode(frame({ id: [1, 2], tags: [["red", "fast"], ["blue"]] }), "tags");
 */
export const explode = planVerb<UntypedVerb<Columns[]>>("explode", (plan, ...columns) =>
  explodeRows(plan, pickOr(plan, columns, is.list)),
);

/**
 * Puts the fields of these struct columns, or with none given of all, in their place as columns.
 * A list of structs that is named first gets a row for each. With `namesSep`, a field's name follows its column's.
 *
 * @example
 * unnest(frame([{ id: 1, at: { x: 3, y: 4 } }]), "at");
 */
export const unnest = planVerb<
  UntypedVerb<Columns[] | [...columns: Columns[], options: { readonly namesSep?: string }]>
>("unnest", (input, ...args) => {
  const [columns, { namesSep }] = splitOptions(args, { namesSep: check.string });
  const holdsStructs = (name: string): boolean => {
    const { dtype } = termOf(input, name);
    return "inner" in dtype && dtype.inner.kind === "Struct";
  };
  const plan = explodeRows(input, pickColumns(input.columns, columns).filter(holdsStructs));
  const structs = new Set(pickOr(plan, columns, ({ kind }) => kind === "Struct"));
  const outputs = outputsOf(plan).flatMap((output) => {
    const { dtype } = output.term;
    if (!structs.has(output.name)) return [output];
    if (dtype.kind !== "Struct")
      throw new TidyfloeError(
        "wrong-dtype",
        `only structs have fields, but column ${show(output.name)} is ${formatDtype(dtype)}. For lists, use explode.`,
      );
    return dtype.fields.map(([name]) => ({
      name: namesSep === undefined ? name : output.name + namesSep + name,
      term: callTerm("struct.field", [output.term], { name }),
    }));
  });
  assertDistinct(
    outputs.map(({ name }) => name),
    'Pass { namesSep: "_" }, or rename the column, or the field with struct.renameFields.',
  );
  return projectNode(plan, outputs);
});
