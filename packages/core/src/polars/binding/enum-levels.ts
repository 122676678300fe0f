import { binding } from "./native.js";

// In Polars' JSON, an Enum's levels are a Series: the bytes of an Arrow stream, as an array of numbers.

/** An Enum's levels in Polars' JSON. */
export interface LevelsJson {
  readonly strings: readonly number[];
}

const written = new WeakMap<readonly string[], LevelsJson>();

export function levelsToJson(levels: readonly string[]): LevelsJson {
  const json = written.get(levels) ?? {
    strings: JSON.parse(
      binding.JsSeries.newOptStr("", levels).serialize("json").toString(),
    ) as number[],
  };
  written.set(levels, json);
  return json;
}

export function levelsFromJson(json: LevelsJson): readonly string[] {
  const series = binding.JsSeries.deserialize(Buffer.from(JSON.stringify(json.strings)), "json");
  const levels = series.toArray() as string[];
  written.set(levels, json);
  return levels;
}
