import { at } from "../../graph/fold.js";
import type { Term } from "../terms/term.js";
import { composite, op } from "./operators.js";

/** The intervals of `cut`. There is one more label than there are breaks. */
export interface Bins {
  breaks: readonly number[];
  labels?: readonly string[] | undefined;
  closed?: "left" | "right" | undefined;
}

const binsOfTerms = new WeakMap<Term, readonly string[]>();

function intervalNames({ breaks, closed }: Bins): string[] {
  const edges = ["-inf", ...breaks, "inf"];
  const [open, close] = closed === "left" ? "[)" : "(]";
  return edges.slice(1).map((high, position) => `${open}${edges[position]}, ${high}${close}`);
}

function cut(x: Term, bins: Bins): Term {
  const { breaks, labels = intervalNames(bins), closed } = bins;
  const isBelow = closed === "left" ? op.lt : op.ltEq;
  const last = op.when(op.ltEq(x, Infinity), at(labels, breaks.length));
  const term = breaks.reduceRight(
    (rest, high, position) => op.when(isBelow(x, high), at(labels, position), rest),
    last,
  );
  binsOfTerms.set(term, [...new Set(labels)]);
  return term;
}

/** The labels of a term that is a call of `cut`, from the lowest bin up. */
export const binsOf = (term: Term): readonly string[] | undefined => binsOfTerms.get(term);

/** Texts from the lowest bin up, if all are names that `cut` gives by default. */
export function inBinOrder(texts: readonly string[]): string[] | undefined {
  const lowOf = (text: string): number =>
    Number(
      /^[([](-inf|[-+.e\d]+), (?:inf|[-+.e\d]+)[)\]]$/.exec(text)?.[1]?.replace("inf", "Infinity"),
    );
  return texts.some((text) => Number.isNaN(lowOf(text)))
    ? undefined
    : texts.toSorted((a, b) => lowOf(a) - lowOf(b));
}

export const binning = { cut: composite({ kind: "elementwise" }, cut) };
