import type { Expr as PolarsExpr } from "nodejs-polars";
import { DTYPES, sameDtype, type Dtype } from "../../dtype/dtype.js";
import type { Names } from "../../functions/meanings/nested.js";
import { at } from "../../graph/fold.js";
import { alias, cast, field, fn, integer, text, type Code } from "../binding/code.js";
import { mayOutgrow, withinPrecision } from "./decimals.js";
import { sortOptions } from "./lower-windows.js";
import { asCount, atMostAll, type Lower, type SomeLowerings } from "./spelling.js";

const list = (name: Code, ...input: readonly Code[]): Code => fn({ ListExpr: name }, ...input);
const ofList =
  (name: Code): Lower =>
  (args) =>
    list(name, ...args);
const asFields = (fields: readonly Code[], { names = [] }: Names): Code[] =>
  fields.map((code, index) => alias(code, at(names, index)));

function withTextForFactors(dtype: Dtype): Dtype {
  if ("inner" in dtype) return { ...dtype, inner: withTextForFactors(dtype.inner) };
  if (dtype.kind === "Struct")
    return {
      ...dtype,
      fields: dtype.fields.map(([name, each]) => [name, withTextForFactors(each)]),
    };
  return dtype.kind === "Enum" ? DTYPES.string : dtype;
}

/** Polars panics when it rebuilds a list of structs that hold a factor, so those are text meanwhile. */
function rebuilding<Params>(lower: Lower<Params>): Lower<Params> {
  return (args, params, call) => {
    const { dtype } = call;
    const plain = withTextForFactors(dtype);
    if (sameDtype(plain, dtype) || !("inner" in dtype) || dtype.inner.kind === "Enum")
      return lower(args, params, call);
    const [x, ...others] = args;
    return cast(lower([cast(x, plain), ...others], params, call), dtype);
  };
}

/** One of Polars' own expressions, computed within each list. */
export const withinLists = (expr: Code, each: object): Code => ({
  Eval: { expr, evaluation: (each as PolarsExpr)._expr as Code, variant: "List" },
});

export const lowerNested = {
  repeatBy: (args) => fn("RepeatBy", ...args),
  "list.length": ([x]) => asCount(list("Length", x)),
  "list.get": ofList({ Get: true }),
  "list.contains": ofList({ Contains: { nulls_equal: true } }),
  "list.join": ([x], { sep }) => list({ Join: true }, x, text(sep)),
  "list.sum": ([x], _, call) => {
    if (!mayOutgrow(call)) return list("Sum", x);
    const estimate = list("Sum", cast(x, { kind: "List", inner: DTYPES.float }));
    return withinPrecision(list("Sum", x), call.dtype, estimate);
  },
  "list.mean": ofList("Mean"),
  "list.min": ofList("Min"),
  "list.max": ofList("Max"),
  "list.argMin": ([x]) => asCount(list("ArgMin", x)),
  "list.argMax": ([x]) => asCount(list("ArgMax", x)),
  // Polars' own says that the difference of two dates is a date.
  "list.diff": ([expr], { n }) => ({
    Eval: { expr, evaluation: fn({ Diff: "Ignore" }, "Element", integer(n)), variant: "List" },
  }),
  "list.reverse": rebuilding(ofList("Reverse")),
  "list.unique": rebuilding(ofList({ Unique: true })),
  "list.shift": rebuilding(ofList("Shift")),
  "list.slice": rebuilding(([x], { offset, length }) =>
    list("Slice", x, integer(offset), atMostAll(length)),
  ),
  "list.sort": ([x], { descending }) => list({ Sort: sortOptions(descending, true) }, x),
  "list.concat": ofList("Concat"),
  "list.eval": ([x], { each }) => withinLists(x, each),
  struct: (args, names) => fn("AsStruct", ...asFields(args, names)),
  "struct.field": ([x], { name }) => field(x, name),
  "struct.nth": ([x], { index }) =>
    fn({ StructExpr: { SelectFields: { ByIndex: { indices: [index], strict: true } } } }, x),
  "struct.renameFields": ([x], { names }) => fn({ StructExpr: { RenameFields: names } }, x),
  "struct.withFields": ([expr, ...fields], names) => ({
    StructEval: { expr, evaluation: asFields(fields, names) },
  }),
  "struct.jsonEncode": ([x]) => fn({ StructExpr: "JsonEncode" }, x),
} satisfies SomeLowerings;
