import { check, didYouMean, invalidArgument, show } from "@tidyfloe/core/extend";
import { STYLE_AESTHETICS } from "../aesthetics/aesthetic.js";
import { levelText, type Level } from "../aesthetics/level.js";
import { counted } from "../build/limits.js";
import type { GeomDefinition, LayerContext } from "../layers/definition.js";
import { has, partition, type Row } from "../layers/row.js";
import { readFeatures, type Feature, type GeoJson } from "../maps/features.js";
import { STROKED } from "./look.js";

/** The parameters of a map. */
export interface GeoParams {
  /** GeoJSON, in degrees of longitude and latitude. */
  readonly features: GeoJson;
  /** The property that `mapId` is compared with. By default, it is each feature's `id`. */
  readonly key: string;
}

/** Features by their names, as text: the row 6 is the feature "6". */
function byName(
  features: readonly Feature[],
  key: string | undefined,
): Map<string | undefined, Feature[]> {
  const named = partition(features, ({ id, properties }) => {
    const name =
      key === undefined
        ? (id ?? properties.id)
        : Object.hasOwn(properties, key)
          ? properties[key]
          : key === "id"
            ? id
            : undefined;
    return name === undefined || name === null ? undefined : levelText(name as Level);
  });
  if (features.length === 0 || [...named.keys()].some((name) => name !== undefined)) return named;
  const known = [...new Set(features.flatMap(({ properties }) => Object.keys(properties)))];
  throw invalidArgument(
    `no feature has ${key === undefined ? "an id" : `the property ${show(key)}`}.${didYouMean(key ?? "", known)} Give as key the property that mapId holds.\nProperties: ${known.join(", ")}`,
  );
}

/** A row for each feature in each panel. Those that the data lack have every style missing. */
function joined(
  rows: readonly Row[],
  named: ReturnType<typeof byName>,
  { panels, warn }: LayerContext,
): Row[] {
  const nameOf = (row: Row): string => levelText(row.mapId as Level);
  const strays = rows.filter((row) => !named.has(nameOf(row)));
  const [stray] = strays;
  if (stray) {
    const names = [...named.keys()].filter((name) => name !== undefined);
    const hint =
      didYouMean(nameOf(stray), names) || ` Features have names such as ${show(names[0])}.`;
    warn(
      `left out ${counted(strays.length, "row")} with no feature, such as ${show(nameOf(stray))}.${hint}`,
    );
  }
  const missing = Object.fromEntries(
    STYLE_AESTHETICS.filter((name) => has(rows[0], name)).map((name) => [name, null]),
  );
  const inPanel = partition(rows, ({ panel }) => panel);
  return Array.from({ length: panels }, (_, panel) => {
    const own = partition(inPanel.get(panel) ?? [], nameOf);
    const repeated = [...own].find(([name, same]) => same.length > 1 && named.has(name));
    if (repeated)
      warn(
        `a feature has many rows in a panel, such as ${show(repeated[0])}, and the last hides the others. Summarise them first.`,
      );
    return [...named].flatMap(([name, features]) => {
      const found: readonly object[] = (name === undefined ? undefined : own.get(name)) ?? [
        { ...missing, id: -1, group: 0, panel, mapId: name ?? null },
      ];
      return found.flatMap((row) =>
        features.map(({ geometry }) => ({ ...row, geometry }) as unknown as Row),
      );
    });
  }).flat();
}

/** The features of a map: all alike, or each styled by the row that names it. */
export const geo: GeomDefinition<GeoParams> = {
  name: "geo",
  required: [],
  optional: ["mapId"],
  style: {
    ...STROKED,
    color: "#595959",
    fill: "#e5e5e5",
    linewidth: 0.2,
    size: 1.5,
    shape: "circle",
  },
  key: "box",
  // The parameter is given as GeoJSON, and kept as features that are ready to project.
  params: { features: (value) => readFeatures(value) as unknown as GeoJson, key: check.string },
  setup(rows, params, layer) {
    const features = params.features as unknown as readonly Feature[] | undefined;
    if (!features) throw invalidArgument("it needs GeoJSON, as in { features: JSON.parse(text) }.");
    if (rows.length === 0 || has(rows[0], "mapId"))
      return joined(
        rows,
        rows.length === 0 ? new Map([[undefined, [...features]]]) : byName(features, params.key),
        layer,
      );
    return rows.flatMap((row) => features.map(({ geometry }) => ({ ...row, geometry })));
  },
  draw: (rows) => [{ kind: "feature", rows }],
};
