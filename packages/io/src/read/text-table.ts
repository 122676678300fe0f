import type { ColumnTypes, Plan } from "@tidyfloe/core/extend";
import type { Scratch } from "../files/scratch.js";
import type { Place } from "../text/cursor.js";
import type { Profile } from "../values/profile.js";
import type { Settings } from "./options.js";

/** What the text files of one call share. */
export interface TableContext {
  readonly settings: Settings;
  readonly scratch: Scratch;
  /** One profile for each name, so that a column's dtype is decided over all the files. */
  profileOf(name: string): Profile;
}

/** A text file that has been checked from end to end, and waits for its dtypes. */
export interface TextTable {
  readonly columns: readonly string[];
  /** What parts its cells, if it is delimited. */
  readonly sep?: string;
  /** A plan that scans it with these dtypes, and any other column as text. */
  scan(dtypes: ColumnTypes): Plan;
  /** Where each row of that plan starts. */
  places(): Iterable<Place>;
}
