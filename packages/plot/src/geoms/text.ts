import { check } from "@tidyfloe/core/extend";
import type { GeomDefinition } from "../layers/definition.js";
import type { Lettering, Repulsion } from "../layers/shape.js";
import { checkCeiling, checkNonNegative } from "../plot/checks.js";
import { nudge } from "../positions/shift.js";
import { readColor } from "../scales/color.js";
import { checkFace } from "../themes/elements.js";

/** The parameters of text. */
export interface TextParams extends Required<Lettering> {
  /** Moves the labels along x, in the units of its scale. */
  readonly nudgeX: number;
  /** Moves them along y. */
  readonly nudgeY: number;
}

const UPRIGHT = {
  hjust: check.number,
  vjust: check.number,
  fontface: checkFace,
  checkOverlap: check.boolean,
  nudgeX: check.number,
  nudgeY: check.number,
};

/** A label for each row. */
export const text: GeomDefinition<TextParams> = {
  name: "text",
  required: ["x", "y", "label"],
  style: { color: "#000000", alpha: 1, size: 3.88 },
  key: "text",
  follows: true,
  params: { ...UPRIGHT, angle: check.number },
  position: ({ nudgeX, nudgeY }) => nudge({ x: nudgeX, y: nudgeY }),
  draw: (rows, lettering) => [{ ...lettering, kind: "text", rows }],
};

/** The same in a box, which cannot turn. */
export const label: GeomDefinition<Omit<TextParams, "angle">> = {
  ...text,
  name: "label",
  style: { ...text.style, fill: "#ffffff" },
  key: "label",
  params: UPRIGHT,
  draw: (rows, lettering) => [{ ...lettering, kind: "text", boxed: true, rows }],
};

/** The parameters of labels that keep clear of each other. */
export type RepelParams = Required<Repulsion & Pick<Lettering, "fontface">>;

/** A label near each point, where it covers no other. */
export const textRepel: GeomDefinition<RepelParams> = {
  name: "textRepel",
  required: text.required,
  style: text.style,
  key: "text",
  follows: true,
  params: {
    fontface: checkFace,
    boxPadding: checkNonNegative,
    pointPadding: checkNonNegative,
    minSegmentLength: checkCeiling,
    segmentColor: readColor,
    direction: check.oneOf("both", "x", "y"),
    maxOverlaps: checkCeiling,
    nudgeX: check.number,
    nudgeY: check.number,
    seed: check.integer,
  },
  draw: (rows, { fontface, ...repel }) => [{ kind: "text", rows, fontface, repel }],
};

/** The same in a box. */
export const labelRepel: GeomDefinition<RepelParams> = {
  ...textRepel,
  name: "labelRepel",
  style: label.style,
  key: "label",
  draw: (rows, { fontface, ...repel }) => [{ kind: "text", boxed: true, rows, fontface, repel }],
};
