import { DTYPES, is } from "../../dtype/dtype.js";
import { primitive } from "../../functions/meanings/apply-primitive.js";
import type { Rolling } from "../../functions/meanings/windows.js";
import { convert, literalTerm, type Call, type Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";

// Polars slides a window by adding the value that enters and taking off the one that leaves. What a large
// value rounded away never comes back, so `rollingStd(3)` of [4e9, 1, 2, 3] ends in 32. Here the rows are
// cut into blocks as long as the window (van Herk's method). Any window is then the end of one block and the
// start of the next, and running sums from the cut outwards hold only values that are in the window.

const POWERS: Readonly<Record<string, number>> = {
  rollingSum: 1,
  rollingMean: 1,
  rollingVar: 2,
  rollingStd: 2,
  rollingSkew: 3,
};

/** Whether a term is a rolling window that Polars gets wrong. Sums of integers are exact. */
export function driftsInPolars(term: Term): boolean {
  return (
    term.kind === "call" &&
    term.name in POWERS &&
    (is.float(term.dtype) || term.dtype.kind === "Decimal") &&
    at(term.args, 0).shape === "rows"
  );
}

type Operand = Term | number;
const add = (a: Term, b: Operand): Term => primitive("add", [a, b]);
const sub = (a: Term, b: Operand): Term => primitive("sub", [a, b]);
const mul = (a: Term, b: Operand): Term => primitive("mul", [a, b]);
const div = (a: Term, b: Operand): Term => primitive("div", [a, b]);
const orZero = (x: Term): Term => primitive("fillNull", [x, 0]);
const where = (condition: Term, x: Term): Term => primitive("ifElse", [x, null, condition]);

/** One of the two parts of each row's window. Its terms are null where the window has no such part. */
interface Part {
  /** One of its values, which is taken off each before they are summed, so that no large offset swamps them. */
  readonly origin: Term;
  /** The sums of the powers 1, 2 and 3 of what is left, as many as are needed. */
  readonly sums: readonly Term[];
}

/** The sums of the powers of a window's values less one origin, from those of its two parts. */
function merged(back: Part, front: Part, countOfBack: Term, column: (term: Term) => Term): Term[] {
  const gap = column(orZero(sub(back.origin, front.origin)));
  const [s1, s2, s3] = [0, 1, 2].map((power) => orZero(back.sums[power] ?? gap)) as [
    Term,
    Term,
    Term,
  ];
  const spread = mul(countOfBack, gap);
  const moved = [
    add(s1, spread),
    add(s2, mul(gap, add(mul(s1, 2), spread))),
    add(s3, mul(gap, add(mul(s2, 3), mul(gap, add(mul(s1, 3), spread))))),
  ];
  return front.sums.map((sum, power) => column(add(at(moved, power), orZero(sum))));
}

function statistic(name: string, count: Term, [s1, s2, s3]: readonly Term[]): Term {
  if (!s1) throw new RangeError("A window has at least one sum.");
  const mean = div(s1, count);
  if (!s2) return name === "rollingSum" ? s1 : mean;
  const squares = primitive("abs", [sub(s2, mul(s1, mean))]);
  if (s3) {
    const cubes = sub(s3, mul(mean, sub(mul(s2, 3), mul(mul(s1, mean), 2))));
    return div(div(cubes, count), primitive("pow", [div(squares, count), 1.5]));
  }
  const variance = where(primitive("gt", [count, 1]), div(squares, sub(count, 1)));
  return name === "rollingStd" ? primitive("sqrt", [variance]) : variance;
}

/** Where each row's window lies among the blocks. */
export interface Blocks {
  /** The number of each row's block. */
  readonly block: Term;
  /** A column's value in the first row of each window. */
  readonly atStart: (term: Term) => Term;
  /** A column's value in the last row of each window. */
  readonly atEnd: (term: Term) => Term;
  /** The sum of a column of integers over each window. */
  readonly total: (term: Term) => Term;
  /** Which part a window has if it lies in one block: all from its start on, or all up to its end. */
  readonly alone: "back" | "front";
}

function blocksOfRows({ size, center }: Rolling, column: (term: Term) => Term): Blocks {
  const after = center ? Math.floor((size - 1) / 2) : 0;
  const row = column(sub(primitive("rowNumber", []), 1));
  return {
    block: column(primitive("floorDiv", [row, size])),
    atStart: (term) => column(primitive("shift", [term], { n: size - 1 - after })),
    // A window that the last row cuts short ends there.
    atEnd: (term) =>
      after === 0
        ? term
        : column(
            primitive("ifElse", [
              primitive("last", [term]),
              primitive("shift", [term], { n: -after }),
              primitive("isNull", [primitive("shift", [row], { n: -after })]),
            ]),
          ),
    total: (term) => column(primitive("rollingSum", [term], { size, minPeriods: 1, center })),
    alone: "back",
  };
}

/** A sum or moment in which only each window's own values take part. `column` makes a helper column of a term. */
export function momentInBlocks(
  name: string,
  x: Term,
  minPeriods: number,
  { block, atStart, atEnd, total, alone }: Blocks,
  column: (term: Term) => Term,
): Term {
  const powers = POWERS[name] ?? 1;
  const present = convert(primitive("isNotNull", [x]), DTYPES.int);
  const inBlock = (term: Term): Term => column(primitive("over", [term, block]));
  const zero = literalTerm(0, DTYPES.int);

  const fromCut = (reverse: boolean): Part => {
    const origin =
      powers === 1
        ? zero
        : inBlock(primitive(reverse ? "last" : "first", [primitive("dropNulls", [x])]));
    const rest = column(orZero(powers === 1 ? x : sub(x, origin)));
    const raised = [rest, mul(rest, rest), mul(mul(rest, rest), rest)].slice(0, powers);
    return {
      origin,
      sums: raised.map((term) => inBlock(primitive("cumSum", [term], { reverse }))),
    };
  };
  const [ends, starts] = [fromCut(true), fromCut(false)];

  const hasBoth = column(primitive("not", [primitive("same", [atStart(block), atEnd(block)])]));
  const backOf = (term: Term): Term =>
    alone === "back" ? atStart(term) : where(hasBoth, atStart(term));
  const frontOf = (term: Term): Term =>
    alone === "front" ? atEnd(term) : where(hasBoth, atEnd(term));

  const count = total(present);
  const [backSums, frontSums] = [ends.sums.map(backOf), starts.sums.map(frontOf)];
  let sums = backSums.map((sum, power) => add(orZero(sum), orZero(at(frontSums, power))));
  if (powers > 1) {
    const countOfFront = column(
      orZero(frontOf(inBlock(primitive("cumSum", [present], { reverse: false })))),
    );
    const countOfBack = sub(count, countOfFront);
    // The origin of a part with no values lies outside the window.
    const partOf = (origin: Term, values: Term, partSums: readonly Term[]): Part => ({
      origin: where(primitive("gt", [values, 0]), origin),
      sums: partSums,
    });
    const back = partOf(atStart(ends.origin), countOfBack, backSums);
    sums = merged(back, partOf(atEnd(starts.origin), countOfFront, frontSums), countOfBack, column);
  }
  return where(primitive("gtEq", [count, minPeriods]), statistic(name, count, sums));
}

/** The same for a window of a number of rows. */
export function exactWindow(call: Call, subject: Term, column: (term: Term) => Term): Term {
  const params = call.params as Rolling;
  const x = column(is.float(subject.dtype) ? convert(subject, DTYPES.float) : subject);
  const blocks = blocksOfRows(params, column);
  return convert(momentInBlocks(call.name, x, params.minPeriods, blocks, column), call.dtype);
}
