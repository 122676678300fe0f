// Plumbing between Tidyfloe's own packages, and its threads. It promises nothing: any release may change it.

export { serveRead } from "./remote/read-thread.js";
export {
  counted,
  endsOf,
  shownTable,
  type ShownColumn,
  type ShownTable,
} from "./report/cell-texts.js";
export { htmlTable } from "./report/markup.js";
