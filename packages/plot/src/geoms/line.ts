import { check } from "@tidyfloe/core/extend";
import { NO_COLOR } from "../aesthetics/style.js";
import type { GeomDefinition, LayerContext } from "../layers/definition.js";
import { byGroup, extended, has, partition, type Row } from "../layers/row.js";
import type { StyledRow } from "../layers/shape.js";
import { ARROW, headsOf, type ArrowParams } from "./arrow.js";
import { STROKED } from "./look.js";

/** The rows that have an x, by group and then from left to right. */
export function alongX(rows: readonly Row[]): Row[] {
  return rows.filter((row) => !Number.isNaN(row.x)).sort((a, b) => a.group - b.group || a.x - b.x);
}

/** Warns if no group has two rows to join, which leaves the panel empty. */
export function joinable(rows: readonly Row[], { warn }: LayerContext): readonly Row[] {
  const isAlone = partition(rows, (row) => row.group).size === rows.length;
  if (rows.length > 1 && isAlone)
    warn(
      "each group has one row, so there is nothing to join. Map group, as in { group: lit(1) }, or if a place is a date as text, convert it with str.toDate().",
    );
  return rows;
}

/** A line through each group, in the order of its rows. */
export const path: GeomDefinition<ArrowParams> = {
  name: "path",
  required: ["x", "y"],
  style: STROKED,
  key: "line",
  gaps: true,
  setup: (rows, _, layer) => joinable(rows, layer),
  params: ARROW,
  draw: (rows, params) => [{ kind: "path", rows, arrow: headsOf(params) }],
};

/** A path from left to right. */
export const line: GeomDefinition<ArrowParams> = {
  ...path,
  name: "line",
  flips: true,
  setup: (rows, _, layer) => alongX(joinable(rows, layer)),
};

/** The parameters of steps. */
export interface StepParams extends ArrowParams {
  /** Across and then up (`"hv"`, the default), up and then across (`"vh"`), or up halfway (`"mid"`). */
  readonly direction: "hv" | "vh" | "mid";
}

function corners(from: StyledRow, to: StyledRow, direction: StepParams["direction"]): StyledRow[] {
  const x = { hv: to.x, vh: from.x, mid: (from.x + to.x) / 2 }[direction];
  return [...(x === from.x ? [] : [{ ...from, x }]), ...(x === to.x ? [] : [{ ...to, x }])];
}

/** A line with a corner between each two rows. */
export const step: GeomDefinition<StepParams> = {
  ...line,
  name: "step",
  params: { ...ARROW, direction: check.oneOf("hv", "vh", "mid") },
  draw: (rows, { direction = "hv", arrow }) => [
    {
      kind: "path",
      arrow: headsOf({ arrow }),
      rows: byGroup(rows).flatMap((group) =>
        group.flatMap((row, index) => {
          const next = group[index + 1];
          return next ? [row, ...corners(row, next, direction)] : [row];
        }),
      ),
    },
  ],
};

/** A line over its band. `alpha` and `fill` are the band's. */
export const smooth: GeomDefinition = {
  ...line,
  name: "smooth",
  key: "smooth",
  params: {},
  optional: ["ymin", "ymax"],
  style: { ...STROKED, color: "#3366ff", fill: "#999999", alpha: 0.4, linewidth: 1 },
  draw: (rows) => [
    {
      kind: "band",
      outline: "full",
      rows: rows.filter((row) => has(row, "ymin")).map((row) => ({ ...row, color: NO_COLOR })),
    },
    { kind: "path", rows: rows.map((row) => ({ ...row, alpha: 1 })) },
  ],
};

/** A line for each piece that a stat gives, such as one contour or one quantile's fit. */
export const contour: GeomDefinition = {
  name: "contour",
  required: ["x", "y"],
  style: { ...STROKED, color: "#3366ff" },
  key: "line",
  draw: (rows) => [{ kind: "path", rows: byPiece(rows) }],
};

/** Rows with a group for each piece of each group. */
export function byPiece(rows: readonly StyledRow[]): StyledRow[] {
  const pieces = [...partition(rows, ({ group, piece }) => `${group} ${String(piece)}`).values()];
  return pieces.flatMap((piece, group) => piece.map((row) => extended(row, { group })));
}
