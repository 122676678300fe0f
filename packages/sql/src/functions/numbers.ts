import { DTYPES, at, is, type Dtype } from "@tidyfloe/core/extend";
import { castTo, floatOf } from "../dialects/constants.js";
import { Cannot, spell, type Dialect } from "../dialects/dialect.js";
import { chain, listOf, print, raw, sql, type Sql } from "../text/fragment.js";
import { roundExactly } from "./casts.js";
import { MICROS_A_DAY, atMicros, microsATick, microsOf, ticksOf } from "./clocks.js";
import {
  asInteger,
  choose,
  constantAt,
  dtypeAt,
  floorDivide,
  floorRemainder,
  fromOrderable,
  isFiniteFloat,
  mayBeOdd,
  orderable,
  when,
  withoutNan,
  type Context,
  type Scalar,
  type Scalars,
} from "./context.js";

const PRECISE_BELOW = 1e15;

const nan = (dialect: Dialect): Sql => floatOf(dialect, NaN);

/** Engines compute in doubles, or in integers of their own choice. */
const inResultType = (value: Sql, { dialect, call }: Context): Sql =>
  call.dtype.kind === "Float64" ? value : castTo(dialect, value, call.dtype);

function divide(dialect: Dialect, a: Sql, b: Sql): Sql {
  return /^[1-9]/.test(b.constant ? print(b) : "")
    ? sql`${a} / ${b}`
    : spell(dialect, "divide", a, b);
}

/** The sum or the difference of numbers, of text, or of times and durations. */
export function addOrSubtract(operator: "+" | "-", a: Sql, b: Sql, context: Context): Sql {
  const { dialect, call } = context;
  const [left, right] = [dtypeAt(context), dtypeAt(context, 1)];
  if (is.text(left)) return sql`${a} || ${b}`;
  if (!is.temporal(left) || (left.kind === "Duration" && right.kind === "Duration"))
    return chain([a, b], operator);
  if (call.dtype.kind === "Duration") {
    const gap = sql`${asInteger(ticksOf(dialect, a, left))} - ${ticksOf(dialect, b, right)}`;
    return left.kind === "Date" ? sql`${gap} * ${MICROS_A_DAY}` : gap;
  }
  const micros = (x: Sql, dtype: Dtype): Sql =>
    dtype.kind === "Duration" ? sql`${x} * ${microsATick(dtype)}` : microsOf(dialect, x, dtype);
  return atMicros(dialect, chain([micros(a, left), micros(b, right)], operator), call.dtype);
}

/** A duration times or over a number, cut to whole ticks. */
function scaled(value: Sql, { dialect }: Context): Sql {
  return asInteger(spell(dialect, "truncate", value));
}

/** A function of floats. Outside its domain it is NaN, where an engine would fail. */
const real =
  (
    compute: (x: Sql, dialect: Dialect) => Sql,
    domain?: (x: Sql, dialect: Dialect) => Sql,
  ): Scalar =>
  ([given], _, context) => {
    const { dialect } = context;
    const x = context.call.dtype.kind === "Float64" ? given : castTo(dialect, given, DTYPES.float);
    if (!domain) return inResultType(compute(x, dialect), context);
    // A planner folds a constant before it looks at the case, so the operand is guarded too.
    const operand = x.constant ? when(domain(x, dialect), x) : x;
    const value = sql`case when ${domain(x, dialect)} then ${compute(operand, dialect)} when ${x} is not null then ${nan(dialect)} end`;
    return inResultType(value, context);
  };

export function logarithm(x: Sql, dialect: Dialect, name = "ln"): Sql {
  const value = sql`${raw(name)}(${x.constant ? when(sql`${x} > 0`, x) : x})`;
  return sql`case when ${x} > 0 then ${value} when ${x} = 0 then ${floatOf(dialect, -Infinity)} when ${x} is not null then ${nan(dialect)} end`;
}

const named = (name: string) => (x: Sql) => sql`${raw(name)}(${x})`;
const finite = (x: Sql, dialect: Dialect): Sql => isFiniteFloat(dialect, x);
const squareRoot = real(named("sqrt"), (x) => sql`${x} >= 0`);
const withinOne = (x: Sql): Sql => sql`abs(${x}) <= 1`;

/** ln(1 + x), without the loss of digits near 0. */
function log1p(x: Sql, dialect: Dialect): Sql {
  const sum = sql`1 + ${x}`;
  const corrected = sql`${logarithm(sum, dialect)} * ${x} / nullif(${sum} - 1, 0)`;
  return sql`case when ${sum} = 1 then ${x} when abs(${x}) < 1 then ${corrected} else ${logarithm(sum, dialect)} end`;
}

/** An inverse hyperbolic function. Where a square would overflow, it is ln(2x) to the last digit. */
const unlessHuge = (x: Sql, near: Sql, dialect: Dialect): Sql =>
  choose(
    sql`abs(${x}) > 1e100`,
    sql`${logarithm(sql`abs(${x})`, dialect)} + ${floatOf(dialect, Math.LN2)}`,
    near,
  );

/** As on a frame and in R: the nearer of the two candidates, measured after both are floats again. */
function roundFloat(dialect: Dialect, x: Sql, digits: number): Sql {
  const unit = floatOf(dialect, Number(`1e${Math.min(Math.abs(digits), 300)}`));
  if (digits === 0) return spell(dialect, "halfToEven", x);
  if (digits < 0) return sql`${spell(dialect, "halfToEven", sql`${x} / ${unit}`)} * ${unit}`;
  const large = sql`${x} * ${unit}`;
  const [down, up] = [sql`floor(${large})`, sql`ceil(${large})`];
  const lean = sql`(${x} - ${down} / ${unit}) - (${up} / ${unit} - ${x})`;
  const whole = sql`case when ${lean} < 0 or ${down} = ${up} then ${down} when ${lean} > 0 then ${up} else 2 * floor(${up} / 2) end`;
  return choose(
    sql`abs(${x}) < ${floatOf(dialect, PRECISE_BELOW)} / ${unit}`,
    sql`${whole} / ${unit}`,
    x,
  );
}

const whole =
  (name: string): Scalar =>
  ([x], _, context) =>
    is.integer(context.call.dtype) ? x : inResultType(sql`${raw(name)}(${x})`, context);

const extreme =
  (name: "greatest" | "least"): Scalar =>
  (args, _, { dialect, call }) => {
    const pick = (values: readonly Sql[]): Sql => spell(dialect, name, listOf(values));
    if (call.args.some(mayBeOdd) && name === "least") return withoutNan(dialect, args, pick);
    if (call.args.some(mayBeOdd) && dialect.nanIsUnordered) {
      const hasNan = chain(
        args.map((x) => spell(dialect, "isNan", x)),
        "or",
      );
      return choose(hasNan, nan(dialect), pick(args));
    }
    return fromOrderable(
      dialect,
      pick(args.map((x) => orderable(dialect, x, call.dtype))),
      call.dtype,
    );
  };

const sumOf = (args: readonly Sql[]): Sql =>
  chain(
    args.map((x) => sql`coalesce(${x}, 0)`),
    "+",
  );

export const NUMBERS = {
  add: ([a, b], _, context) => addOrSubtract("+", a, b, context),
  sub: ([a, b], _, context) => addOrSubtract("-", a, b, context),
  mul: ([a, b], _, context) => {
    const { dtype } = context.call;
    if (dtype.kind === "Duration" && is.float(dtypeAt(context, 1)))
      return scaled(sql`${a} * ${b}`, context);
    if (dtype.kind !== "Decimal") return sql`${a} * ${b}`;
    // Each factor was given the digits of the product, and an engine adds those up once more.
    const factors = context.call.args.map((arg, place) => {
      const source = arg.kind === "cast" ? at(arg.args, 0).dtype : arg.dtype;
      const scale = source.kind === "Decimal" ? source.scale : 0;
      return castTo(context.dialect, place === 0 ? a : b, { ...dtype, scale });
    });
    return inResultType(chain(factors, "*"), context);
  },
  div: ([a, b], _, context) => {
    const { dialect, call } = context;
    if (dtypeAt(context).kind !== "Duration") return inResultType(divide(dialect, a, b), context);
    if (is.integer(dtypeAt(context, 1)))
      return asInteger(floorDivide(dialect, a, sql`nullif(${b}, 0)`));
    const ratio = divide(
      dialect,
      castTo(dialect, a, DTYPES.float),
      castTo(dialect, b, DTYPES.float),
    );
    return call.dtype.kind === "Duration" ? scaled(ratio, context) : ratio;
  },
  floorDiv: ([a, b], _, context) => {
    const { dialect, call } = context;
    if (is.float(call.dtype)) return inResultType(sql`floor(${divide(dialect, a, b)})`, context);
    const divisor = constantAt(context, 1);
    return inResultType(
      floorDivide(
        dialect,
        a,
        typeof divisor === "number" && divisor > 0 ? divisor : sql`nullif(${b}, 0)`,
      ),
      context,
    );
  },
  mod: ([a, b], _, context) => {
    const { dialect, call } = context;
    if (is.float(call.dtype))
      return inResultType(sql`${a} - ${b} * floor(${divide(dialect, a, b)})`, context);
    const divisor = constantAt(context, 1);
    return floorRemainder(a, typeof divisor === "number" && divisor > 0 ? divisor : b);
  },
  pow: (args, _, context) => {
    const [a, b] = args;
    const exponent = constantAt(context, 1);
    if (exponent === 0.5) return squareRoot(args, {}, context);
    const isSafe = Number.isInteger(exponent) && Number(exponent) > 0;
    return inResultType(
      isSafe ? sql`power(${a}, ${b})` : spell(context.dialect, "power", a, b),
      context,
    );
  },
  neg: ([x]) => sql`-(${x})`,
  abs: ([x]) => sql`abs(${x})`,
  sign: ([x], _, context) =>
    inResultType(
      sql`case when ${x} < 0 then -1 when ${is.float(context.call.dtype) ? spell(context.dialect, "isNan", x) : raw("false")} then ${x} when ${x} > 0 then 1 else ${x} end`,
      context,
    ),
  sqrt: squareRoot,
  exp: real((x, dialect) => spell(dialect, "exp", x)),
  log: (args, { base }, context) =>
    real((x, dialect) => {
      if (base === Math.E || base === 10)
        return logarithm(x, dialect, base === 10 ? "log10" : "ln");
      const ratio = sql`${logarithm(x, dialect)} / ${floatOf(dialect, Math.log(base))}`;
      const isPower = sql`abs(${ratio}) < 300 and abs(${ratio} - round(${ratio})) < 1e-14`;
      return choose(isPower, sql`round(${ratio})`, ratio);
    })(args, {}, context),
  log1p: real(log1p),
  sin: real(named("sin"), finite),
  cos: real(named("cos"), finite),
  tan: real(named("tan"), finite),
  cot: real((x, dialect) => divide(dialect, floatOf(dialect, 1), sql`tan(${x})`), finite),
  sinh: real(named("sinh")),
  cosh: real(named("cosh")),
  tanh: real(named("tanh")),
  arcsin: real(named("asin"), withinOne),
  arccos: real(named("acos"), withinOne),
  arctan: real(named("atan")),
  arcsinh: real((x, dialect) => {
    const near = log1p(sql`abs(${x}) + ${x} * ${x} / (1 + sqrt(1 + ${x} * ${x}))`, dialect);
    return sql`sign(${x}) * ${unlessHuge(x, near, dialect)}`;
  }),
  arccosh: real(
    (x, dialect) => unlessHuge(x, sql`ln(${x} + sqrt(${x} * ${x} - 1))`, dialect),
    (x) => sql`${x} >= 1`,
  ),
  arctanh: real(
    (x, dialect) => sql`(${log1p(x, dialect)} - ${log1p(sql`-(${x})`, dialect)}) / 2`,
    withinOne,
  ),
  floor: whole("floor"),
  ceil: whole("ceil"),
  round: ([x], { digits }, context) => {
    const { dtype } = context.call;
    if (dtype.kind === "Float64") return roundFloat(context.dialect, x, digits);
    if (is.float(dtype)) throw new Cannot("a Float32");
    return digits >= (dtype.kind === "Decimal" ? dtype.scale : 0)
      ? x
      : inResultType(roundExactly(x, digits), context);
  },
  clip: ([x, ...bounds], { low }, { dialect, call }) => {
    const key = (value: Sql): Sql => orderable(dialect, value, call.dtype);
    const kept = bounds.reduceRight(
      (rest, bound, place) =>
        choose(
          low && place === 0 ? sql`${key(x)} < ${key(bound)}` : sql`${key(x)} > ${key(bound)}`,
          bound,
          rest,
        ),
      x,
    );
    return mayBeOdd(at(call.args, 0)) ? choose(spell(dialect, "isNan", x), x, kept) : kept;
  },
  sumHorizontal: sumOf,
  meanHorizontal: (args) =>
    sql`${sumOf(args)} / nullif(${chain(
      args.map((x) => choose(sql`${x} is null`, 0, 1)),
      "+",
    )}, 0)`,
  minHorizontal: extreme("least"),
  maxHorizontal: extreme("greatest"),
} satisfies Scalars;
