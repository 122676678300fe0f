import type { AxisName, NumberAesthetic, PositionAesthetic } from "../aesthetics/aesthetic.js";
import type { Level } from "../aesthetics/level.js";
import type { Aes } from "../aesthetics/mapping.js";
import type { Style } from "../aesthetics/style.js";
import type { PositionName } from "../positions/index.js";
import type { Position } from "../positions/position.js";
import type { PlotData } from "./data.js";

/** Constant styles. A colour is a CSS colour, or null for none. */
type ConstantStyles = Partial<
  Omit<Style, "color" | "fill"> & Record<"color" | "colour" | "fill", string | null>
>;

/** Constant places and labels. If they are all that a geom requires, it is drawn once for each, and not for each row. */
type Constants = Partial<
  Record<
    PositionAesthetic | NumberAesthetic | "label" | "tooltip" | "group",
    Level | readonly Level[]
  >
>;

/** The options that every layer takes, besides the parameters of its geom and its stat. */
export interface LayerOptions extends ConstantStyles, Constants {
  /** Mappings of its own, over those of the plot. Null undoes one of the plot's. */
  readonly aes?: Aes;
  /** Data of its own, in place of the plot's. */
  readonly data?: PlotData;
  /** How marks that would overlap make room for each other. */
  readonly position?: Position | PositionName;
  /** The axis that it runs along, where the mappings do not tell. */
  readonly orientation?: AxisName;
  /** With `false`, it takes none of the plot's mappings. */
  readonly inheritAes?: boolean;
  /** With `false`, it adds nothing to the legends. */
  readonly showLegend?: boolean;
  /** With `true`, rows with missing values are left out without a warning. */
  readonly naRm?: boolean;
}
