import { at } from "../../graph/fold.js";
import { LISTS } from "../terms/families.js";
import { GIVES_INT, GIVES_SAME, gives, resizing } from "../terms/meaning.js";
import { asCondition, oneColumn } from "./logic.js";

/** How many values to draw at random. */
export interface Sample {
  size: number;
  isFraction: boolean;
  replace: boolean;
  seed: number;
}

export const resizers = {
  filter: resizing({
    ordered: false,
    coerce: (args) => [at(args, 0), asCondition(at(args, 1))],
    ...GIVES_SAME,
  }),
  dropNulls: resizing({ ordered: false, ...GIVES_SAME }),
  unique: resizing(GIVES_SAME),
  argUnique: resizing(GIVES_INT),
  mode: resizing(GIVES_SAME),
  explode: resizing({
    accepts: LISTS,
    ...gives(([list]) => ("inner" in list ? list.inner : list)),
  }),
  slice: resizing<{ offset: number; length: number }>(GIVES_SAME),
  gather: resizing({ fallible: true, ...GIVES_SAME }),
  gatherEvery: resizing<{ n: number; offset: number }>(GIVES_SAME),
  extendConstant: resizing<{ n: number }>({ coerce: oneColumn, ...GIVES_SAME }),
  sample: resizing<Sample>({ random: true, fallible: true, ...GIVES_SAME }),
};
