import { randomBytes } from "node:crypto";
import { TidyfloeError } from "@tidyfloe/core";
import {
  at,
  fetchTable,
  formatDtype,
  invalidArgument,
  is,
  regroup,
  show,
  termOf,
  unknownColumn,
  type Dtype,
  type Plan,
} from "@tidyfloe/core/extend";
import {
  PER_MILLISECOND,
  finishLater,
  projectNode,
  startProgress,
  tableNode,
} from "@tidyfloe/core/internal";
import { compilePlan } from "../compile/compile.js";
import { castTo, type Cell } from "../dialects/constants.js";
import { Cannot, needsCollect, quoteName, typeOf, type Dialect } from "../dialects/dialect.js";
import { quotePath, type Session, type TablePath } from "../drivers/driver.js";
import { assertKeepsDigits, fetchCells } from "../values/storing.js";
import type { Link } from "./link.js";
import { sourceOn, tableNames } from "./tables.js";

/** What `db.write` does about a table of that name. */
export type WriteMode = "create" | "replace" | "append";

const ROWS_A_LOAD = 50_000;

function assertStorable(
  { name: engine, longestName = Infinity }: Dialect,
  path: TablePath,
  plan: Plan,
): void {
  if (plan.columns.size === 0) throw invalidArgument("a table needs at least one column.");
  const long = [...path, ...plan.columns.keys()].find(
    (name) => Buffer.byteLength(name) > longestName,
  );
  if (long !== undefined)
    throw invalidArgument(
      `${engine} would cut the name ${show(long)} to ${longestName} bytes. Make it shorter.`,
    );
  const nested = [...plan.columns].find(
    ([, dtype]) => is.nested(dtype) && (plan.backend.local ?? dtype.kind === "Struct"),
  );
  if (nested)
    throw new TidyfloeError(
      "unsupported",
      `column ${show(nested[0])} is ${formatDtype(nested[1])}, which cannot be stored. Use explode or unnest first, or write it as text.`,
    );
}

/** Whether a column that a database has can take the values of a dtype, with nothing rounded or cut. */
function canTake(dialect: Dialect, stored: Dtype, given: Dtype): boolean {
  if (given.kind === "Null" || typeOf(dialect, stored) === typeOf(dialect, given))
    return (
      stored.kind !== "Datetime" ||
      given.kind !== "Datetime" ||
      PER_MILLISECOND[stored.unit] >= Math.min(PER_MILLISECOND[given.unit], 1e3)
    );
  // An integer that is out of range is the engine's error.
  if (is.integer(given)) return is.numeric(stored);
  if (given.kind === "Decimal") return stored.kind === "Decimal" && stored.scale >= given.scale;
  return given.kind === "Float32" && stored.kind === "Float64";
}

/** Rows to append, as columns in a table's own order. */
function alignedWith(dialect: Dialect, table: Plan, plan: Plan): Plan {
  const fold = (name: string): string => (dialect.ignoresCase ? name.toLowerCase() : name);
  const given = new Map([...plan.columns.keys()].map((name) => [fold(name), name]));
  const stray = [...plan.columns.keys()].find(
    (name) => ![...table.columns.keys()].some((own) => fold(own) === fold(name)),
  );
  if (stray !== undefined) throw unknownColumn(stray, table.columns.keys(), " in the table");
  const outputs = [...table.columns].flatMap(([name, dtype]) => {
    const own = given.get(fold(name));
    const term = own === undefined ? undefined : termOf(plan, own);
    if (!term || canTake(dialect, dtype, term.dtype)) return term ? [{ name, term }] : [];
    throw new TidyfloeError(
      "wrong-dtype",
      `column ${show(name)} is ${formatDtype(dtype)} in the table, which may not hold the ${formatDtype(term.dtype)} of the new rows. Convert them with cast first.`,
    );
  });
  return projectNode(regroup(plan, []), outputs);
}

/** Makes a table of a plan's rows. A plan on the same connection is never fetched. */
async function createFrom(
  link: Link,
  session: Session,
  path: TablePath,
  plan: Plan,
): Promise<void> {
  const { dialect } = link;
  if (plan.backend === link) {
    const select = compilePlan(dialect, plan, {
      isOrdered: false,
      column: (name, value, dtype) => [name, castTo(dialect, value, dtype)],
    });
    return session.execute(`create table ${quotePath(path)} as ${select}`);
  }
  const columns = [...plan.columns].map(
    ([name, dtype]) => `${quoteName(name)} ${typeOf(dialect, dtype)}`,
  );
  await session.execute(`create table ${quotePath(path)} (${columns.join(", ")})`);
  const { frame } = await finishLater(fetchTable(plan));
  const progress = startProgress({
    label: `Writing to ${dialect.name}`,
    unit: "rows",
    total: frame.height,
  });
  try {
    for (let start = 0; start < frame.height; start += ROWS_A_LOAD) {
      const cells = await finishLater(
        fetchCells(tableNode(frame.slice(start, ROWS_A_LOAD), [], plan.columns)),
      );
      assertKeepsDigits(dialect, plan.columns, cells);
      // Only a nested column has other values than cells, and those were refused.
      await session.load(path, [...plan.columns.values()], cells as Cell[][]);
      progress.advance(at(cells, 0).length);
    }
  } finally {
    progress.end();
  }
}

/** Puts a finished table in place of another. Without transactions, the old one is set aside until the new one has its name. */
async function swap(
  session: Session,
  dialect: Dialect,
  path: TablePath,
  draft: TablePath,
  exists: boolean,
): Promise<void> {
  const rename = (from: TablePath, to: TablePath): Promise<void> =>
    session.execute(
      `alter table ${quotePath(from)} rename to ${quotePath(dialect.listsEachCatalog ? to : to.slice(-1))}`,
    );
  if (!exists || dialect.hasTransactions) {
    if (exists) await session.execute(`drop table ${quotePath(path)}`);
    return rename(draft, path);
  }
  const old = draft.with(-1, `${at(draft, draft.length - 1)}_old`);
  await rename(path, old);
  await rename(draft, path).catch(async (error: unknown) => {
    await rename(old, path);
    throw error;
  });
  await session.execute(`drop table ${quotePath(old)}`);
}

/**
 * Stores a plan's rows, and gives a plan that starts from the table. The rows first go to a table of
 * their own, so a failure leaves the old one whole, and a table can be replaced by a query over itself.
 */
export async function writeTable(
  link: Link,
  path: TablePath,
  given: Plan,
  mode: WriteMode,
): Promise<Plan> {
  const { dialect } = link;
  if (given.backend !== link && !given.backend.local)
    throw invalidArgument(
      "the table is on another connection. Fetch it with query.async first, or with db.batches if it is large.",
    );
  assertStorable(dialect, path, given);
  const name = at(path, path.length - 1);
  const names = await tableNames(link, path.slice(0, -1).reverse());
  const exists = names.some(
    (each) =>
      each === name || (dialect.ignoresCase === true && each.toLowerCase() === name.toLowerCase()),
  );
  if (exists && mode === "create")
    throw invalidArgument(
      `there is a table ${show(name)} already. Pass { mode: "replace" } or { mode: "append" }.`,
    );
  const existing =
    exists && mode === "append" ? await sourceOn(link, quotePath(path), name) : undefined;
  const plan = existing ? alignedWith(dialect, existing, given) : given;

  const draft = path.with(-1, `tidyfloe_${randomBytes(8).toString("hex")}`);
  await link.ask((driver) =>
    driver.inSession(async (session) => {
      try {
        if (dialect.hasTransactions) await session.execute("begin");
        await createFrom(link, session, draft, plan);
        if (existing) {
          const columns = [...plan.columns.keys()].map(quoteName).join(", ");
          const values = [...plan.columns].map(([each, dtype]) =>
            dtype.kind === "Null" ? "null" : quoteName(each),
          );
          await session.execute(
            `insert into ${quotePath(path)} (${columns}) select ${values.join(", ")} from ${quotePath(draft)}`,
          );
          await session.execute(`drop table ${quotePath(draft)}`);
        } else await swap(session, dialect, path, draft, exists);
        if (dialect.hasTransactions) await session.execute("commit");
      } catch (error) {
        const undo = dialect.hasTransactions
          ? "rollback"
          : `drop table if exists ${quotePath(draft)}`;
        await session.execute(undo).catch(() => undefined);
        throw error instanceof Cannot ? needsCollect(dialect, error.message) : error;
      }
    }),
  );
  return existing ?? sourceOn(link, quotePath(path), name, plan.columns);
}
