import ExcelJS from "exceljs";
import { readSheet } from "read-excel-file/node";
import { frame, pl, read, toRecords, write, type DataFrame } from "tidyfloe";
import { onFrames, scratch } from "../peers.js";
import { Random } from "../random.js";
import { once, type Setup, type Suite } from "../task.js";

const ROWS = 100_000;

type Rows = readonly (readonly unknown[])[];

/** Twelve columns of integers, two of amounts, four of codes and one of instants. */
function tableOf(rows: number): DataFrame {
  const random = new Random();
  const several = (count: number, name: string, make: () => ArrayLike<unknown>) =>
    Array.from({ length: count }, (_, position) => [name + String(position), make()] as const);
  const codes = (): string[] => Array.from(random.integers(rows, 4000), (code) => `N${code}X`);
  const hours = (): Date[] =>
    Array.from(random.integers(rows, 8760), (hour) => new Date(Date.UTC(2013, 0, 1, hour)));
  return frame(
    Object.fromEntries([
      ...several(12, "count", () => random.integers(rows, 2400)),
      ...several(2, "amount", () => random.amounts(rows)),
      ...several(4, "code", codes),
      ...several(1, "at", hours),
    ]),
  );
}

/** A header and its rows as a frame. A sheet has no zones, and a peer may be a millisecond short of a time. */
function frameOf([names = [], ...rows]: Rows): DataFrame {
  const rounded = (value: unknown): unknown =>
    value instanceof Date ? new Date(Math.round(value.getTime() / 1000) * 1000) : value;
  const columns = names.map(
    (name, column) => [String(name), rows.map((row) => rounded(row[column]))] as const,
  );
  return frame(Object.fromEntries(columns), { dtypes: { at0: pl.Datetime("ms") } });
}

/** Writes as Excel does, with each distinct text once in a table of its own. */
async function writeWithExceljs(rows: Rows, filename: string): Promise<string> {
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({
    filename,
    useSharedStrings: true,
    useStyles: true,
  });
  const sheet = book.addWorksheet("Sheet1");
  for (const row of rows) sheet.addRow(row).commit();
  await book.commit();
  return filename;
}

async function readWithExceljs(path: string): Promise<Rows> {
  const book = await new ExcelJS.Workbook().xlsx.readFile(path);
  // Its rows and its cells count from 1.
  return (book.worksheets[0]?.getSheetValues() as unknown[][]).slice(1).map((row) => row.slice(1));
}

/** Reading and writing an Excel workbook. The one that is read is not of our own writing. */
export const workbooks: Suite = (rows) => {
  const table = once(() => tableOf(rows(ROWS)));
  const values = once((): Rows => [
    table().columns,
    ...toRecords(table()).map((record) => Object.values<unknown>(record)),
  ]);
  const file = once(() => writeWithExceljs(values(), scratch("given.xlsx")));
  const reading =
    (run: (path: string) => Promise<unknown>): Setup =>
    async () => {
      const path = await file();
      return { run: () => run(path), answer: frameOf };
    };

  return [
    {
      name: "Read a workbook of 100,000 rows and 19 columns",
      contenders: {
        Tidyfloe: async () => {
          const path = await file();
          return onFrames([], () => read(path))();
        },
        "read-excel-file": reading((path) => readSheet(path)),
        exceljs: reading(readWithExceljs),
      },
    },
    {
      name: "Write that workbook",
      contenders: {
        Tidyfloe: () => {
          const [data, path] = [table(), scratch("ours.xlsx")];
          return { run: () => write(data, path), answer: () => read(path) };
        },
        exceljs: () => {
          const data = values();
          return {
            run: () => writeWithExceljs(data, scratch("theirs.xlsx")),
            answer: (path: string) => read(path),
          };
        },
      },
    },
  ];
};
