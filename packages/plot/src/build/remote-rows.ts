import { TidyfloeError } from "@tidyfloe/core";
import { fetchHeight, fetchTable, type Plan, type Work } from "@tidyfloe/core/extend";
import { hasOrder } from "@tidyfloe/core/internal";
import { GEOMS } from "../geoms/table.js";
import type { Layer } from "../layers/layer.js";
import type { PlotState } from "../plot/state.js";
import { identity } from "../stats/count.js";
import { countingOf } from "../stats/counting.js";
import { assertFetchable } from "./limits.js";

/** The first of a plot's tables that is in a database. */
export function remoteDataOf({ data, layers }: PlotState): Plan | undefined {
  return [data, ...layers.map((layer) => layer.data)].find((plan) => plan && !plan.backend.local);
}

function assertOrderIsKnown({ geom, stat }: Layer, mapped: Plan): void {
  const joinsRowsInOrder = stat === identity && (geom === GEOMS.path || geom === GEOMS.polygon);
  if (joinsRowsInOrder && !hasOrder(mapped))
    throw new TidyfloeError(
      "unsupported",
      `it joins the rows in their order, and a table on ${mapped.backend.name} has none. Give it one with arrange first.`,
    );
}

/** A layer's mapped columns, where its stat can read them. Those of a stat that only counts stay in their database. */
export function* heldFor(layer: Layer, mapped: Plan): Work<Plan> {
  if (!mapped.backend.local) {
    if (countingOf(layer.stat)) return mapped;
    assertOrderIsKnown(layer, mapped);
    assertFetchable(yield* fetchHeight(mapped));
  }
  return yield* fetchTable(mapped);
}
