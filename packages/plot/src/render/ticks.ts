import { at } from "@tidyfloe/core/extend";
import type { Axis } from "../build/axis.js";
import { extentOf } from "../numbers.js";
import { continuousTicks, discreteTicks, type Tick } from "../scales/breaks/ticks.js";
import { secondaryTicks } from "../scales/breaks/secondary.js";
import { heightOf, lineHeightOf, widthOf, wrapped, type Type } from "./type.js";

/** Ticks whose labels do not touch. */
export interface FittedTicks {
  readonly ticks: readonly Tick[];
  /** How far the labels turn, in degrees. */
  readonly angle: number;
  /** How far they reach from the axis, in pixels. */
  readonly depth: number;
}

const GAP = 6;
const LONGEST_LABEL = 260;

/** The room for labels along an axis. */
export interface Room {
  readonly axis: Axis;
  readonly length: number;
  readonly horizontal: boolean;
  readonly type: Type;
  /** How far the labels turn, if the theme says. */
  readonly angle?: number;
  /** Whether these are the ticks of its second axis. */
  readonly secondary?: boolean;
}

function areApart(
  ticks: readonly Tick[],
  angle: number,
  { axis: { range }, length, horizontal, type }: Room,
): boolean {
  const breadth = ({ label }: Tick): number => {
    const slant = Math.abs(Math.sin(((horizontal ? angle : 90 - angle) * Math.PI) / 180));
    const stacked = (heightOf(label, type) - (horizontal ? 0 : 2)) / slant;
    return slant < 1e-9 ? widthOf(label, type) + GAP : stacked;
  };
  return ticks.slice(1).every((tick, index) => {
    const before = at(ticks, index);
    return (
      ((tick.value - before.value) / (range[1] - range[0])) * length >=
      (breadth(tick) + breadth(before)) / 2
    );
  });
}

function fitted(ticks: readonly Tick[], angle: number, { horizontal, type }: Room): FittedTicks {
  const turn = ((horizontal ? angle : 90 - angle) * Math.PI) / 180;
  const depths = ticks.map(
    ({ label }) =>
      widthOf(label, type) * Math.abs(Math.sin(turn)) +
      heightOf(label, type) * Math.abs(Math.cos(turn)),
  );
  return { ticks, angle, depth: extentOf(depths)?.[1] ?? 0 };
}

/** The ticks to try, best first: fewer of them for numbers, and wrapped labels for levels. */
function* choices({ axis, length, horizontal, type, secondary }: Room): Generator<readonly Tick[]> {
  if (axis.ticks) {
    yield axis.ticks;
    return;
  }
  if (!axis.levels) {
    const second = secondary ? axis.scale.secondary : undefined;
    const most = length < (horizontal ? 160 : 100) ? 4 : 5;
    for (let wanted = most; wanted >= 2; wanted--)
      yield second ? secondaryTicks(axis, second, wanted) : continuousTicks(axis, wanted);
    return;
  }
  const ticks = discreteTicks(axis.scale, axis.levels).sort((a, b) => a.value - b.value);
  const width = horizontal ? length / (axis.range[1] - axis.range[0]) - GAP : LONGEST_LABEL;
  const broken = ticks.map((tick) => ({ ...tick, label: wrapped(tick.label, type, width) }));
  if (broken.every(({ label }) => heightOf(label, type) <= 3 * lineHeightOf(type))) yield broken;
  yield ticks;
}

/** The ticks of an axis. Labels that would touch are made fewer or wrapped, then turned, and at last thinned out. */
export function fitTicks(room: Room): FittedTicks {
  const { axis, horizontal } = room;
  const inRange = ({ value }: Tick): boolean =>
    value >= axis.range[0] - 1e-9 && value <= axis.range[1] + 1e-9;
  const options = axis.empty
    ? [[]]
    : Array.from(choices(room), (ticks) => (axis.levels ? ticks.filter(inRange) : ticks));
  const angles =
    room.angle === undefined && horizontal && !axis.ticks ? [0, 45, 90] : [room.angle ?? 0];
  const unwrapped = at(options, axis.levels ? options.length - 1 : 0);
  for (const angle of angles) {
    const ticks = (angle === 0 ? options : [unwrapped]).find(
      (each) => each.length >= Math.min(2, unwrapped.length) && areApart(each, angle, room),
    );
    if (ticks) return fitted(ticks, angle, room);
  }
  const angle = at(angles, angles.length - 1);
  for (let stride = 2; ; stride = Math.ceil(stride * 1.2)) {
    const ticks = unwrapped.filter((_, index) => index % stride === 0);
    if (areApart(ticks, angle, room)) return fitted(ticks, angle, room);
  }
}
