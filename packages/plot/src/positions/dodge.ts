import { has, partition, type Row } from "../layers/row.js";
import { extentOf, greatest, total } from "../numbers.js";
import { Position } from "./position.js";
import { jitter } from "./shift.js";

/** The options of `position.dodge`. */
export interface DodgeOptions {
  /** The room that the groups at one place share. By default it is the width of their marks. */
  readonly width?: number;
  /** `"total"` fills the room at every place. `"single"` gives all marks one width. */
  readonly preserve?: "total" | "single";
  /** The part of each mark's width that is left empty. */
  readonly padding?: number;
}

/** Sets the groups at each x side by side. */
export function dodge({ width, preserve = "total", padding = 0 }: DodgeOptions = {}): Position {
  return new Position("dodge", (rows, layer) => {
    const groupsAt = new Map(
      [...partition(rows, (row) => row.x)].map(([x, here]) => [
        x,
        [...new Set(here.map((row) => row.group))].sort((a, b) => a - b),
      ]),
    );
    const most = extentOf([...groupsAt.values()].map((groups) => groups.length))?.[1] ?? 1;
    return rows.map((row) => {
      const groups = groupsAt.get(row.x) ?? [];
      const slots = preserve === "single" ? most : groups.length;
      const own = has(row, "xmin") && has(row, "xmax") ? row.xmax - row.xmin : undefined;
      const room = width ?? own ?? 0.9 * layer.resolution("x");
      const shift = room * ((groups.indexOf(row.group) + 0.5) / slots - 0.5);
      const x = row.x + shift;
      const half = ((own ?? 0) / slots / 2) * (most > 1 ? 1 - padding : 1);
      return {
        ...row,
        x,
        ...(own !== undefined && { xmin: x - half, xmax: x + half }),
        ...(has(row, "xend") && { xend: row.xend + shift }),
      };
    });
  });
}

/** The options of `position.dodge2`. */
export interface Dodge2Options extends DodgeOptions {
  /** Puts the last group first. */
  readonly reverse?: boolean;
}

/** Sets marks that overlap side by side, whatever their groups and their widths. `padding` is 0.1 by default. */
export function dodge2({
  width,
  preserve = "total",
  padding = 0.1,
  reverse = false,
}: Dodge2Options = {}): Position {
  return new Position("dodge", (rows, layer) => {
    const spans = rows.map((row) => {
      const [sized, half] = [
        has(row, "xmin") && has(row, "xmax"),
        (width ?? 0.9 * layer.resolution("x")) / 2,
      ];
      return {
        row,
        sized,
        from: sized ? row.xmin : row.x - half,
        to: sized ? row.xmax : row.x + half,
      };
    });
    const clusters: (typeof spans)[] = [];
    let reached = -Infinity;
    for (const span of spans
      .filter(({ from }) => Number.isFinite(from))
      .sort((a, b) => a.from - b.from)) {
      if (span.from >= reached - 1e-9 * (span.to - span.from)) clusters.push([]);
      clusters.at(-1)?.push(span);
      reached = Math.max(reached, span.to);
    }
    const most = greatest(clusters.map(({ length }) => length));
    const placed = new Map<Row, Row>();
    for (const cluster of clusters) {
      const slots = preserve === "single" ? most : cluster.length;
      const [low, high] = extentOf(cluster.flatMap(({ from, to }) => [from, to])) ?? [0, 0];
      let start = (low + high - total(cluster.map(({ from, to }) => to - from)) / slots) / 2;
      const order = (a: Row, b: Row): number =>
        Math.abs(a.x - b.x) > 1e-9 * (high - low)
          ? a.x - b.x
          : (reverse ? -1 : 1) * (a.group - b.group || a.id - b.id);
      for (const { row, sized, from, to } of cluster.sort((a, b) => order(a.row, b.row))) {
        const room = (to - from) / slots;
        const [x, half] = [start + room / 2, (room / 2) * (most > 1 ? 1 - padding : 1)];
        placed.set(row, { ...row, x, ...(sized && { xmin: x - half, xmax: x + half }) });
        start += room;
      }
    }
    return rows.map((row) => placed.get(row) ?? row);
  });
}

/** The options of `position.jitterDodge`. */
export interface JitterDodgeOptions {
  /** How far marks scatter along x, before that is shared among the groups. By default, 40% of the distance between places. */
  readonly jitterWidth?: number;
  /** How far they scatter along y: not at all by default. */
  readonly jitterHeight?: number;
  /** The room that the groups at one place share: 0.75 by default, as boxes have. */
  readonly dodgeWidth?: number;
  readonly seed?: number;
}

/** Sets the groups at each x side by side, and scatters each within its own place. */
export function jitterDodge({
  jitterWidth,
  jitterHeight = 0,
  dodgeWidth,
  seed,
}: JitterDodgeOptions = {}): Position {
  return new Position("dodge", (rows, layer) => {
    const most = greatest(
      [...partition(rows, ({ x }) => x).values()].map(
        (here) => new Set(here.map(({ group }) => group)).size,
      ),
    );
    const dodged = dodge({ width: dodgeWidth ?? 0.75 * layer.resolution("x") }).adjust(rows, layer);
    const width = (jitterWidth ?? 0.4 * layer.resolution("x")) / (most + 2);
    return jitter({ width, height: jitterHeight, seed }).adjust(dodged, layer);
  });
}
