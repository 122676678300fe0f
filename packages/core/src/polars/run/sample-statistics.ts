import { DTYPES, is } from "../../dtype/dtype.js";
import { readsOf, type Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { fingerprint } from "../../optimise/fingerprint.js";
import type { Statistics } from "../../plan/plan.js";

import {
  agg,
  alias,
  binary,
  cast,
  columnsNamed,
  compile,
  fn,
  integer,
  type Code,
} from "../binding/code.js";
import {
  binding,
  type NativeFrame,
  type NativeLazy,
  type NativeSeries,
} from "../binding/native.js";
import { compileTerm } from "../lower/lower-term.js";
import { takeRows } from "../values/series.js";

const SAMPLE_ROWS = 8192;
/** A file is read a page at a time, so its sample is a few runs of neighbouring rows. */
const RUNS = 3;
const ROWS_A_RUN = 2048;
const MOST_ANSWERS = 512;

/** How to look at a source. */
interface Sampler {
  count(): number;
  /** The same rows each time, of these columns. */
  sample(names: readonly string[], rows: number): NativeFrame;
  /** Whether the rows of a sample are neighbours, which are more alike than others. */
  readonly inRuns: boolean;
}

/** What has been learned of a source. */
interface Learned {
  rows?: number;
  readonly columns: Map<string, NativeSeries>;
  readonly answers: Map<string, number | undefined>;
}

const nothingLearned = (): Learned => ({ columns: new Map(), answers: new Map() });

const numbersOf = (frame: NativeLazy, codes: readonly Code[]): Float64Array[] =>
  frame
    .select(
      codes.map((code, position) =>
        compile(
          alias(
            fn("FillNull", cast(code, DTYPES.float), cast(integer(0), DTYPES.float)),
            String(position),
          ),
        ),
      ),
    )
    .collectSync("in-memory")
    .getColumns()
    .map((series) => series.toTypedArray() as Float64Array);

/**
 * How many distinct values a table has, from the hashes of a sample: the more that were seen just once, the more
 * were missed. This is the estimator Duj1 of Haas and Stokes (1998).
 */
function distinctFrom(hashes: Float64Array, share: number): number {
  const sorted = hashes.toSorted();
  let [seen, once] = [0, 0];
  for (let row = 0; row < sorted.length; row++) {
    if (sorted[row] === sorted[row - 1]) continue;
    seen++;
    if (sorted[row] !== sorted[row + 1]) once++;
  }
  return seen / (1 - ((1 - share) * once) / sorted.length);
}

class SampleStatistics implements Statistics {
  constructor(
    private readonly sampler: Sampler,
    private readonly learned: () => Learned,
  ) {}

  rows(): number {
    const learned = this.learned();
    learned.rows ??= attempt(() => this.sampler.count()) ?? NaN;
    return learned.rows;
  }

  share(condition: Term): number | undefined {
    return this.#answer("share", [condition], (sample) => {
      const passing = sample.lazy().filter(compileTerm(condition)).collectSync("in-memory").height;
      // A sample in which none pass does not show that none do.
      return Math.max(passing, 0.5) / sample.height;
    });
  }

  distinct(terms: readonly Term[]): number | undefined {
    return this.#answer("distinct", terms, (sample) => {
      const keys = terms.map(compileTerm);
      const hash = fn(
        { Hash: [0, 1, 2, 3] },
        fn("AsStruct", ...keys.map((key, position) => key.alias(String(position)))),
      );
      const all = at(numbersOf(sample.lazy(), [hash]), 0);
      const hashes = this.sampler.inRuns ? all.filter((each, row) => each !== all[row - 1]) : all;
      const estimate = distinctFrom(hashes, sample.height / this.rows());
      if (terms.length > 1 || !is.integer(at(terms, 0).dtype)) return estimate;
      const end = (name: string): Code =>
        cast(agg(name, { input: at(keys, 0), propagate_nans: false }), DTYPES.float);
      const span =
        at(at(numbersOf(sample.lazy(), [binary(end("Max"), "Minus", end("Min"))]), 0), 0) + 1;
      // Whole numbers that come near to filling their range are taken to fill it, which a sample measures far better.
      return estimate > span / 2 ? Math.min(span, this.rows()) : estimate;
    });
  }

  #answer(
    question: string,
    terms: readonly Term[],
    find: (sample: NativeFrame) => number,
  ): number | undefined {
    const { answers } = this.learned();
    const key = question + terms.map(fingerprint).join();
    if (answers.has(key)) return answers.get(key);
    const answer = this.rows() > 0 ? attempt(() => find(this.#sampleFor(terms))) : undefined;
    if (answers.size >= MOST_ANSWERS) answers.clear();
    answers.set(key, Number.isFinite(answer) ? answer : undefined);
    return answers.get(key);
  }

  #sampleFor(terms: readonly Term[]): NativeFrame {
    const { columns } = this.learned();
    const names = [...new Set(terms.flatMap((term) => [...readsOf(term)]))];
    const missing = names.filter((name) => !columns.has(name));
    if (missing.length > 0) {
      const samples = this.sampler.sample(missing, this.rows()).rechunk().getColumns();
      for (const [position, name] of missing.entries()) columns.set(name, at(samples, position));
    }
    return new binding.JsDataFrame(names.flatMap((name) => columns.get(name) ?? []));
  }
}

/** A source that cannot be read has no statistics. The query itself will report why. */
function attempt(find: () => number): number | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}

/** Some distinct positions below `rows`, in order, and the same each time. Evenly spaced ones could fall in step with the data. */
function scatteredRows(rows: number): Uint32Array {
  const positions = new Uint32Array(SAMPLE_ROWS);
  let state = 1;
  for (let drawn = 0; drawn < SAMPLE_ROWS; drawn++) {
    state = (state * 48_271) % 2_147_483_647;
    positions[drawn] = (state / 2_147_483_647) * rows;
  }
  return positions.sort().filter((row, position) => row !== positions[position - 1]);
}

const pick = (frame: NativeLazy, names: readonly string[]): NativeLazy =>
  frame.select(columnsNamed(names));

const learnedOf = new WeakMap<object, Learned>();

/** The statistics of a frame. What is learned is kept beside `owner`, which outlives the copy that a query holds. */
export function frameStatistics(frame: NativeFrame, owner: object): Statistics {
  const sampler: Sampler = {
    count: () => frame.height,
    sample(names, rows) {
      const columns = pick(frame.lazy(), names).collectSync("in-memory");
      return rows <= SAMPLE_ROWS ? columns : takeRows(columns, scatteredRows(rows));
    },
    inRuns: false,
  };
  let learned: Learned | undefined;
  return new SampleStatistics(sampler, () => {
    if (learned) return learned;
    // Some of Polars' methods change a frame in place.
    const known = learnedOf.get(owner);
    learned = known?.rows === frame.height ? known : nothingLearned();
    learnedOf.set(owner, learned);
    return learned;
  });
}

/** The statistics of a Parquet file. Its footer has the number of rows. */
export function parquetStatistics(scan: NativeLazy): Statistics {
  const sampler: Sampler = {
    // Only a bare count is taken from the footer. With so much as a cast, Polars reads the whole file.
    count: () =>
      Number(
        at(
          scan
            .select([compile("Len")])
            .collectSync("streaming")
            .getColumns(),
          0,
        ).toArray()[0],
      ),
    sample(names, rows) {
      if (rows <= RUNS * ROWS_A_RUN) return pick(scan, names).collectSync("streaming");
      const runs = Array.from({ length: RUNS }, (_, run) =>
        pick(scan, names)
          .slice(Math.floor((run * (rows - ROWS_A_RUN)) / (RUNS - 1)), ROWS_A_RUN)
          .collectSync("streaming")
          .lazy(),
      );
      return binding.concatLf(runs, "vertical", false, false, false, true).collectSync("in-memory");
    },
    inRuns: true,
  };
  const learned = nothingLearned();
  return new SampleStatistics(sampler, () => learned);
}
