import { STACKS } from "./fonts.js";
import { changed, type Theme } from "./settings.js";

/** ggplot2's default, from which the others differ in a few elements. */
export const GRAY: Theme = {
  baseSize: 13,
  titleAlign: "left",
  axisTextAngle: null,
  axisTicksLength: 4,
  aspectRatio: null,
  panelSpacing: 8,
  panelOntop: false,
  legendPosition: "right",
  legendPositionInside: [0.5, 0.5],
  legendJustification: "center",
  legendSpacing: 6,
  legendBoxSpacing: 8,
  legendMargin: [5, 5, 5, 5],
  legendBoxMargin: [0, 0, 0, 0],
  plotMargin: [8, 8, 8, 8],
  plotTitlePosition: "panel",
  plotCaptionPosition: "panel",
  stripPlacement: "inside",
  plotBackground: { fill: "#ffffff" },
  panelBackground: { fill: "#ebebeb" },
  panelBorder: null,
  panelGrid: { color: "#ffffff" },
  axisLine: null,
  axisTicks: { color: "#333333" },
  axisText: { color: "#4d4d4d" },
  legendBoxBackground: null,
  legendFrame: null,
  legendTicks: { color: "#ffffff" },
  stripBackground: { fill: "#d9d9d9" },
  stripText: { color: "#1a1a1a" },
};

/** A white panel with a dark border. */
export const BW = changed(GRAY, {
  panelGrid: { color: "#ebebeb" },
  panelBackground: { fill: "#ffffff" },
  panelBorder: { color: "#333333" },
});
/** Light grey lines on white. */
export const LIGHT = changed(BW, {
  panelGrid: { color: "#dedede" },
  panelBorder: { color: "#b3b3b3" },
  axisTicks: { color: "#b3b3b3" },
  stripBackground: { fill: "#999999" },
  stripText: { color: "#ffffff" },
});
/** A dark panel. */
export const DARK = changed(GRAY, {
  panelGrid: { color: "#6b6b6b" },
  panelBackground: { fill: "#7f7f7f" },
  stripBackground: { fill: "#262626" },
  stripText: { color: "#e5e5e5" },
});
/** A grid and nothing more. */
export const MINIMAL = changed(BW, {
  panelBackground: null,
  panelBorder: null,
  axisTicks: null,
  stripBackground: null,
});
/** Axis lines and no grid. */
export const CLASSIC = changed(MINIMAL, {
  panelGrid: null,
  axisLine: { color: "#000000" },
  axisTicks: { color: "#333333" },
});
/** Serif type and ticks. */
export const TUFTE = changed(CLASSIC, {
  axisLine: null,
  text: { family: { stack: STACKS.serif } },
});
/** No axes and no grid. */
export const VOID = changed(MINIMAL, { panelGrid: null, axisText: null, axisTitle: null });
