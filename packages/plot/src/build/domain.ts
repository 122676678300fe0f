import { TidyfloeError } from "@tidyfloe/core";
import { formatDtype, inVerb, show } from "@tidyfloe/core/extend";
import { ON_AXIS, flipName, type Aesthetic, type AxisName } from "../aesthetics/aesthetic.js";
import { Levels, type Level } from "../aesthetics/level.js";
import { panelFinder, type Panel, type Panels } from "../facets/panels.js";
import { partition } from "../layers/row.js";
import { extentOf, type Extent } from "../numbers.js";
import type { PositionScale } from "../scales/definition.js";
import { limited } from "../scales/transform.js";
import { Flaw, type Survey } from "./survey.js";
import { isWhole, type Variable } from "./variable.js";

/** A position scale once it has seen the data of all layers, and before any stat has run. */
export interface Domain {
  readonly scale: PositionScale;
  readonly type: NonNullable<PositionScale["type"]>;
  /** Whether all that is mapped to it are whole numbers, or whole days. */
  readonly whole: boolean;
  /** The time zone of the first column on it that has one. */
  readonly zone?: string;
  /** Its levels in a panel. A continuous scale has none. */
  levels(panel: Panel): Levels;
  extent(panel: Panel): Extent;
}

/** One aesthetic of one layer that lies on the scale. */
interface Use {
  readonly survey: Survey;
  readonly aesthetic: Aesthetic;
  readonly variable: Variable;
}

const NOUNS = { continuous: "numbers", time: "dates", discrete: "levels", empty: "nothing" };
const FIXES = {
  continuous: "Cast it to a number, or use a scale that suits it.",
  time: "Convert it to dates, as with str.toDate(), or give a Date.",
  discrete: "Wrap it in factor().",
};

function typeOf(scale: PositionScale, uses: readonly Use[]): Domain["type"] {
  const kinds = uses.flatMap(({ variable }) => (variable.kind === "empty" ? [] : [variable]));
  // A constant, which has no title, follows the columns.
  const first = (kinds.find(({ title }) => title !== "") ?? kinds[0])?.kind;
  const reversedTime = first === "time" && scale.transform.name === "reverse";
  const type = reversedTime
    ? "time"
    : (scale.type ?? (first === "empty" ? undefined : first) ?? "continuous");
  // Numbers can go between levels, which count from 1.
  const misfit = uses.find(
    ({ variable: { kind } }) =>
      kind !== type && kind !== "empty" && !(type === "discrete" && kind === "continuous"),
  );
  if (!misfit) return type;
  const { variable, survey, aesthetic } = misfit;
  return inVerb(survey.source.name, () => {
    const what =
      variable.title === "" ? flipName(aesthetic, survey.source.flipped) : show(variable.title);
    throw new TidyfloeError(
      "wrong-dtype",
      `${scale.source} is for ${NOUNS[type]}, but ${what} (${formatDtype(variable.dtype)}) holds ${NOUNS[variable.kind]}. ${FIXES[type]}`,
    );
  });
}

/** A number on a discrete scale is a place, so one far beyond the levels was meant as a level. */
function warnOfStrays(uses: readonly Use[], { values }: Levels): void {
  for (const { survey, aesthetic } of values.length > 0 ? uses : []) {
    const places = survey.cells.flatMap(({ extents }) => extents.get(aesthetic) ?? []);
    const stray = places.find((place) => place > 2 * values.length + 1);
    if (stray !== undefined)
      survey.source.warn(
        `${flipName(aesthetic, survey.source.flipped)} is ${stray} on a discrete scale, whose levels stand at 1 to ${values.length}. Give the level's place.`,
      );
  }
}

/** Trains a position scale on the surveys of all layers. */
export function domainOf(scale: PositionScale, surveys: readonly Survey[], panels: Panels): Domain {
  const axis: AxisName = scale.aesthetic;
  const uses = surveys.flatMap((survey) =>
    ON_AXIS[axis].flatMap((name): Use[] => {
      const aesthetic = flipName(name, survey.source.flipped);
      const variable = survey.source.variables.get(aesthetic);
      return variable ? [{ survey, aesthetic, variable }] : [];
    }),
  );
  const type = typeOf(scale, uses);
  const seen = uses.flatMap(({ survey, aesthetic }) => {
    const panelsOf = panelFinder(panels, survey);
    return survey.cells.flatMap((cell) =>
      [...new Set(panelsOf(cell).map((panel) => panel.scales[axis]))].map((id) => ({
        id,
        level: cell.levels.get(aesthetic),
        extent: cell.flaw === Flaw.none ? (cell.extents.get(aesthetic) ?? []) : [],
      })),
    );
  });
  const order = uses.flatMap(({ variable }) => variable.order ?? []);
  const zone = uses.find(({ variable }) => variable.zone)?.variable.zone;
  const train = (found: typeof seen): { levels: Levels; extent: Extent } => {
    const values = found
      .map(({ level }) => level)
      .filter((level): level is Level => level !== undefined);
    const levels = (scale.levels ? new Levels(scale.levels) : Levels.sorted(values, order)).inZone(
      zone,
    );
    const ends = levels.values.length > 0 ? [1, levels.values.length] : [];
    return {
      levels,
      extent: limited(
        extentOf([...ends, ...found.flatMap(({ extent }) => extent)]) ?? [0, 1],
        scale.limits,
        scale.transform,
      ),
    };
  };
  const trained = new Map(
    [...partition(seen, ({ id }) => id)].map(([id, found]) => [id, train(found)]),
  );
  if (type === "discrete") warnOfStrays(uses, train(seen).levels);
  const untrained = train([]);
  const of = (panel: Panel): typeof untrained => trained.get(panel.scales[axis]) ?? untrained;
  return {
    scale,
    type,
    zone,
    whole: uses.every(({ variable }) => isWhole(variable)),
    levels: (panel) => of(panel).levels,
    extent: (panel) => of(panel).extent,
  };
}
