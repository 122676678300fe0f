import { didYouMean } from "@tidyfloe/core/extend";
import { allTopics, topicsNamed } from "./help.js";
import { LIBRARY, columnsInScope } from "./scope.js";

/** R's functions whose counterparts have other names. Those that differ only in case and underscores are worked out. */
const COUNTERPARTS = new Map(
  Object.entries({
    sd: "col.x.std()",
    n_distinct: "col.x.nUnique()",
    is_na: "col.x.isNull()",
    na_if: "col.x.nullIf(value)",
    replace_na: "col.x.fillNull(value)",
    drop_na: "dropNulls()",
    na_omit: "dropNulls()",
    prod: "col.x.product()",
    ceiling: "col.x.ceil()",
    which_max: "col.x.argMax()",
    which_min: "col.x.argMin()",
    as_numeric: "col.x.cast(pl.Float64)",
    as_integer: "col.x.cast(pl.Int64)",
    as_character: "col.x.cast(pl.String)",
    as_factor: "factor(col.x)",
    nchar: "col.x.str.length()",
    toupper: "col.x.str.toUpperCase()",
    tolower: "col.x.str.toLowerCase()",
    grepl: "col.x.str.contains(pattern)",
    str_detect: "col.x.str.contains(pattern)",
    gsub: "col.x.str.replaceAll(pattern, text)",
    paste: "concatStr",
    paste0: "concatStr",
    cor: "corr",
    pmin: "minHorizontal",
    pmax: "maxHorizontal",
    everything: "cols.all()",
    starts_with: "cols.startsWith(text)",
    ends_with: "cols.endsWith(text)",
    read_csv: "read(path)",
    read_excel: "read(path)",
    write_csv: "write(frame, path)",
    tibble: "frame({ x: [1, 2] })",
    data_frame: "frame({ x: [1, 2] })",
    summary: "describe(frame)",
    str: "glimpse(frame)",
    nrow: "frame.height",
    ncol: "frame.width",
    dim: "frame.shape",
    names: "frame.columns",
    colnames: "frame.columns",
    aes: 'a plain object, as in { x: "weight" }',
    labs: "labels",
    print: "console.log",
    library: "nothing, as every name is in scope",
    help: ".help",
    q: ".exit",
    quit: ".exit",
    TRUE: "true",
    FALSE: "false",
    NA: "null",
    NULL: "null",
  }).map(([name, ours]) => [bare(name), ours]),
);

const OPERATORS = [
  [/%>%|\|>/, "For a pipe, write query(frame, step, step)."],
  [/%in%/, "For %in%, write col.x.isIn([1, 2])."],
  [/^\s*[\w.]+\s*<-/, "To assign, write const name = value."],
  [/^\s*\?/, "For help, write .help name."],
] as const;

/** A name without what R and JavaScript spell differently. */
function bare(name: string): string {
  return name.replace(/[_.]/g, "").toLowerCase().replace("colour", "color");
}

/** What to write for a name that there is not, as a sentence or nothing. */
export function pointerToName(
  name: string,
  known: Iterable<string> = Object.keys(LIBRARY),
): string {
  const names = allTopics().map((topic) => topic.name);
  const ours =
    COUNTERPARTS.get(bare(name)) ??
    names.find((other) => bare(other) === bare(name)) ??
    names.find((other) => bare(other) === bare(`col.x.${name}`)) ??
    topicsNamed(name)[0]?.name;
  if (ours === undefined) return didYouMean(name, known).trim();
  return `For ${name}, write ${/^col\.x\.[\w.]+$/.test(ours) ? `${ours}()` : ours}.`;
}

/** Advice on one of JavaScript's own errors, where a habit from R or a slip explains it. */
export function pointerFor({ name, message }: Error, input: string): string {
  const unknown = /([\p{ID_Continue}$]+) is not defined$/u.exec(message)?.[1];
  const operator = OPERATORS.find(([pattern]) => pattern.test(input))?.[1];
  if (operator && (name === "SyntaxError" || unknown)) return operator;
  if (unknown) {
    if (columnsInScope().includes(unknown)) return `For the column, write col.${unknown}.`;
    const dotted = input.match(/[\w.]+/g)?.find((word) => word.startsWith(`${unknown}.`));
    return pointerToName(dotted && COUNTERPARTS.has(bare(dotted)) ? dotted : unknown);
  }
  const [, owner = "", method] = /(\S+)\.(\w+) is not a function$/.exec(message) ?? [];
  if (method === undefined) return "";
  if (COUNTERPARTS.has(bare(owner + method))) return pointerToName(`${owner}.${method}`);
  const isExpression = /^(?:col|c)[.([]/.test(owner);
  if (!isExpression && !Object.hasOwn(LIBRARY, owner))
    return Object.hasOwn(LIBRARY, method)
      ? `Tidyfloe's verbs are functions, as in query(frame, ${method}(…)).`
      : "";
  const prefix = isExpression ? "col.x." : `${owner}.`;
  const members = allTopics().flatMap((topic) =>
    topic.name.startsWith(prefix) ? topic.name.split(".").slice(-1) : [],
  );
  return isExpression ? pointerToName(method, members) : didYouMean(method, members).trim();
}
