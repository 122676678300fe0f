import { parseArgs } from "node:util";
import { check, peakMemory, race } from "./measure.js";
import { SUITES } from "./suites/index.js";

// Runs one suite, or one contender of one task for its memory, and sends what it finds to its parent.
const { values } = parseArgs({
  options: {
    suite: { type: "string", default: "" },
    task: { type: "string", default: "" },
    skip: { type: "string", default: "" },
    memory: { type: "string" },
    quick: { type: "boolean" },
  },
});
const tasks = SUITES[values.suite]((full) =>
  values.quick ? Math.max(1000, Math.min(full / 100, 30_000)) : full,
);

if (values.memory !== undefined) {
  const setup = tasks.find(({ name }) => name === values.task)?.contenders[values.memory];
  if (setup) process.send?.(await peakMemory(setup));
} else {
  for (const task of tasks.filter(({ name }) => name.includes(values.task))) {
    const [contenders, first] = await check(task, values.skip.split(","));
    process.send?.({
      task: task.name,
      memory: task.memory,
      first,
      milliseconds: values.quick ? {} : await race(contenders, task.runs),
    });
  }
}
