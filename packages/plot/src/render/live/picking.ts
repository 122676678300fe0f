import { levelKey } from "../../aesthetics/level.js";
import type { TrainedStyle } from "../../build/styles.js";
import type { Item } from "../paint.js";
import type { View } from "../view.js";
import { valueIn } from "./style-scales.js";

/** A legend whose keys can be clicked. Its name is that of a parameter, and of the field that it compares. */
export interface Picker {
  readonly name: string;
  readonly styles: readonly TrainedStyle[];
}

const FADED = 0.1;

/** For each picker that one of `styles` belongs to, its field: the label of the key that an item comes under. */
export function pickedFields(
  pickers: readonly Picker[],
  styles: readonly TrainedStyle[],
): [name: string, read: (item: Item) => unknown][] {
  return pickers.flatMap(({ name, styles: own }) => {
    const style = own.find((each) => styles.includes(each));
    if (!style) return [];
    const labels = new Map(style.keys.map(({ value, label }) => [levelKey(value), label]));
    return [[name, (item) => labels.get(levelKey(valueIn(item, style))) ?? null]];
  });
}

/** An opacity that fades the marks which some picker passes over. */
export function fading(names: readonly string[], opacity: View): View {
  return {
    ...opacity,
    condition: { test: { not: { and: names.map((param) => ({ param })) } }, value: FADED },
  };
}

/** The parameter of a picker, for the view of its keys. */
export function pickParameter(name: string, view: string): View {
  return {
    name,
    select: { type: "point", fields: [name], toggle: "true", on: `@${view}_marks:click` },
  };
}
