import { TidyfloeError } from "../../errors/error.js";
import { callTerm } from "../../functions/call.js";
import {
  columnTerm,
  isOver,
  kindOf,
  needsColumn,
  somePart,
  withArgs,
  type Output,
  type Term,
} from "../../functions/terms/term.js";
import { at, fold } from "../../graph/fold.js";
import { helperName } from "../../plan/helper-name.js";
import { withinGroups } from "../../plan/within-groups.js";
import { copiesIn } from "../functions/lowering-table.js";
import { driftsInPolars, exactWindow } from "./exact-windows.js";
import { needsSorting, overSortedRows } from "./range-windows.js";

// Staging moves the parts of a term that Polars cannot compute in place into helper columns, in steps
// of their own before the node. Polars' time is quadratic in an expression's depth, it overflows its stack
// near a depth of 1,000, it copies a shared part for each use, and within groups it mixes the groups up
// when one function of many rows takes the result of another.

const SPILL_DEPTH = 32;
const SPILL_SIZE = 512;
/** Only a chain of length-changing functions can get this far, as a column cannot hold its parts. */
const MAX_DEPTH = 200;
const MAX_SIZE = 100_000;

const NO_KEYS: readonly Term[] = [];

/** A kernel's call, and the keys of the groups that it runs in. */
export type KernelCall = readonly [call: Term & { kind: "kernel" }, keys: readonly Term[]];

/** Helper columns that read none of each other, or one helper column that a kernel fills. */
export type Preparation =
  { readonly outputs: Output[] } | { readonly name: string; readonly kernel: KernelCall };

/** How many nodes Polars would receive for a term that is not too deep. */
function weightOf(term: Term): number {
  if (term.args.length === 0) return 1;
  const copies = term.kind === "call" ? copiesIn(term) : 1;
  return term.args.reduce((total, arg) => total + weightOf(arg) * copies, 1);
}

const fits = (term: Term): boolean =>
  term.depth < SPILL_DEPTH && term.size < SPILL_SIZE && weightOf(term) < SPILL_SIZE;

const isRewritten = (term: Term): boolean => driftsInPolars(term) || needsSorting(term);

/** Whether Polars can compute a term as it is. */
export function isReady(term: Term): boolean {
  return !term.layered && fits(term) && (term.rowwise || !somePart(term, isRewritten));
}

/** Stages the terms of one node. */
export class Stage {
  /** What must be added to the node's input, in order. */
  readonly preparations: Preparation[] = [];
  /** For each term that reads helper columns, how many of the preparations must come before it. */
  readonly #needs = new WeakMap<Term, number>();
  readonly #results = new Map<string, Map<Term, Term>>();
  readonly #keyNumbers = new Map<Term, number>();

  /** A term that is ready for Polars, and means the same within the groups of `keys`. */
  simplify(root: Term, keys: readonly Term[], staysWhole = true): Term {
    // A part that goes row by row is the same in any groups, so a kernel in it runs once for all of them.
    const isApart = (term: Term): boolean => keys.length > 0 && term.rowwise;
    const childrenOf = (term: Term): readonly Term[] =>
      isApart(term) || isReady(term) ? [] : term.args.slice(isOver(term) ? 1 : 0);
    const combine = (term: Term, args: readonly Term[]): Term => {
      if (isReady(term)) return term;
      if (isApart(term)) return this.simplify(term, NO_KEYS, false);
      const rebuilt = this.#rebuilt(term, args, keys);
      const stays =
        fits(rebuilt) ||
        (staysWhole && term === root && rebuilt.size < Infinity && rebuilt.shape !== "resized");
      return stays ? rebuilt : this.#hoist(rebuilt, keys);
    };
    return fold(root, childrenOf, combine, this.#resultsWithin(keys));
  }

  #resultsWithin(keys: readonly Term[]): Map<Term, Term> {
    for (const key of keys)
      this.#keyNumbers.set(key, this.#keyNumbers.get(key) ?? this.#keyNumbers.size);
    const signature = keys.map((key) => this.#keyNumbers.get(key)).join();
    const results = this.#results.get(signature) ?? new Map<Term, Term>();
    this.#results.set(signature, results);
    return results;
  }

  #rebuilt(term: Term, args: readonly Term[], keys: readonly Term[]): Term {
    if (isOver(term)) {
      const body = this.simplify(at(term.args, 0), [...args, ...keys]);
      if (!body.rowwise) return withinGroups(body, args);
      return body.shape === "rows" ? body : withArgs(term, [body, ...args]);
    }
    if (term.kind !== "call" || kindOf(term) === "elementwise") return withArgs(term, args);
    const plain = args.map((arg) => (needsColumn(term.name, arg) ? this.#hoist(arg, keys) : arg));
    const subject = plain[0];
    if (subject?.shape !== "rows") return withArgs(term, plain);
    const column = (part: Term): Term => this.#hoist(this.simplify(part, keys), keys);
    if (driftsInPolars(term)) return this.simplify(exactWindow(term, subject, column), keys, false);
    if (needsSorting(term)) {
      const ofAllRows = (part: Term): Term => this.#hoist(this.simplify(part, NO_KEYS), NO_KEYS);
      return ofAllRows(overSortedRows(term, plain.map(column), keys, ofAllRows));
    }
    if (!term.definition.random || keys.length === 0) return withArgs(term, plain);
    // Polars starts the seed anew in each group, so each is first put in an order of its own.
    const { seed } = term.params as { seed: number };
    const tickets = this.#hoist(callTerm("hash", [callTerm("rowNumber", [])], { seed }), NO_KEYS);
    const mixed = callTerm("sortBy", [subject, tickets], { descending: [false] });
    return withArgs(term, plain.with(0, this.#hoist(mixed, keys)));
  }

  #needsOf(term: Term): number {
    return fold<Term, number>(
      term,
      ({ args }) => args,
      (_, needs) => Math.max(0, ...needs),
      this.#needs,
    );
  }

  #hoist(term: Term, keys: readonly Term[]): Term {
    if (term.kind === "column") return term;
    if (term.shape === "resized") return inPlace(term);
    const name = helperName();
    const helper = columnTerm(name, term.dtype);
    if (term.kind === "kernel") {
      this.#needs.set(helper, this.preparations.push({ name, kernel: [term, keys] }));
    } else {
      const output = { name, term: withinGroups(term, keys) };
      const earliest = this.#needsOf(output.term);
      const place = this.preparations.findIndex(
        (each, position) => position >= earliest && "outputs" in each,
      );
      const shared = this.preparations[place];
      if (shared && "outputs" in shared) shared.outputs.push(output);
      this.#needs.set(helper, shared ? place + 1 : this.preparations.push({ outputs: [output] }));
    }
    return term.shape === "rows" ? helper : callTerm("first", [helper]);
  }
}

function inPlace(term: Term): Term {
  const weight = fold<Term, number>(
    term,
    ({ args }) => args,
    (part, weights) =>
      weights.reduce(
        (total, each) => total + each * (part.kind === "call" ? copiesIn(part) : 1),
        1,
      ),
  );
  if (term.depth <= MAX_DEPTH && term.size <= MAX_SIZE && weight <= MAX_SIZE) return term;
  const cause =
    term.size === Infinity
      ? "a kernel cannot follow"
      : `an expression cannot go on for more than ${MAX_DEPTH} calls after`;
  throw new TidyfloeError(
    "limit-exceeded",
    `${cause} a function that changes the number of rows. Split it over two steps.`,
  );
}
