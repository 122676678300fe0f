import { formatDtype } from "../dtype/dtype.js";
import { show } from "../errors/wording.js";
import type { Output, Term } from "../functions/terms/term.js";
import { at, fold } from "../graph/fold.js";
import { isUnchanged } from "./columns.js";
import { isHelperName, withPlainHelpers } from "./helper-name.js";
import type { Plan } from "./plan.js";

const PRINTED_LENGTH = 200;

const nameOf = (name: string): string =>
  isHelperName(name) || /^[a-z_]\w*$/i.test(name) ? name : show(name);
const namesOf = (names: Iterable<string>): string => Array.from(names, nameOf).join(", ");

/** A term as nested calls. */
export function printTerm(root: Term): string {
  return fold<Term, string>(
    root,
    (term) => term.args,
    (term, args) => {
      if (term.kind === "column") return nameOf(term.name);
      if (term.kind === "literal") return show(term.value);
      if (term.kind === "foreign") return term.foreign.text;
      const name =
        term.kind === "cast"
          ? formatDtype(term.dtype)
          : term.kind === "kernel"
            ? term.kernel.name
            : term.name;
      const text = `${name}(${args.join(", ")})`;
      return text.length > PRINTED_LENGTH ? `${text.slice(0, PRINTED_LENGTH)}…)` : text;
    },
  );
}

const printOutputs = (outputs: readonly Output[]): string =>
  outputs
    .map((output) =>
      isUnchanged(output)
        ? nameOf(output.name)
        : `${nameOf(output.name)} = ${printTerm(output.term)}`,
    )
    .join(", ");

function printOperation(plan: Plan): string {
  switch (plan.kind) {
    case "table":
    case "scan":
      return `${plan.kind} ${namesOf(plan.columns.keys())}`;
    case "project":
    case "extend":
      return `${plan.kind} ${printOutputs(plan.outputs)}`;
    case "filter":
      return `filter ${printTerm(plan.condition)}`;
    case "aggregate":
      return `aggregate ${printOutputs(plan.outputs)}${plan.keys.length > 0 ? ` by ${namesOf(plan.keys)}` : ""}`;
    case "sort":
      return `sort ${plan.keys.map(({ term, descending }) => `${printTerm(term)}${descending ? " descending" : ""}`).join(", ")}`;
    case "slice":
      return `slice ${plan.length} from the ${plan.from}`;
    case "distinct":
      return `distinct ${namesOf(plan.keys)}`;
    case "unpivot":
      return `unpivot ${namesOf(plan.values)}`;
    case "explode":
      return `explode ${namesOf(plan.lists)}`;
    case "join": {
      const pairs = plan.leftKeys.map(
        (key, position) => `${printTerm(key)} = ${printTerm(at(plan.rightKeys, position))}`,
      );
      if (plan.condition) pairs.push(printTerm(plan.condition));
      return `${plan.how} join ${pairs.join(", ")}`.trimEnd();
    }
    default:
      return plan.kind;
  }
}

/** A plan as text: a line a node, the result first. The inputs of a node that has several are indented. */
export function printPlan(root: Plan, noteOn: (plan: Plan) => string = () => ""): string {
  const lines: string[] = [];
  const seen = new Set<Plan>();
  const pending: [Plan, string][] = [[root, ""]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [plan, indent] = next;
    const repeats = seen.has(plan) && plan.inputs.length > 0;
    if (plan.kind !== "group" || repeats)
      lines.push(`${indent}${printOperation(plan)}${noteOn(plan)}${repeats ? ", as above" : ""}`);
    seen.add(plan);
    const below = plan.kind === "group" ? indent : indent.replace("- ", "  ");
    const inner = below + (plan.inputs.length > 1 ? "- " : "");
    if (!repeats)
      pending.push(...plan.inputs.map((input): [Plan, string] => [input, inner]).reverse());
  }
  return withPlainHelpers(lines.join("\n"));
}
