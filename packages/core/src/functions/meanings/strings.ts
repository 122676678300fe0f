import { DTYPES, formatDtype, is, type Dtype } from "../../dtype/dtype.js";
import { TidyfloeError, invalidArgument } from "../../errors/error.js";
import type { Pattern } from "../patterns/pattern.js";
import { describeTerm } from "../terms/advice.js";
import { TEXT } from "../terms/families.js";
import { GIVES_BOOL, GIVES_INT, GIVES_STRING, elementwise, gives } from "../terms/meaning.js";
import type { Term } from "../terms/term.js";
import type { NonExistent } from "./temporal.js";

/** How text is read as a date or a time. Without a format, it is ISO 8601. */
export interface Parsing {
  dtype: Dtype;
  format: string | undefined;
  strict: boolean;
  nonExistent?: NonExistent;
}

/** A regular expression. A string is one in Polars' own syntax, which no other back end takes. */
export interface Matching {
  pattern: Pattern | string;
}

/**
 * With `literal`, a string pattern and the replacement are both plain text. Otherwise the replacement
 * is a template, in which `${1}` is a group, `${0}` the match, and `$$` a dollar sign.
 */
export interface Replacing extends Matching {
  literal: boolean;
  all: boolean;
}

export type Encoding = "hex" | "base64";

function joinable(args: readonly Term[], name: string): readonly Term[] {
  const nested = args.find((arg) => is.nested(arg.dtype));
  if (nested)
    throw new TidyfloeError(
      "wrong-dtype",
      `${name} cannot write ${describeTerm(nested)} (${formatDtype(nested.dtype)}) as text. Use list.join or struct.field first.`,
    );
  if (args.length === 0) throw invalidArgument(`${name} needs at least one value.`);
  return args;
}

const ALL_TEXT = { accepts: TEXT, acceptsAll: true };
const test = elementwise({ ...ALL_TEXT, ...GIVES_BOOL });
const edit = elementwise({ ...ALL_TEXT, ...GIVES_STRING });
const pad = elementwise<{ length: number; fill: string }>(edit);
const split = elementwise({ ...ALL_TEXT, returns: { kind: "List", inner: DTYPES.string } });

export const strings = {
  "str.contains": test,
  "str.matches": elementwise<Matching>(test),
  "str.startsWith": test,
  "str.endsWith": test,
  "str.toUpperCase": edit,
  "str.toLowerCase": edit,
  /** The first letter of each word in capitals, and the rest small. A digit, an underscore or an apostrophe ends no word. */
  "str.toTitleCase": edit,
  /** The second argument has the characters to strip, or is null for white space. */
  "str.stripChars": edit,
  "str.stripCharsStart": edit,
  "str.stripCharsEnd": edit,
  "str.jsonPathMatch": edit,
  "str.length": elementwise({ accepts: TEXT, ...GIVES_INT }),
  "str.padStart": pad,
  "str.padEnd": pad,
  "str.zFill": elementwise<{ length: number }>(edit),
  "str.slice": elementwise({ accepts: TEXT, ...GIVES_STRING }),
  /** With `all`, an empty match that touches the end of the match before it is passed over. */
  "str.replace": elementwise<Replacing>(edit),
  "str.extract": elementwise<Matching & { group: number }>(edit),
  "str.split": split,
  /** Groups are not kept, and an empty match gives empty pieces at the ends. */
  "str.splitPattern": elementwise<Matching>(split),
  "str.encode": elementwise<{ encoding: Encoding }>(edit),
  "str.decode": elementwise<{ encoding: Encoding; strict: boolean }>({ ...edit, fallible: true }),
  "str.jsonDecode": elementwise<{ dtype: Dtype }>({
    accepts: TEXT,
    fallible: true,
    ...gives((_, { dtype }) => dtype),
  }),
  "str.strptime": elementwise<Parsing>({
    accepts: TEXT,
    fallible: true,
    returns: (_, { dtype }) => dtype,
  }),
  concatStr: elementwise<{ sep: string; skipNulls: boolean }>({
    spreadsFrom: 0,
    coerce: joinable,
    ...GIVES_STRING,
  }),
};
