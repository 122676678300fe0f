import { check, inVerb, readOptions } from "@tidyfloe/core/extend";
import { takingOptions } from "../plot/arguments.js";
import { checkNonNegative } from "../plot/checks.js";
import {
  dodge,
  dodge2,
  jitterDodge,
  type Dodge2Options,
  type DodgeOptions,
  type JitterDodgeOptions,
} from "./dodge.js";
import { IDENTITY, Position } from "./position.js";
import { jitter, nudge, type JitterOptions, type NudgeOptions } from "./shift.js";
import { stack, type StackOptions } from "./stack.js";

const STACK = { vjust: check.number, reverse: check.boolean };
const DODGE = {
  width: checkNonNegative,
  preserve: check.oneOf("total", "single"),
  padding: check.fraction,
};
/** The checks of `JitterOptions`. */
export const JITTER = { width: checkNonNegative, height: checkNonNegative, seed: check.integer };
const JITTER_DODGE = {
  jitterWidth: checkNonNegative,
  jitterHeight: checkNonNegative,
  dodgeWidth: checkNonNegative,
  seed: check.integer,
};
const NUDGE = { x: check.number, y: check.number };

/**
 * How a layer's marks make room for each other. Without options, a name such as `"dodge"` will do.
 *
 * @example
 * ggplot(cars, { x: "factor(cyl)", fill: col.hp.gt(100) }, geom.bar({ position: position.dodge({ preserve: "single" }) }));
 */
export const position = takingOptions(
  "position",
  {
    /** Leaves marks where they are. */
    identity: (): Position => IDENTITY,
    /** Piles marks up, with the first level on top. */
    stack: (options?: StackOptions): Position =>
      inVerb("position.stack", () => stack("stack", readOptions(options, STACK))),
    /** Piles marks up to a height of 1, to show shares. */
    fill: (options?: StackOptions): Position =>
      inVerb("position.fill", () => stack("fill", readOptions(options, STACK))),
    /** Sets groups side by side. */
    dodge: (options?: DodgeOptions): Position =>
      inVerb("position.dodge", () => dodge(readOptions(options, DODGE))),
    /** Sets marks that overlap side by side, even those of one group or of different widths. */
    dodge2: (options?: Dodge2Options): Position =>
      inVerb("position.dodge2", () =>
        dodge2(readOptions(options, { ...DODGE, reverse: check.boolean })),
      ),
    /** Sets groups side by side and scatters each, for points over boxes. */
    jitterDodge: (options?: JitterDodgeOptions): Position =>
      inVerb("position.jitterDodge", () => jitterDodge(readOptions(options, JITTER_DODGE))),
    /** Scatters marks a little. */
    jitter: (options?: JitterOptions): Position =>
      inVerb("position.jitter", () => jitter(readOptions(options, JITTER))),
    /** Moves all marks by the same amount. */
    nudge: (options?: NudgeOptions): Position =>
      inVerb("position.nudge", () => nudge(readOptions(options, NUDGE))),
  },
  { identity: [] },
);

/** A position with its default options. */
export type PositionName = keyof typeof position;

const checkName = check.oneOf(...(Object.keys(position) as PositionName[]));

/** Reads a position or its name. */
export function readPosition(value: unknown, what: string): Position {
  return value instanceof Position ? value : position[checkName(value, what)]();
}
