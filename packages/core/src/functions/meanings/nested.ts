import type { Dtype } from "../../dtype/dtype.js";
import { TidyfloeError, invalidArgument } from "../../errors/error.js";
import { didYouMean, show, showAll } from "../../errors/wording.js";
import { at } from "../../graph/fold.js";
import {
  COMPARABLE,
  LISTS,
  NUMBERS,
  STEPS,
  STRUCTS,
  TEXT,
  WIDE_FLOATS,
  listsOf,
  type Family,
} from "../terms/families.js";
import {
  GIVES_BOOL,
  GIVES_INT,
  GIVES_SAME,
  GIVES_STRING,
  elementwise,
  gives,
  type Primitive,
} from "../terms/meaning.js";
import type { Term } from "../terms/term.js";
import { unify } from "../terms/unify.js";
import { differenceOf } from "./arithmetic.js";
import { withElements } from "./logic.js";

/** The names of a struct's fields, which binding takes from its arguments. */
export interface Names {
  names?: string[];
}

/** One of an engine's own expressions over the elements of a list, and how to learn its dtype. */
export interface ElementFunction {
  readonly each: object;
  readonly resultFor: (list: Dtype) => Dtype;
}

type Field = readonly [name: string, dtype: Dtype];

const fieldsIn = (dtype: Dtype): readonly Field[] => (dtype.kind === "Struct" ? dtype.fields : []);
const fieldsOf = ({ dtype }: Term): string[] => fieldsIn(dtype).map(([name]) => name);
const elementOf = (dtype: Dtype): Dtype => ("inner" in dtype ? dtype.inner : dtype);
const paired = (names: readonly string[], dtypes: readonly Dtype[]): Field[] =>
  dtypes.map((dtype, position) => [at(names, position), dtype]);

function fieldAt(struct: Dtype, index: number): Dtype {
  const fields = fieldsIn(struct);
  const field = fields.at(index);
  if (field) return field[1];
  throw new TidyfloeError(
    "wrong-dtype",
    `there is no field at position ${index}.\nFields: ${showAll(fields.map(([name]) => name))}`,
  );
}

function namesOf(args: readonly { name: string | undefined }[]): Names {
  const names = args.map(({ name = "literal" }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined)
    throw new TidyfloeError(
      "duplicate-column",
      `two fields are named ${show(repeated)}. Rename one with alias.`,
    );
  if (names.length === 0) throw invalidArgument("a struct needs at least one field.");
  return { names };
}

function withField(args: readonly Term[], _: string, { name }: { name: string }): readonly Term[] {
  const fields = fieldsOf(at(args, 0));
  if (at(args, 0).dtype.kind === "Unknown" || fields.includes(name)) return args;
  throw new TidyfloeError(
    "unknown-column",
    `there is no field ${show(name)}.${didYouMean(name, fields)}\nFields: ${showAll(fields)}`,
  );
}

function withAllNames(
  args: readonly Term[],
  _: string,
  { names }: { names: string[] },
): readonly Term[] {
  const fields = fieldsOf(at(args, 0));
  namesOf(names.map((name) => ({ name })));
  if (at(args, 0).dtype.kind === "Unknown" || fields.length === names.length) return args;
  throw invalidArgument(
    `renameFields needs a name for each of ${showAll(fields)}, but got ${names.length}.`,
  );
}

const GIVES_ELEMENT = gives(([list]) => elementOf(list));
const summary = (elements: Family): Primitive =>
  elementwise({ accepts: listsOf(elements), ...GIVES_ELEMENT });
const position = elementwise({ accepts: listsOf(COMPARABLE), ...GIVES_INT });
const rearranged = elementwise({ accepts: LISTS, ...GIVES_SAME });

export const nested = {
  repeatBy: elementwise({ fallible: true, ...gives(([inner]) => ({ kind: "List", inner })) }),
  "list.length": elementwise({ accepts: LISTS, ...GIVES_INT }),
  "list.get": elementwise({ accepts: LISTS, ...GIVES_ELEMENT }),
  "list.contains": elementwise({
    accepts: LISTS,
    coerce: (args) => withElements(at(args, 1), args.slice(0, 1), true).reverse(),
    ...GIVES_BOOL,
  }),
  "list.join": elementwise<{ sep: string }>({ accepts: listsOf(TEXT), ...GIVES_STRING }),
  "list.sum": summary(NUMBERS),
  "list.mean": summary(WIDE_FLOATS),
  "list.min": summary(COMPARABLE),
  "list.max": summary(COMPARABLE),
  "list.argMin": position,
  "list.argMax": position,
  "list.diff": elementwise<{ n: number }>({
    accepts: listsOf(STEPS),
    ...gives(([list]) => ({ kind: "List", inner: differenceOf(elementOf(list)) })),
  }),
  "list.reverse": rearranged,
  "list.unique": rearranged,
  "list.shift": rearranged,
  "list.slice": elementwise<{ offset: number; length: number }>(rearranged),
  "list.sort": elementwise<{ descending: boolean }>(rearranged),
  "list.concat": elementwise({
    ...rearranged,
    acceptsAll: true,
    coerce: (args) => unify(args, "make one list of"),
  }),
  "list.eval": elementwise<ElementFunction>({
    accepts: LISTS,
    fallible: true,
    ...gives(([list], { resultFor }: ElementFunction) => resultFor(list)),
  }),
  struct: elementwise<Names>({
    spreadsFrom: 0,
    withArguments: namesOf,
    ...gives((dtypes, { names = [] }: Names) => ({
      kind: "Struct",
      fields: paired(names, dtypes),
    })),
  }),
  "struct.field": elementwise<{ name: string }>({
    accepts: STRUCTS,
    coerce: withField,
    named: ({ name }) => name,
    ...gives(([struct], { name }: { name: string }) =>
      fieldAt(
        struct,
        fieldsIn(struct).findIndex(([field]) => field === name),
      ),
    ),
  }),
  "struct.nth": elementwise({
    accepts: STRUCTS,
    ...gives(([struct], { index }: { index: number }) => fieldAt(struct, index)),
  }),
  "struct.renameFields": elementwise<{ names: string[] }>({
    accepts: STRUCTS,
    coerce: withAllNames,
    ...gives(([struct], { names }: { names: string[] }) => ({
      kind: "Struct",
      fields: paired(
        names,
        fieldsIn(struct).map(([, dtype]) => dtype),
      ),
    })),
  }),
  "struct.withFields": elementwise<Names>({
    accepts: STRUCTS,
    spreadsFrom: 1,
    withArguments: (args) => namesOf(args.slice(1)),
    ...gives(([struct, ...added], { names = [] }: Names) => ({
      kind: "Struct",
      fields: [...new Map([...fieldsIn(struct), ...paired(names, added)])],
    })),
  }),
  "struct.jsonEncode": elementwise({ accepts: STRUCTS, ...GIVES_STRING }),
};
