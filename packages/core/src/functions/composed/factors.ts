import { DTYPES, is } from "../../dtype/dtype.js";
import { factorOf, levelsOf } from "../../dtype/factor.js";
import { inferDtype } from "../../dtype/infer.js";
import { invalidArgument } from "../../errors/error.js";
import { didYouMean, show, showAll } from "../../errors/wording.js";
import { at } from "../../graph/fold.js";
import { primitive } from "../meanings/apply-primitive.js";
import { COMPARABLE } from "../terms/families.js";
import type { Composite } from "../terms/meaning.js";
import type { Survey, Surveyor, Tally } from "../terms/survey.js";
import type { Term } from "../terms/term.js";
import { binsOf, inBinOrder } from "./bins.js";
import { op } from "./operators.js";

// Each function here works out its levels, from the dtype or by asking about the data, and is then a cast.

/** A value that `factor` takes as a level. */
export type LevelValue = string | number | bigint | boolean | Date | null;

/** The parameters of `factor`. A second argument is what to sort by. */
export interface Levelling {
  levels?: readonly LevelValue[] | undefined;
  descending?: boolean | undefined;
}

/** Which levels `lump` keeps: one of the first three is given. */
export interface Lumping {
  n?: number | undefined;
  min?: number | undefined;
  prop?: number | undefined;
  other: string;
}

/** The values that a function is applied to, and what can be learnt of them. */
class Subject {
  constructor(
    readonly value: Term,
    readonly surveyor: Surveyor,
  ) {}

  tallies(order?: Pick<Survey, "by" | "descending">): readonly Tally[] {
    return this.surveyor({ value: this.value, text: op.text(this.value), ...order });
  }

  /** The levels that some row has. */
  present(order?: Pick<Survey, "by" | "descending">): string[] {
    return [...new Set(this.tallies(order).flatMap(({ level }) => level ?? []))];
  }

  /** The levels that are known without the data, if any are. */
  get declared(): readonly string[] | undefined {
    return this.value.dtype.kind === "Enum" ? levelsOf(this.value.dtype) : binsOf(this.value);
  }

  get levels(): readonly string[] {
    if (this.declared) return this.declared;
    const sorted = this.present();
    return inBinOrder(sorted) ?? sorted;
  }

  /** The factor with these levels first, and after them any that it declares. */
  ledBy(first: readonly string[]): Term {
    return this.withLevels([...first, ...(this.declared ?? [])]);
  }

  withLevels(levels: readonly string[], text = op.text(this.value)): Term {
    return primitive("cast", [text], { dtype: factorOf([...new Set(levels)]), strict: true });
  }

  /** The factor with some levels under other names, or made null. */
  renamed(names: ReadonlyMap<string, string | null>, levels: readonly string[]): Term {
    const lists = [op.list([...names.keys()]), op.list([...names.values()])];
    const text = op.text(this.value);
    return this.withLevels(
      levels,
      names.size === 0 ? text : primitive("replace", [text, ...lists]),
    );
  }
}

const levelName = (level: NonNullable<LevelValue>): string =>
  level instanceof Date ? level.toISOString().replace("T00:00:00.000Z", "") : String(level);

function withGivenLevels(subject: Subject, { levels = [], descending }: Levelling): Term {
  const values = levels.filter((level) => level !== null);
  const names = values.map(levelName);
  if (new Set(names).size < names.length)
    throw invalidArgument(
      `the level ${show(names.find((name, position) => names.indexOf(name) < position))} is given twice. To merge levels, use fct.recode.`,
    );
  const { value } = subject;
  const ordered = descending ? names.toReversed() : names;
  if (is.text(value.dtype) || values.every((level) => typeof level === "string"))
    return subject.withLevels(ordered);
  // Numbers and dates are matched by value, as a back end may write them otherwise than JavaScript.
  const old = op.list(values, inferDtype(values, "the levels"));
  return subject.withLevels(
    ordered,
    primitive("replaceStrict", [value, old, op.list(names), op.text(value)]),
  );
}

function sortedBy(subject: Subject, by: Term, descending: boolean | undefined): string[] {
  if (subject.value.shape !== "rows")
    throw invalidArgument(
      "levels cannot be sorted by a summary inside a summary. Do it in a mutate afterwards.",
    );
  if (by.shape === "resized")
    throw invalidArgument(
      "levels are sorted by one value each. End it with an aggregation such as mean().",
    );
  return subject.present({ by: by.shape === "rows" ? primitive("mean", [by]) : by, descending });
}

function makeFactor(subject: Subject, params: Levelling, by: Term | undefined): Term {
  if (params.levels) return withGivenLevels(subject, params);
  if (by) return subject.withLevels(sortedBy(subject, by, params.descending));
  const levels = subject.value.dtype.kind === "Enum" ? subject.present() : subject.levels;
  return subject.withLevels(params.descending ? levels.toReversed() : levels);
}

/** The last warning of each call, by its parameters. A step is bound again after each survey, and must warn once. */
const warned = new WeakMap<object, string>();

/** As in forcats, a name that is no level is only a warning: other data may have it. */
function knownAmong(
  levels: readonly string[],
  names: readonly string[],
  method: string,
  params: object,
): string[] {
  const known = new Set(levels);
  const strays = names.filter((name) => !known.has(name));
  if (levels.length > 0 && strays.length > 0) {
    const message = `${method}: there is no level ${showAll(strays)}.${didYouMean(at(strays, 0), levels)}\nLevels: ${showAll(levels)}`;
    if (warned.get(params) !== message) process.emitWarning(message, "TidyfloeWarning");
    warned.set(params, message);
  }
  return names.filter((name) => known.has(name));
}

function lump(subject: Subject, { n, min = 0, prop, other }: Lumping): Term {
  const tallies = subject.tallies();
  const rowsOf = new Map(tallies.map(({ level, rows }) => [level, rows]));
  const total = tallies.reduce((sum, { rows }) => sum + rows, 0);
  const { levels } = subject;
  const sizes = levels.map((level) => rowsOf.get(level) ?? 0);
  // Levels that tie with the nth are kept too.
  const least =
    n === undefined ? min : n === 0 ? Infinity : (sizes.toSorted((a, b) => b - a)[n - 1] ?? 0);
  const isRare = (rows: number): boolean =>
    prop === undefined ? rows < least : rows / total <= prop;
  const rare = new Map(
    levels.filter((_, position) => isRare(at(sizes, position))).map((level) => [level, other]),
  );
  const kept = levels.filter((level) => !rare.has(level) && level !== other);
  return subject.renamed(rare, rare.size === 0 ? levels : [...kept, other]);
}

function recode(
  subject: Subject,
  { names }: { names: Readonly<Record<string, string | null>> },
): Term {
  const { levels } = subject;
  const changes = new Map(Object.entries(names));
  knownAmong(levels, [...changes.keys()], "fct.recode", names);
  return subject.renamed(
    changes,
    levels.flatMap((level) => (changes.has(level) ? (changes.get(level) ?? []) : level)),
  );
}

function onLevels<Params = object>(
  make: (subject: Subject, params: Params, by: Term | undefined) => Term,
): Composite<Params> {
  return {
    kind: "elementwise",
    accepts: COMPARABLE,
    compose: (args, params, surveyor) => make(new Subject(at(args, 0), surveyor), params, args[1]),
  };
}

export const factors = {
  factor: onLevels(makeFactor),
  "fct.relevel": onLevels<{ first: readonly string[] }>((subject, { first }) => {
    const { levels } = subject;
    return subject.withLevels([...knownAmong(levels, first, "fct.relevel", first), ...levels]);
  }),
  "fct.reorder": onLevels<{ descending?: boolean | undefined }>((subject, { descending }, by) =>
    subject.ledBy(sortedBy(subject, by ?? subject.value, descending)),
  ),
  "fct.infreq": onLevels((subject) =>
    subject.ledBy(subject.present({ by: primitive("n", []), descending: true })),
  ),
  "fct.inorder": onLevels((subject) => subject.ledBy(subject.present({ by: "appearance" }))),
  "fct.rev": onLevels((subject) => subject.withLevels(subject.levels.toReversed())),
  "fct.lump": onLevels(lump),
  "fct.recode": onLevels(recode),
  "fct.drop": onLevels((subject) => {
    const present = new Set(subject.present());
    return subject.withLevels(subject.levels.filter((level) => present.has(level)));
  }),
  "fct.code": onLevels(({ value, levels }) => {
    const codes = op.list(
      levels.map((_, position) => position + 1),
      DTYPES.int,
    );
    return primitive("replaceStrict", [op.text(value), op.list(levels), codes, null]);
  }),
};
