import { primitive } from "../functions/meanings/apply-primitive.js";
import type { Survey, Tally } from "../functions/terms/survey.js";
import type { Output } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { keepColumns, regroup, termOf } from "../plan/columns.js";
import { aggregate, extend, sortRows } from "../plan/compute.js";
import { helperName } from "../plan/helper-name.js";
import type { Plan, Work } from "../plan/plan.js";
import { explodeRows, numberRows } from "../plan/rows.js";
import { Unanswered, withAnswers } from "../plan/surveys.js";
import { fetchRecords, fetchTable } from "./fetch.js";

/** A plan with a survey's values as a column, whatever their shape. */
function withValues(rows: Plan, outputs: readonly Output[]): Plan {
  const { shape } = at(outputs, 0).term;
  if (shape === "rows") return extend(rows, outputs);
  const summary = aggregate(rows, rows.groups, outputs);
  return shape === "resized"
    ? explodeRows(
        summary,
        outputs.map(({ name }) => name),
      )
    : summary;
}

function* fetchTallies(rows: Plan, survey: Survey): Work<Tally[]> {
  const [value, text, size, rank] = [helperName(), helperName(), helperName(), helperName()];
  const plan = regroup(
    withValues(rows, [
      { name: value, term: survey.value },
      { name: text, term: survey.text },
    ]),
    [],
  );
  const [numbered, row] = survey.by === "appearance" ? numberRows(plan) : [plan, value];
  const by = survey.by === "appearance" ? primitive("min", [termOf(numbered, row)]) : survey.by;
  const counted = aggregate(
    numbered,
    [value, text],
    [{ name: size, term: primitive("n", []) }, ...(by ? [{ name: rank, term: by }] : [])],
  );
  const keys = [
    ...(by ? [{ term: termOf(counted, rank), descending: survey.descending ?? false }] : []),
    { term: termOf(counted, value), descending: false },
  ];
  const records = yield* fetchRecords(
    keepColumns(sortRows(counted, keys, { total: true }), [text, size]),
  );
  return records.map((record) => ({
    level: record[text] as string | null,
    rows: Number(record[size]),
  }));
}

/** Runs `binding` on a plan, and fetches whatever its expressions ask about the data, such as a factor's levels. */
export function* answeringSurveys<T>(input: Plan, binding: (plan: Plan) => T): Work<T> {
  const answers: Tally[][] = [];
  for (let plan = input; ;) {
    try {
      return withAnswers(answers, () => binding(plan));
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error;
      // Rows in memory are worked out once. Files are read again, as they may not fit.
      if (plan.kind !== "table" && plan.backend.local && plan.sourceRows < Infinity)
        plan = yield* fetchTable(plan);
      else answers.push(yield* fetchTallies(error.rows, error.survey));
    }
  }
}
