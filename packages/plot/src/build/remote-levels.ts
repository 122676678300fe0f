import {
  bindAll,
  extend,
  helperName,
  nodes,
  type Output,
  type Plan,
  type Work,
} from "@tidyfloe/core/extend";
import { Unanswered, answeringSurveys } from "@tidyfloe/core/internal";
import { Mapping, interpret } from "../aesthetics/mapping.js";

/** Whether binding needs data, as a factor's levels may. Any other fault is reported if the mapping is read. */
function asksForData(bind: () => Output[]): boolean {
  try {
    bind();
    return false;
  } catch (error) {
    return error instanceof Unanswered;
  }
}

/**
 * Mappings that can be bound without waiting. One whose levels must come from a database, such as
 * `col.kind.fct.infreq()`, becomes a column of the data.
 */
export function* withLevelsFetched<Key>(
  given: Plan,
  mappings: Iterable<readonly [Key, Mapping]>,
): Work<[data: Plan, mappings: Map<Key, Mapping>]> {
  let data = given;
  const settled = new Map(mappings);
  for (const [key, mapping] of given.backend.local ? [] : settled) {
    const bind = (): Output[] => bindAll(given, [interpret(mapping, given.columns).node]);
    if (mapping.afterStat || !asksForData(bind)) continue;
    const name = helperName();
    data = extend(
      data,
      (yield* answeringSurveys(given, bind)).map(({ term }) => ({ name, term })),
    );
    settled.set(key, new Mapping(nodes.exactColumn(name), mapping.title, mapping.factor));
  }
  return [data, settled];
}
