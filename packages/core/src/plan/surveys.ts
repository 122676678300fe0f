import { TidyfloeError } from "../errors/error.js";
import { NO_SURVEYOR, type Survey, type Surveyor, type Tally } from "../functions/terms/survey.js";
import type { Plan } from "./plan.js";

// Binding is a plain function, and cannot wait for data. So one that needs some stops with a question, and
// is run again from the start once that is answered. A step that asks nothing pays nothing.

/** Stops a binding. It reaches the user only where nothing is there to answer it. */
export class Unanswered extends TidyfloeError {
  constructor(
    /** The rows that the survey's terms are bound to. */
    readonly rows: Plan,
    readonly survey: Survey,
  ) {
    super("invalid-argument", NO_SURVEYOR);
  }
}

let pending: Iterator<readonly Tally[], undefined> | undefined;

/** Runs a binding, and gives its surveys these answers in turn. It must ask the same each time that it runs. */
export function withAnswers<T>(answers: readonly (readonly Tally[])[], binding: () => T): T {
  const outer = pending;
  pending = answers.values();
  try {
    return binding();
  } finally {
    pending = outer;
  }
}

/** A surveyor for terms that are bound to some rows. */
export function surveyorOf(rows: () => Plan): Surveyor {
  return (survey) => {
    const answer = pending?.next().value;
    if (answer) return answer;
    throw new Unanswered(rows(), survey);
  };
}
