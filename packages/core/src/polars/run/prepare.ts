import { is } from "../../dtype/dtype.js";
import { locate } from "../../errors/error.js";
import { primitive } from "../../functions/meanings/apply-primitive.js";
import { isOver, mapTerm, readsOf, somePart, type Term } from "../../functions/terms/term.js";
import { at, fold } from "../../graph/fold.js";
import {
  extendNode,
  isUnchanged,
  outputsOf,
  projectNode,
  regroup,
  termOf,
  withTerms,
} from "../../plan/columns.js";
import { helperName } from "../../plan/helper-name.js";
import { suspectsIn } from "../../plan/origin.js";
import { planNode, termsOf, withInputs, type Plan, type Work } from "../../plan/plan.js";
import { replaceNodes } from "../../plan/work.js";
import { inFixedOrder } from "./compared-sides.js";
import { addKernelColumn } from "./run-kernel.js";
import type { Run } from "./sources.js";
import { Stage, isReady, type Preparation } from "./stage.js";

// Everything that works round Polars is added to a plan here, after the optimiser.

const prepared = new WeakMap<Plan, Plan>();

/**
 * Polars moves a filter on a window's key to before the window, even if the same step replaces that
 * key (pola-rs/polars#28428). So such a step makes its columns under other names, and a second puts them in place.
 */
function withKeysIntact(plan: Plan): Plan {
  if (plan.kind !== "extend" && plan.kind !== "project") return plan;
  const windows = termsOf(plan).filter((term) => !term.rowwise);
  if (windows.length === 0) return plan;
  const changed = new Set(
    plan.outputs.filter((output) => !isUnchanged(output)).map(({ name }) => name),
  );
  const keysOf = (term: Term): readonly Term[] =>
    isOver(term) ? term.args.slice(1) : term.kind === "foreign" && !term.rowwise ? term.args : [];
  const losesKey = (term: Term): boolean =>
    keysOf(term).some((key) => [...readsOf(key)].some((name) => changed.has(name)));
  if (!windows.some((term) => somePart(term, losesKey))) return plan;

  const apart = new Map([...changed].map((name) => [name, helperName()]));
  const outputs = plan.outputs.map(({ name, term }) => ({ name: apart.get(name) ?? name, term }));
  const input = at(plan.inputs, 0);
  const made = plan.kind === "extend" ? extendNode(input, outputs) : projectNode(input, outputs);
  const inPlace = [...plan.columns.keys()].map((name) => ({
    name,
    term: termOf(made, apart.get(name) ?? name),
  }));
  return regroup(projectNode(made, inPlace), plan.groups);
}

/** The binding cannot ask a join to match nulls. A struct of the keys is never null, but Polars takes one only as a column. */
function withKeysInStruct(plan: Plan & { kind: "join" }): Plan {
  const packed = [plan.leftKeys, plan.rightKeys].map((keys, side) => {
    const [name, names] = [helperName(), keys.map((_, position) => String(position))];
    const input = extendNode(at(plan.inputs, side), [
      { name, term: primitive("struct", keys, { names }) },
    ]);
    return { input, keys: [termOf(input, name)] };
  });
  const [left, right] = [at(packed, 0), at(packed, 1)];
  const filters = plan.how === "semi" || plan.how === "anti";
  const joined = planNode(
    { ...plan, leftKeys: left.keys, rightKeys: right.keys, nullsEqual: false },
    [left.input, right.input],
    new Map([...left.input.columns, ...(filters ? [] : right.input.columns)]),
    plan.groups,
  );
  return projectNode(joined, outputsOf(joined, plan.columns.keys()));
}

/** A join's keys in a form that Polars matches as we do. */
function withKeysThatMatch(plan: Plan & { kind: "join" }): Plan {
  const [first, second] = plan.leftKeys;
  if (first && plan.nullsEqual) return withKeysInStruct(plan);
  if (!plan.leftKeys.some(({ dtype }) => is.float(dtype))) return plan;
  // Polars copies a filter on one side's key to the other's, though 0 matches -0 and a filter can tell them apart.
  const unsigned = (key: Term): Term => (is.float(key.dtype) ? primitive("add", [key, 0]) : key);
  // Polars merges one sorted key, and NaN then matches nothing. Two keys are always hashed.
  const recast = (keys: readonly Term[]): Term[] => [
    ...keys.map(unsigned),
    ...(second ? [] : [primitive("ifElse", [1, 0, primitive("isNan", keys)])]),
  ];
  const join = { ...plan, leftKeys: recast(plan.leftKeys), rightKeys: recast(plan.rightKeys) };
  return planNode(join, plan.inputs, plan.columns, plan.groups);
}

/**
 * The top rows by one descending key, as by that key twice. What `descendingKey` would do needs the
 * whole column, where the top rows of a file need only a little memory.
 */
function withKeyTwice(slice: Plan): Plan {
  const sort = at(slice.inputs, 0);
  if (sort.kind !== "sort" || sort.keys.length > 1 || !at(sort.keys, 0).descending) return slice;
  return withInputs(slice, [
    planNode({ ...sort, keys: [...sort.keys, ...sort.keys] }, sort.inputs),
  ]);
}

/** Stages a node's terms. It gives what its input needs, and a function that makes the node over that input. */
function stageNode(plan: Plan): [Preparation[], (input: Plan) => Plan] {
  const keys =
    plan.kind === "aggregate" ? plan.keys.map((name) => termOf(at(plan.inputs, 0), name)) : [];
  const stage = new Stage();
  const terms = termsOf(plan).map((term) => stage.simplify(term, keys));
  return [stage.preparations, (input) => withTerms(plan, [input], terms)];
}

const needsStaging = (plan: Plan): boolean =>
  plan.inputs.length === 1 && !termsOf(plan).every(isReady);

/** A plan that has no kernels, as Polars can run it. */
export function prepare(root: Plan): Plan {
  const inputsOf = (plan: Plan): readonly Plan[] => plan.inputs;
  return fold(
    root,
    inputsOf,
    (original, inputs) => {
      const plan = withInputs(original, inputs);
      if (plan.kind === "join")
        return withKeysThatMatch(
          plan.condition ? (withInputs(plan, inputs.map(inFixedOrder)) as typeof plan) : plan,
        );
      if (plan.kind === "slice" && plan.from === "start") return withKeyTwice(plan);
      if (!needsStaging(plan)) return withKeysIntact(plan);
      try {
        const [preparations, finish] = stageNode(plan);
        const outputs = preparations.flatMap((each) => ("outputs" in each ? [each.outputs] : []));
        return afterStaging(finish(outputs.reduce(extendNode, at(inputs, 0))), plan);
      } catch (error) {
        const [origin] = suspectsIn(root, (node) => node === original);
        throw origin ? locate(error, origin) : error;
      }
    },
    prepared,
  );
}

/** A staged node, which may be followed by one that drops its helper columns, with its windows' keys kept intact. */
function afterStaging(staged: Plan, original: Plan): Plan {
  return original.kind === "extend" && staged.kind === "project"
    ? withInputs(staged, staged.inputs.map(withKeysIntact))
    : withKeysIntact(staged);
}

const free = new WeakSet<Plan>();

const callsKernel = (plan: Plan): boolean =>
  termsOf(plan).some(
    (term) => term.size === Infinity && somePart(term, ({ kind }) => kind === "kernel"),
  );

/** The nodes of a plan that call a kernel, and those that follow one, inputs first. */
function nodesWithKernels(root: Plan): Plan[] {
  if (free.has(root)) return [];
  const found: Plan[] = [];
  fold<Plan, boolean>(
    root,
    (plan) => plan.inputs.filter((input) => !free.has(input)),
    (plan, below) => {
      const has = below.includes(true) || callsKernel(plan);
      if (has) found.push(plan);
      else free.add(plan);
      return has;
    },
  );
  return found;
}

/** Whether a plan calls a kernel anywhere. */
export const hasKernels = (plan: Plan): boolean => nodesWithKernels(plan).length > 0;

/** Runs a plan's kernels, and what comes before them. Gives a plan that goes on from their results. */
export function withKernelsRun(root: Plan, run: Run): Work<Plan> {
  const replace = (plan: Plan): Work<Plan> | undefined =>
    callsKernel(plan) ? runKernelsOf(plan, run) : undefined;
  return replaceNodes(root, replace, nodesWithKernels(root));
}

function* runKernelsOf(plan: Plan, run: Run): Work<Plan> {
  const [preparations, finish] = stageNode(plan);
  let input = at(plan.inputs, 0);
  const constants = new Map<string, Term>();
  const settled = (term: Term): Term =>
    mapTerm(term, (part) => (part.kind === "column" ? (constants.get(part.name) ?? part) : part));
  for (const each of preparations) {
    if ("outputs" in each) input = extendNode(input, each.outputs);
    else {
      const [extended, constant] = yield* addKernelColumn(input, each.name, each.kernel, run);
      input = extended;
      if (constant) constants.set(each.name, constant);
    }
  }
  const staged = finish(input);
  return constants.size === 0 || staged.kind !== "aggregate"
    ? staged
    : withTerms(staged, staged.inputs, termsOf(staged).map(settled));
}
