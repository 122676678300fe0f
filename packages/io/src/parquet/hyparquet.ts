import type * as Compressors from "hyparquet-compressors";
import type * as Delta from "hyparquet/src/delta.js";
import type * as Alp from "hyparquet/src/alp.js";
import type * as Encoding from "hyparquet/src/encoding.js";
import type * as Metadata from "hyparquet/src/metadata.js";
import type * as Plain from "hyparquet/src/plain.js";
import type * as Thrift from "hyparquet/src/thrift.js";
import { onDemand } from "../files/on-demand.js";

// hyparquet's public readers are asynchronous, and round decimals and times. So its version is
// pinned, and these are the modules that we use.

export const hyparquet = {
  thrift: onDemand<typeof Thrift>("hyparquet/src/thrift.js"),
  metadata: onDemand<typeof Metadata>("hyparquet/src/metadata.js"),
  plain: onDemand<typeof Plain>("hyparquet/src/plain.js"),
  encoding: onDemand<typeof Encoding>("hyparquet/src/encoding.js"),
  delta: onDemand<typeof Delta>("hyparquet/src/delta.js"),
  alp: onDemand<typeof Alp>("hyparquet/src/alp.js"),
  compressors: onDemand<typeof Compressors>("hyparquet-compressors"),
};

/** A position in some bytes, as hyparquet's decoders take it. */
export interface Reader {
  readonly view: DataView;
  offset: number;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const readerOf = (bytes: Uint8Array): Reader => ({ view: viewOf(bytes), offset: 0 });
