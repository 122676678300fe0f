import type { Bytes } from "../files/bytes.js";
import { INT96_BYTES, sectionsOf } from "./chunk-values.js";
import { viewOf } from "./hyparquet.js";
import type { Chunk } from "./pages.js";

const JULIAN_DAY_OF_1970 = 2_440_588;
/** How far from 1970 an Int64 of nanoseconds reaches. */
const DAYS_OF_NANOSECONDS = 106_750;
const NANOSECONDS_A_DAY = 86_400_000_000_000n;

/** Whether a chunk of INT96 has a date that the engine would wrap around, as it does 9999 to 1816. */
export function exceedsNanoseconds(bytes: Bytes, { leaf, pages }: Chunk): boolean {
  return pages.some((page) => {
    if (page.encoding !== "PLAIN" || page.count === 0) return false;
    const view = viewOf(sectionsOf(bytes, page, leaf)[2]);
    for (let end = INT96_BYTES; end <= view.byteLength; end += INT96_BYTES)
      if (Math.abs(view.getInt32(end - 4, true) - JULIAN_DAY_OF_1970) > DAYS_OF_NANOSECONDS)
        return true;
    return false;
  });
}

/** An INT96 as nanoseconds since 1970. */
export function nanosecondsOf(value: Uint8Array): bigint {
  const view = viewOf(value);
  const days = BigInt(view.getInt32(8, true) - JULIAN_DAY_OF_1970);
  return days * NANOSECONDS_A_DAY + view.getBigInt64(0, true);
}
