import { check, readOptions } from "@tidyfloe/core/extend";
import type { Arrow } from "../layers/shape.js";
import { checkAboveZero } from "../plot/checks.js";

/** The parameter of a line that can have heads. */
export interface ArrowParams {
  /** `true` for an open head at the end, or how the heads look. */
  readonly arrow: Arrow | boolean;
}

const HEAD = {
  angle: checkAboveZero,
  length: checkAboveZero,
  ends: check.oneOf("last", "first", "both"),
  type: check.oneOf("open", "closed"),
};

/** The check of `ArrowParams`. */
export const ARROW = {
  arrow: (value: unknown, what: string): Arrow | boolean =>
    typeof value === "boolean"
      ? value
      : readOptions(check.object(value, `${what}, if not true,`), HEAD),
};

/** The heads that a layer's parameters ask for. */
export function headsOf({ arrow }: Partial<ArrowParams>): Arrow | undefined {
  return arrow === true ? {} : arrow || undefined;
}
