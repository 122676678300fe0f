import { fork } from "node:child_process";
import { once } from "node:events";

import { parseArgs } from "node:util";
import { save } from "./results.js";
import { SUITES } from "./suites/index.js";
import type { Measurement } from "./task.js";

interface Timing {
  readonly task: string;
  readonly memory?: boolean;
  readonly milliseconds: Record<string, number>;
  readonly first: Record<string, number>;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: "boolean" },
    task: { type: "string", default: "" },
    skip: { type: "string", default: "" },
    memory: { type: "boolean", default: true },
  },
  allowNegative: true,
});

async function inWorker<Message>(
  args: string[],
  onMessage: (message: Message) => void = () => undefined,
): Promise<Message[]> {
  const messages: Message[] = [];
  const worker = fork(new URL("worker.ts", import.meta.url), args, {
    execArgv: [...process.execArgv, "--expose-gc", "--max-old-space-size=12000"],
  });
  worker.on("message", (message) => {
    messages.push(message as Message);
    onMessage(message as Message);
  });
  const [code] = (await once(worker, "close")) as [number | null];
  if (code !== 0) process.exit(1);
  return messages;
}

function print({ task, milliseconds, first }: Timing): void {
  const [ours, ...peers] = Object.entries(milliseconds);
  const ratios = peers.map(([name, time]) => `${name} ${(time / ours[1]).toFixed(2)}×`);
  console.log(
    `  ${task.padEnd(44)} ${values.quick ? "agrees" : `${ours[1].toFixed(2).padStart(9)} ms, first ${first[ours[0]].toFixed(1).padStart(7)}  ${ratios.join(", ")}`}`,
  );
}

const rounded = (times: Record<string, number>): Record<string, number> =>
  Object.fromEntries(
    Object.entries(times).map(([name, time]) => [name, Number(time.toPrecision(4))]),
  );

async function measure(suite: string): Promise<Measurement[]> {
  console.log(suite);
  const measurements: Measurement[] = [];
  for (const { task, memory, milliseconds, first } of await inWorker(
    [
      "--suite",
      suite,
      "--task",
      values.task,
      "--skip",
      values.skip,
      ...(values.quick ? ["--quick"] : []),
    ],
    print,
  )) {
    const megabytes: Record<string, number> = {};
    for (const name of memory && values.memory && process.platform === "linux"
      ? Object.keys(milliseconds)
      : []) {
      megabytes[name] = Math.round(
        (await inWorker<number>(["--suite", suite, "--task", task, "--memory", name]))[0],
      );
      console.log(`  ${task}: ${name} peaks at ${megabytes[name]} MB`);
    }
    measurements.push({
      suite,
      task,
      milliseconds: rounded(milliseconds),
      first: rounded(first),
      megabytes,
    });
  }
  return measurements;
}

const unknown = positionals.find((suite) => !(suite in SUITES));
if (unknown !== undefined)
  throw new Error(`There is no suite ${unknown}. Suites: ${Object.keys(SUITES).join(", ")}`);

const isWhole = !values.quick && values.memory && values.task === "" && values.skip === "";
for (const suite of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  const measurements = await measure(suite);
  if (isWhole) await save(suite, measurements);
}
