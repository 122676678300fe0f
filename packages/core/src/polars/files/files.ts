export { decodeColumnar, scanColumnar, scanDelimited, scanJsonLines } from "./file-scans.js";
export { arrowStreamOf, sinkPlan, type Sink } from "./file-sinks.js";
