import { formatDtype } from "../dtype/dtype.js";
import { TidyfloeError } from "../errors/error.js";
import type { Plan } from "../plan/plan.js";
import { REMOTE_TAG, wrapEager, wrapLazy } from "../polars/binding/frames.js";
import { binding } from "../polars/binding/native.js";

// A remote table is a lazy frame whose plan is on another back end than Polars. Our verbs take it as they
// take any lazy frame. It has none of Polars' methods, and says so.

let polarsMethods: ReadonlySet<string> | undefined;

function isPolarsMethod(name: string): boolean {
  const empty = new binding.JsDataFrame([]);
  polarsMethods ??= new Set([
    ...Object.keys(wrapLazy(empty.lazy())),
    ...Object.keys(wrapEager(empty)),
  ]);
  return polarsMethods.has(name);
}

function describe({ backend, columns }: Plan): string {
  const lines = [...columns].map(
    ([name, dtype]) => `  ${JSON.stringify(name)}: ${formatDtype(dtype)}`,
  );
  return [`A table on ${backend.name}. Fetch its rows with query.async.`, ...lines].join("\n");
}

/** The object that users hold for a plan on another back end. */
export function remoteTableOf(plan: Plan): object {
  const table = Object.freeze({
    [Symbol.toStringTag]: REMOTE_TAG,
    [Symbol.for("nodejs.util.inspect.custom")]: () => describe(plan),
    columns: Object.freeze([...plan.columns.keys()]),
    toString: () => describe(plan),
  });
  return new Proxy(table, {
    get(target, name): unknown {
      if (typeof name === "symbol" || name in target || !isPolarsMethod(name))
        return Reflect.get(target, name);
      throw new TidyfloeError(
        "unsupported",
        `${name} belongs to Polars' frames, and this table is on ${plan.backend.name}. Use a Tidyfloe verb, or put collect() before it, under query.async.`,
      );
    },
  });
}
