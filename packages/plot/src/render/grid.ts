import { at } from "@tidyfloe/core/extend";
import { arrange, type Drawing, type Request } from "./view.js";

const CELL = { width: 460, height: 340 };

/** Figures in rows of `ncol`, each in an equal share of the room. */
export function drawGrid(
  cells: readonly ((request: Request) => Drawing)[],
  ncol: number,
  request: Request,
): Drawing {
  const [columns, rows] = [Math.min(ncol, cells.length), Math.ceil(cells.length / ncol)];
  const { width = columns * CELL.width, height = rows * CELL.height } = request;
  const drawings = cells.map((draw) =>
    draw({ ...request, width: Math.floor(width / columns), height: Math.floor(height / rows) }),
  );
  return {
    width,
    height,
    view: arrange(
      drawings.map(({ view }) => view),
      columns,
      "independent",
      { spacing: 0 },
    ),
    background: at(drawings, 0).background,
    fonts: drawings.flatMap(({ fonts }) => fonts),
    missing: Object.fromEntries(
      drawings.toReversed().flatMap(({ missing }) => Object.entries(missing)),
    ),
    description: drawings.map(({ description }) => description).join(". "),
  };
}
