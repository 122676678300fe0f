import type { Frame } from "@tidyfloe/core";
import {
  collectFrame,
  isLazy,
  keepColumns,
  lazyFrameOf,
  regroup,
  type Plan,
  type Work,
} from "@tidyfloe/core/extend";
import { finishNow } from "@tidyfloe/core/internal";
import type { Definition } from "../definition.js";
import { SchemaError } from "../report/issue.js";
import { examine, runTests } from "./examine.js";

/** A plan as a frame of the kind that `original` is. */
export const frameLike = (original: unknown, plan: Plan): Frame =>
  isLazy(original) ? lazyFrameOf(plan) : finishNow(collectFrame(plan));

/** A plan in a schema's dtypes, with its groups. It goes on from the rows that were checked. */
export function* conform(input: Plan, definition: Definition): Work<Plan> {
  const names = [...input.columns.keys()];
  const [issues, checked] = yield* runTests(examine(input, definition), names);
  if (issues.length > 0) throw new SchemaError(issues);
  return regroup(keepColumns(checked, names), input.groups);
}
