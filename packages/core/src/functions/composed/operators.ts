import { DTYPES, is, type Dtype } from "../../dtype/dtype.js";
import { at } from "../../graph/fold.js";
import { primitive } from "../meanings/apply-primitive.js";
import type { Composite, Signature } from "../terms/meaning.js";
import { convert, literalTerm, type Term } from "../terms/term.js";

/** A term, or a constant that stands for one. */
export type TermLike = Term | number | string | boolean | null;

const binary =
  (
    name:
      | "add"
      | "sub"
      | "mul"
      | "div"
      | "floorDiv"
      | "mod"
      | "fillNull"
      | "and"
      | "or"
      | "eq"
      | "gt"
      | "gtEq"
      | "lt"
      | "ltEq",
  ) =>
  (a: TermLike, b: TermLike): Term =>
    primitive(name, [a, b]);

/** Short names for the commonest primitives, so that a formula reads as one. */
export const op = {
  add: binary("add"),
  sub: binary("sub"),
  mul: binary("mul"),
  div: binary("div"),
  floorDiv: binary("floorDiv"),
  mod: binary("mod"),
  fillNull: binary("fillNull"),
  and: binary("and"),
  or: binary("or"),
  eq: binary("eq"),
  gt: binary("gt"),
  gtEq: binary("gtEq"),
  lt: binary("lt"),
  ltEq: binary("ltEq"),
  between: (x: Term, low: TermLike, high: TermLike): Term =>
    primitive("and", [primitive("gtEq", [x, low]), primitive("ltEq", [x, high])]),
  /** `yes` where the condition is true, and `no` where it is false or null. */
  when: (condition: Term, yes: TermLike, no: TermLike = null): Term =>
    primitive("ifElse", [yes, no, condition]),
  /** 1 for true and 0 for false. */
  indicator: (condition: Term): Term => convert(condition, DTYPES.int),
  /** Values as text, in which the float 4 is "4". */
  text: (x: Term): Term =>
    is.text(x.dtype)
      ? convert(x, DTYPES.string)
      : primitive("concatStr", [x], { sep: "", skipNulls: false }),
  /** A constant list. */
  list: (values: readonly unknown[], inner: Dtype = DTYPES.string): Term =>
    literalTerm(values, { kind: "List", inner }),
};

/** A composite's row. `compose` gets the first argument apart from the others. */
export function composite<Params = object>(
  signature: Signature<Params>,
  compose: (subject: Term, params: Params, others: readonly Term[]) => Term,
): Composite<Params> {
  return { ...signature, compose: (args, params) => compose(at(args, 0), params, args.slice(1)) };
}
