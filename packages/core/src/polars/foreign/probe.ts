import type { Expr as PolarsExpr } from "nodejs-polars";
import { formatDtype, type Dtype } from "../../dtype/dtype.js";
import { TidyfloeError } from "../../errors/error.js";
import type { ElementFunction } from "../../functions/meanings/nested.js";
import { at } from "../../graph/fold.js";
import { alias, column, compile, nothing } from "../binding/code.js";
import { engineFailure } from "../binding/failure.js";
import { eagerTypes } from "../binding/frames.js";
import { binding, type NativeFrame } from "../binding/native.js";
import { withinLists } from "../functions/lower-nested.js";

/** A frame with these columns and no rows. */
export function emptyFrame(columns: Iterable<readonly [string, Dtype]>): NativeFrame {
  const nulls = [...columns].map(([name, dtype]) => compile(alias(nothing(dtype), name)));
  return new binding.JsDataFrame([]).lazy().select(nulls).collectSync("in-memory").head(0);
}

/** One of Polars' own expressions as a function of a list's elements. Only Polars knows its dtype, so it is run on no rows. */
export function elementFunction(each: PolarsExpr): ElementFunction {
  const resultFor = (list: Dtype): Dtype => {
    try {
      const code = compile(withinLists(column("list"), each));
      const result = emptyFrame([["list", list]])
        .lazy()
        .select([code])
        .collectSync("in-memory");
      return at([...eagerTypes(result).values()], 0);
    } catch (cause) {
      const message = `list.eval does not work on ${formatDtype(list)}: ${engineFailure(cause).message}`;
      throw new TidyfloeError("wrong-dtype", message, { cause });
    }
  };
  return Object.defineProperty({ each, resultFor }, "resultFor", { enumerable: false });
}
