/** The aesthetics that are places along x. */
export const X_AESTHETICS = [
  "x",
  "xmin",
  "xmax",
  "xend",
  "xintercept",
  "xlower",
  "xmiddle",
  "xupper",
] as const;
/** Their counterparts along y, in the same order. */
export const Y_AESTHETICS = [
  "y",
  "ymin",
  "ymax",
  "yend",
  "yintercept",
  "lower",
  "middle",
  "upper",
] as const;
/** The aesthetics that a legend explains. */
export const STYLE_AESTHETICS = [
  "color",
  "fill",
  "alpha",
  "size",
  "linewidth",
  "shape",
  "linetype",
] as const;
/** Numbers that no scale applies to. */
export const NUMBER_AESTHETICS = [
  "weight",
  "sample",
  "slope",
  "intercept",
  "z",
  "height",
  "angle",
  "radius",
] as const;
/** Values of any kind that go to the geom as they are. */
export const PASSED_AESTHETICS = ["label", "tooltip", "mapId", "subgroup"] as const;

/** Every aesthetic, in the order in which they tell groups apart. */
export const AESTHETICS = [
  ...X_AESTHETICS,
  ...Y_AESTHETICS,
  ...STYLE_AESTHETICS,
  ...NUMBER_AESTHETICS,
  ...PASSED_AESTHETICS,
  "group",
] as const;

/** One of the two position scales. */
export type AxisName = "x" | "y";
/** An aesthetic that lies on an axis. */
export type PositionAesthetic = (typeof X_AESTHETICS)[number] | (typeof Y_AESTHETICS)[number];
/** An aesthetic that has a legend. */
export type StyleAesthetic = (typeof STYLE_AESTHETICS)[number];
/** An aesthetic that has no scale. */
export type NumberAesthetic = (typeof NUMBER_AESTHETICS)[number];
/** Anything that a column can be mapped to. */
export type Aesthetic = (typeof AESTHETICS)[number];

/** The aesthetics that lie on each axis. */
export const ON_AXIS = { x: X_AESTHETICS, y: Y_AESTHETICS } as const;

const ACROSS = new Map<string, string | undefined>([
  ...X_AESTHETICS.map((name, index) => [name, Y_AESTHETICS[index]] as const),
  ...Y_AESTHETICS.map((name, index) => [name, X_AESTHETICS[index]] as const),
]);

/** A name with x and y exchanged, if `flipped`. A name that is no position stays. */
export function flipName<Name extends string>(name: Name, flipped = true): Name {
  return flipped ? ((ACROSS.get(name) ?? name) as Name) : name;
}

/** The axis that an aesthetic lies on, if it is a position. */
export function axisOf(name: string): AxisName | undefined {
  if (!ACROSS.has(name)) return undefined;
  return X_AESTHETICS.some((each) => each === name) ? "x" : "y";
}

/** Whether a name is that of a style. */
export function isStyle(name: string): name is StyleAesthetic {
  return STYLE_AESTHETICS.some((each) => each === name);
}

/** Whether a name is that of an aesthetic whose values go to the geom as they are. */
export function isPassed(name: string): boolean {
  return PASSED_AESTHETICS.some((each) => each === name);
}

/** Options with `colour` spelled `color`. Anything but an object is left for its reader to refuse. */
export function respell(options: unknown): unknown {
  if (typeof options !== "object" || options === null || !("colour" in options)) return options;
  const { colour, ...others } = options;
  return { color: colour, ...others };
}
