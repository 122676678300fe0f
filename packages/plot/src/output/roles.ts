/** The part of a mark of Vega's that is used. */
export interface NamedMark {
  name?: string;
  role?: string;
  marks?: NamedMark[];
}

/**
 * Gives titles, strips and legends the roles that their views are named for, so that the SVG's classes
 * tell them from the data's marks. A page runs this function's text, so it must use nothing outside itself.
 */
export function assignRoles(mark: NamedMark): void {
  const role = /^guide_(\w+)_\d+_marks$/.exec(mark.name ?? "")?.[1];
  if (role) mark.role = role.replaceAll("_", "-");
  for (const inner of mark.marks ?? []) assignRoles(inner);
}

/** The names of the views whose rectangles touch, and so must not have their edges smoothed. */
export const TILED = ["tiles_", "guide_legend_gradient_"];
