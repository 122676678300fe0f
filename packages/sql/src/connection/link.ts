import { TidyfloeError } from "@tidyfloe/core";
import type { Backend, Plan, Waiting } from "@tidyfloe/core/extend";
import { startProgress, type Progress } from "@tidyfloe/core/internal";
import { assertWritable } from "../compile/check-steps.js";
import { READABLE, compilePlan } from "../compile/compile.js";
import type { Dialect } from "../dialects/dialect.js";
import type { Batch, Driver } from "../drivers/driver.js";
import { forFetching, planOfBatch } from "../values/fetching.js";
import { inTablesOf } from "../values/parts.js";
import { databaseFailure } from "./failure.js";

/** The back end of one connection: it writes plans as SQL, and has a driver run them. */
export class Link implements Backend {
  readonly name: string;
  readonly dialect: Dialect;
  readonly #driver: Driver;
  readonly #secrets: readonly string[];
  #isClosed = false;

  constructor(driver: Driver, secrets: readonly string[]) {
    this.name = driver.dialect.name;
    this.dialect = driver.dialect;
    this.#driver = driver;
    this.#secrets = secrets;
  }

  #assertOpen(): void {
    if (this.#isClosed)
      throw new TidyfloeError(
        "database-failed",
        `the connection to ${this.name} is closed. Connect again.`,
      );
  }

  /** Has the driver do something, and makes its errors ours. */
  async ask<T>(work: (driver: Driver) => Promise<T>): Promise<T> {
    this.#assertOpen();
    try {
      return await work(this.#driver);
    } catch (error) {
      throw databaseFailure(this.name, error, this.#secrets);
    }
  }

  /** The rows of a plan as the driver gives them. */
  async *read(
    plan: Plan,
    waiting: Waiting & { paced: boolean },
    progress?: Progress,
  ): AsyncGenerator<Batch> {
    this.#assertOpen();
    const statement = compilePlan(this.dialect, plan, forFetching(this.dialect));
    try {
      for await (const batch of this.#driver.read(statement, waiting)) {
        waiting.signal?.throwIfAborted();
        progress?.advance(batch[0]?.length ?? 0);
        yield batch;
      }
      // A result that was cut short must not pass for the whole.
      waiting.signal?.throwIfAborted();
      this.#assertOpen();
    } catch (error) {
      throw databaseFailure(this.name, error, this.#secrets, waiting.signal);
    }
  }

  async runAsync(plan: Plan, waiting: Waiting): Promise<Plan> {
    const progress = startProgress({ label: `Fetching from ${this.name}`, unit: "rows" });
    try {
      const batches = this.read(plan, { ...waiting, paced: false }, progress);
      for await (const table of inTablesOf(Infinity, plan.columns, batches)) return table;
      return planOfBatch(plan.columns, []);
    } finally {
      progress.end();
    }
  }

  /** What the engine cannot do is refused at its verb. */
  afterStep(plan: Plan): Plan {
    assertWritable(this.dialect, plan);
    return plan;
  }

  explain(plan: Plan): string {
    return compilePlan(this.dialect, plan, READABLE);
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    const closing = this.ask((driver) => driver.close());
    this.#isClosed = true;
    await closing;
  }
}
