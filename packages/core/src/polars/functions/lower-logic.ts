import { DTYPES } from "../../dtype/dtype.js";
import { isArray } from "../../errors/arguments.js";
import { binary, fn, nothing, scalar, ternary, text, type Code } from "../binding/code.js";
import { castCode } from "./casts.js";
import { dtypeAt, failWhen, type Lower, type SomeLowerings } from "./spelling.js";

const operator =
  (op: string): Lower =>
  ([a, b]) =>
    binary(a, op, b);
const test =
  (name: Code): Lower =>
  (args) =>
    fn({ Boolean: name }, ...args);
const acrossConditions =
  (name: string, ofNone: boolean): Lower =>
  (args) =>
    args.length === 0 ? scalar("Boolean", ofNone) : fn({ Boolean: name }, ...args);

/** Up to this many comparisons of text take less time than hashing it. */
const MOST_COMPARED = 6;

const isIn: Lower = ([x, list], _, { args: [subject, values] }) => {
  const texts = values?.kind === "literal" && isArray(values.value) ? values.value : [];
  const isFew =
    texts.length > 0 &&
    texts.length <= MOST_COMPARED &&
    texts.every((value) => typeof value === "string");
  if (!isFew || subject?.kind !== "column" || subject.dtype.kind !== "String")
    return fn({ Boolean: { IsIn: { nulls_equal: true } } }, x, list);
  return texts
    .map((value) => binary(x, "EqValidity", text(value)))
    .reduce((a, b) => binary(a, "Or", b));
};

export const lowerLogic = {
  eq: operator("Eq"),
  neq: operator("NotEq"),
  gt: operator("Gt"),
  gtEq: operator("GtEq"),
  lt: operator("Lt"),
  ltEq: operator("LtEq"),
  same: operator("EqValidity"),
  isIn,
  isNull: test("IsNull"),
  isNotNull: test("IsNotNull"),
  isNan: test("IsNan"),
  isNotNan: test("IsNotNan"),
  isFinite: test("IsFinite"),
  isInfinite: test("IsInfinite"),
  and: operator("And"),
  or: operator("Or"),
  xor: operator("Xor"),
  not: test("Not"),
  anyHorizontal: acrossConditions("AnyHorizontal", false),
  allHorizontal: acrossConditions("AllHorizontal", true),
  ifElse: ([yes, no, condition]) => ternary(condition, yes, no),
  guard: ([x, failing], refusal, { dtype }) => failWhen(failing, refusal, x, dtype),
  coalesce: (args) => (args.length === 0 ? nothing(DTYPES.null) : fn("Coalesce", ...args)),
  fillNull: ([x, value], _, { dtype }) => (dtype.kind === "Null" ? x : fn("FillNull", x, value)),
  nullIf: ([x, a, b], _, { dtype }) =>
    ternary(binary(a, "Eq", b), nothing(dtype.kind === "Unknown" ? DTYPES.null : dtype), x),
  cast: ([x], { dtype, strict }, call) => castCode(x, dtypeAt(call), dtype, strict),
  replace: (args) => fn("Replace", ...args),
  replaceStrict: (args) => fn({ ReplaceStrict: { return_dtype: null } }, ...args),
  hash: ([x], { seed }) => fn({ Hash: [seed, 1, 2, 3] }, x),
} satisfies SomeLowerings;
