import { TidyfloeError } from "@tidyfloe/core";
import { at } from "@tidyfloe/core/extend";
import { counted } from "../build/limits.js";
import type { Repulsion } from "../layers/shape.js";
import { clamp, greatest } from "../numbers.js";
import type { SetLabel } from "./labels.js";
import type { Canvas, Point } from "./mark.js";

/** A line of text, in pixels: the unit of ggrepel's lengths. */
export const LINE = 14;
/** The room that a point is taken to need, each way. */
const POINT_RADIUS = 3;
const MAX_LABELS = 5000;
const ROUNDS = 3;
/** What each fault costs, as the pixels of distance that are as bad. */
const COST = { coveredPoint: 60, crossing: 25 };
const CELL = 32;

/** An upright box by its middle and its half lengths, in pixels from the panel's bottom left. */
interface Box {
  x: number;
  y: number;
  readonly across: number;
  readonly up: number;
}

interface Movable extends Box {
  readonly label: SetLabel;
  readonly point: Point;
  /** Where it would like to be. */
  readonly home: Point;
  placed: boolean;
}

/** Boxes by the cells of a grid that they touch, so that finding those at a place does not take longer as they grow in number. */
class BoxIndex<Entry extends Box> {
  readonly #cells = new Map<number, Entry[]>();

  #someCell({ x, y, across, up }: Box, visit: (key: number) => boolean): boolean {
    for (let column = Math.floor((x - across) / CELL); column * CELL <= x + across; column++)
      for (let row = Math.floor((y - up) / CELL); row * CELL <= y + up; row++)
        if (visit(column * 4096 + row)) return true;
    return false;
  }

  add(entry: Entry): void {
    this.#someCell(entry, (key) => !this.#cells.set(key, [...(this.#cells.get(key) ?? []), entry]));
  }

  remove(entry: Entry): void {
    this.#someCell(
      entry,
      (key) => !this.#cells.set(key, this.#cells.get(key)?.filter((each) => each !== entry) ?? []),
    );
  }

  /** How many boxes overlap one. It stops counting at `most`. */
  overlaps(box: Box, most: number): number {
    const found: Entry[] = [];
    this.#someCell(box, (key) =>
      (this.#cells.get(key) ?? []).some(
        (other) =>
          Math.abs(other.x - box.x) < other.across + box.across &&
          Math.abs(other.y - box.y) < other.up + box.up &&
          !found.includes(other) &&
          found.push(other) >= most,
      ),
    );
    return found.length;
  }
}

const sideOf = ([x, y]: Point, [fromX, fromY]: Point, to: Box): number =>
  Math.sign((to.x - fromX) * (y - fromY) - (to.y - fromY) * (x - fromX));

/** How many placed labels have a line that one from `point` to `box` would cross. */
function crossings(point: Point, box: Box, all: readonly Movable[]): number {
  const middle: Point = [box.x, box.y];
  let count = 0;
  for (const other of all)
    if (
      other.placed &&
      sideOf(point, other.point, other) * sideOf(middle, other.point, other) < 0 &&
      sideOf(other.point, point, box) * sideOf([other.x, other.y], point, box) < 0
    )
      count++;
  return count;
}

/** The ways that a label may go, best first: above, below and beside its point. */
function headings({ direction = "both", seed = 0 }: Repulsion, gap: number): Point[] {
  if (direction !== "both")
    return [1, -1].map((sign) => (direction === "x" ? [sign, 0] : [0, sign]));
  const count = gap < 30 ? 16 : 32;
  return Array.from({ length: count }, (_, index) => {
    const turn = 2 * Math.PI * (0.25 + (((index * (count / 2 + 1)) % count) + 3 * seed) / count);
    return [Math.cos(turn), Math.sin(turn)];
  });
}

/**
 * Moves each label to the nearest place in the panel where it covers no other, and if it can no
 * point. The most crowded go first, and later rounds let each move again. Nothing is random.
 */
export function repelled(
  labels: readonly SetLabel[],
  settings: Repulsion,
  { panel, warn }: Canvas,
): SetLabel[] {
  const {
    boxPadding = 0.25,
    pointPadding = 0,
    nudgeX = 0,
    nudgeY = 0,
    maxOverlaps = Infinity,
  } = settings;
  const {
    x: [left, right],
    y: [bottom, top],
    pixel,
  } = panel;
  const [width, height] = [(right - left) / pixel.x, (top - bottom) / pixel.y];
  const [padding, radius] = [(boxPadding * LINE) / 2, POINT_RADIUS + pointPadding * LINE];
  const [points, starts, taken] = [
    new BoxIndex<Box>(),
    new BoxIndex<Box>(),
    new BoxIndex<Movable>(),
  ];
  const all = labels.flatMap((label): Movable[] => {
    const point: Point = [(label.row.x - left) / pixel.x, (label.row.y - bottom) / pixel.y];
    points.add({ x: point[0], y: point[1], across: radius, up: radius });
    const [x, y] = [point[0] + nudgeX / pixel.x, point[1] + nudgeY / pixel.y];
    const [across, up] = [label.across, label.up].map(
      ([low, high]) => (high - low) / 2 + padding,
    ) as [number, number];
    return label.text === ""
      ? []
      : [{ label, point, home: [x, y], x, y, across, up, placed: false }];
  });
  if (all.length > MAX_LABELS)
    throw new TidyfloeError(
      "limit-exceeded",
      `that is ${counted(all.length, "label")} in one panel, and ${counted(MAX_LABELS, "label")} is the most that it sets apart. Filter its data, or give the others the label "".`,
    );
  for (const each of all) starts.add({ ...each });
  const queue = all
    .map((each) => ({ each, crowd: starts.overlaps(each, 200) - 1 }))
    .filter(({ crowd }) => crowd <= maxOverlaps)
    .sort((a, b) => b.crowd - a.crowd)
    .map(({ each }) => each);

  const place = (label: Movable): void => {
    const { point, home, across, up } = label;
    if (label.placed) taken.remove(label);
    label.placed = false;
    let least = Infinity;
    const consider = (x: number, y: number): void => {
      const box = {
        x: clamp(x, [across, width - across]),
        y: clamp(y, [up, height - up]),
        across,
        up,
      };
      const [awayX, awayY] = [Math.abs(box.x - home[0]), Math.abs(box.y - home[1])];
      let cost =
        Math.hypot(Math.max(0, awayX - across), Math.max(0, awayY - up)) +
        0.05 * Math.hypot(awayX, awayY);
      if (cost >= least || taken.overlaps(box, 1) > 0) return;
      cost += COST.coveredPoint * points.overlaps(box, 4);
      if (cost < least) cost += COST.crossing * crossings(point, box, queue);
      if (cost < least - 1e-9) [least, label.x, label.y] = [cost, box.x, box.y];
    };
    consider(...home);
    for (
      let gap = radius + 0.01;
      gap < Math.min(least, greatest([width, height]) / 2);
      gap += 3 + gap / 10
    )
      for (const [cos, sin] of headings(settings, gap)) {
        const reach = Math.min((across + gap) / Math.abs(cos), (up + gap) / Math.abs(sin));
        consider(home[0] + reach * cos, home[1] + reach * sin);
      }
    label.placed = least < Infinity;
    if (label.placed) taken.add(label);
  };
  for (let round = 0; round < ROUNDS; round++)
    for (const label of queue) if (round === 0 || label.placed) place(label);

  const placed = all.filter((each) => each.placed);
  if (placed.length < all.length)
    warn?.(
      `left out ${counted(all.length - placed.length, "label")} for lack of room. Lower size, or draw the plot larger.`,
    );
  return placed.map(({ label, point, x, y, across, up }) => {
    const [awayX, awayY] = [x - at(point, 0), y - at(point, 1)];
    return {
      ...label,
      across: [awayX - across + padding, awayX + across - padding],
      up: [awayY - up + padding, awayY + up - padding],
    };
  });
}
