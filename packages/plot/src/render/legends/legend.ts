import type { Guide } from "../../scales/guides.js";
import type { Theme } from "../../themes/settings.js";
import type { Decor } from "../decor.js";
import type { Size } from "../view.js";

/** A legend, or a part of one, drawn with its top left corner at the origin. */
export interface Block extends Size {
  readonly marks: readonly Decor[];
}

/** What the body of a legend is laid out by. */
export interface Setting {
  readonly theme: Theme;
  readonly guide: Guide;
  readonly horizontal: boolean;
  /** The room that it should keep within. */
  readonly room: Size;
}

/** The size of one key. */
export function keySizeOf({
  legendKeySize,
  legendKeyWidth,
  legendKeyHeight,
  baseSize,
}: Theme): Size {
  const side = legendKeySize ?? Math.round(1.5 * baseSize);
  return { width: legendKeyWidth ?? side, height: legendKeyHeight ?? side };
}
