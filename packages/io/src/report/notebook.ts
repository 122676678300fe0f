import type { DataFrame } from "@tidyfloe/core";
import { planOf } from "@tidyfloe/core/extend";
import { displayFramesBy, finishNow } from "@tidyfloe/core/internal";
import { endsOf, shownTable } from "./cell-texts.js";
import { htmlTable } from "./markup.js";

/** Has Deno's Jupyter kernel show our frames exactly. The binding's own display rounds large integers, and throws on Binary. */
export function showFramesInNotebooks(): void {
  displayFramesBy(Symbol.for("Jupyter.display"), function (this: DataFrame) {
    return {
      "text/html": htmlTable(finishNow(shownTable(planOf(this), endsOf(this))), { inspect: true }),
    };
  });
}
