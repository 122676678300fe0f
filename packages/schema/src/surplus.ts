import { invalidArgument, isArray, show } from "@tidyfloe/core/extend";

/** Refuses arguments after the last that `usage` shows. The position and the array that `map` adds are none. */
export function refuseSurplus(surplus: readonly unknown[], usage: string): void {
  const [position, array] = surplus;
  const isFromMap =
    Number.isInteger(position) && !usage.includes(",") && (surplus.length === 1 || isArray(array));
  const extra = surplus.find((argument) => argument !== undefined);
  if (extra !== undefined && !isFromMap)
    throw invalidArgument(`it does not take the argument ${show(extra)}. Write ${usage}.`);
}
