import { inVerb, invalidArgument, isArray, show } from "@tidyfloe/core/extend";

type Callable = (...args: never[]) => unknown;

/** Whether these are what `map` and its kin give a callback: an element, its position and the array. */
function isCallbackCall([element, position, array]: readonly unknown[]): boolean {
  return typeof position === "number" && isArray(array) && Object.is(array[position], element);
}

/** Refuses arguments beyond those that `parameters` names, which would otherwise be ignored. */
export function assertTakes(
  name: string,
  parameters: readonly string[],
  args: readonly unknown[],
): void {
  const extra = args.slice(parameters.length).find((each) => each !== undefined);
  if (extra === undefined || isCallbackCall(args)) return;
  const fix = parameters.includes("options") ? ", with all options in one object" : "";
  inVerb(name, () => {
    throw invalidArgument(
      `it does not take the argument ${show(extra)}. Write ${name}(${parameters.join(", ")})${fix}.`,
    );
  });
}

/** A function that takes only the arguments that `parameters` names. */
export function taking<Run extends Callable>(
  name: string,
  parameters: readonly string[],
  run: Run,
): Run {
  const checked = (...args: never[]): unknown => {
    assertTakes(name, parameters, args);
    return run(...args);
  };
  return checked as Run;
}

/** A namespace whose members each take one object of options, but for those that `others` lists. */
export function takingOptions<Members extends Record<string, Callable>>(
  namespace: string,
  members: Members,
  others: Readonly<Record<string, readonly string[]>> = {},
): Members {
  const checked = Object.entries(members).map(([name, run]) => [
    name,
    taking(`${namespace}.${name}`, others[name] ?? ["options"], run),
  ]);
  return Object.fromEntries(checked) as Members;
}
