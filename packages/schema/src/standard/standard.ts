import { isArray, isFrame, planOf, show } from "@tidyfloe/core/extend";
import { finishNow } from "@tidyfloe/core/internal";
import { conform, frameLike } from "../check/conform.js";
import type { Definition } from "../definition.js";
import { SchemaError } from "../report/issue.js";
import { validateRecords } from "./records.js";

/** An issue as Standard Schema has it. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly PropertyKey[];
}

export type StandardResult<Value> =
  | { readonly value: Value; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

/** Version 1 of Standard Schema (standardschema.dev), through which other libraries take a validator. */
export interface Standard<Value> {
  readonly version: 1;
  readonly vendor: "tidyfloe";
  readonly validate: (value: unknown) => StandardResult<Value>;
  readonly types?: { readonly input: unknown; readonly output: Value } | undefined;
}

function validateValue(value: unknown, definition: Definition): StandardResult<unknown> {
  if (isArray(value)) return validateRecords(value, definition);
  if (!isFrame(value))
    return { issues: [{ message: `expected a frame or records, not ${show(value)}.` }] };
  try {
    return { value: frameLike(value, finishNow(conform(planOf(value), definition))) };
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    return {
      issues: error.issues.map(({ message, column }) => ({
        message,
        path: column === null ? [] : [column],
      })),
    };
  }
}

/** A validator of a frame or of records, which gives back the kind that it got. */
export function standardOf<Value>(definition: Definition): Standard<Value> {
  return {
    version: 1,
    vendor: "tidyfloe",
    validate: (value) => validateValue(value, definition) as StandardResult<Value>,
  };
}
