/** The present curve, and those that it is compared with. */
import { computed } from "@preact/signals";
import { curve, type CaseSpec, type Curve, type Report } from "omegalab";
import { attempt, filledCase, validCase, type Outcome } from "../../state/index.ts";
import type { Colour } from "../../styles/theme.ts";
import { differences, loadingName } from "../../loading/names.ts";
import { membersOf, sweepSetting, valueName } from "../../sweep/sweep.ts";
import { settings } from "./settings.ts";

export type CurveReport = Report<Curve>;

export interface Comparison {
  name: string;
  /** The name, and for a pin how it differs from the present case. */
  label: string;
  colour: Colour;
  outcome: Outcome<CurveReport>;
}

/** A curve here is of a bulk crystal, also while the Simulator is set to a thin sheet. */
export const bulkCase = computed((): CaseSpec => ({ ...validCase.value, simulation: undefined }));

export const present = computed(() => attempt(() => curve(bulkCase.value)));

/** The first series colour is the present curve's. */
const OVERLAY_COLOURS: readonly Colour[] = ["series2", "series3", "series4"];
const PIN_COLOURS: readonly Colour[] = ["ink", "series5", "series6"];

const MODEL_OPTIONS = [
  {
    field: "strain",
    shown: settings.other_strain,
    names: { finite: "Finite strain", small: "Small strain" },
  },
  {
    field: "moduli",
    shown: settings.other_moduli,
    names: { mixture: "Mixture moduli", alpha: "Moduli of α" },
  },
  {
    field: "driving_force",
    shown: settings.other_driving_force,
    names: { simplified: "Simplified driving force", full: "Full driving force" },
  },
] as const;

/** For each model option, the choice that is not the case's. */
export const overlays = MODEL_OPTIONS.map(({ field, shown, names }, index) => {
  const other = computed(() => {
    const [first, second] = Object.entries(names);
    return filledCase.value.model?.[field] === first[0] ? second : first;
  });
  const comparison = computed((): Comparison => {
    const [[choice, label], aCase] = [other.value, bulkCase.value];
    const outcome = attempt(() => curve({ ...aCase, model: { ...aCase.model, [field]: choice } }));
    return { name: label, label, colour: OVERLAY_COLOURS[index], outcome };
  });
  return { shown, label: computed(() => other.value[1]), comparison };
});

const pinnedCurves = computed(() => settings.pins.value.map((pin) => attempt(() => curve(pin))));

/** The present case at the other strain measure. */
export const atOtherStrain = overlays[0].comparison;

export const pins = computed(() =>
  pinnedCurves.value.map((outcome, index): Comparison => {
    const name = `Pin ${index + 1}`;
    const label = outcome.value
      ? `${name}: ${describe(outcome.value.case, filledCase.value)}`
      : name;
    return { name, label, colour: PIN_COLOURS[index], outcome };
  }),
);

export const sweep = sweepSetting("curves");

/** The sweep follows the case, so a change of the case can also make one of its values invalid. */
export const sweptCurves = computed(() =>
  attempt(() =>
    (sweep.value ? membersOf(sweep.value, bulkCase.value, "curves") : []).map((member) => ({
      ...member,
      outcome: attempt(() => curve(member.case)),
    })),
  ),
);

export const comparisons = computed((): Comparison[] => [
  ...(sweptCurves.value.value ?? []).map(({ swept, colour, outcome }) => {
    const name = valueName(swept, bulkCase.value);
    return { name, label: name, colour, outcome };
  }),
  ...overlays.filter(({ shown }) => shown.value).map(({ comparison }) => comparison.value),
  ...pins.value,
]);

function describe(pin: CaseSpec, now: CaseSpec): string {
  const own = differences({ ...pin, simulation: {} }, now)
    .split(", ")
    .filter(Boolean);
  return [loadingName(pin), ...own.slice(0, 2), ...(own.length > 2 ? ["…"] : [])].join(", ");
}

export function pinPresent(): void {
  const { material, orientation, model } = validCase.value;
  // An anvil cell takes its stress from the rest of the case, which a pin does not follow.
  const anvil = filledCase.value.loading?.anvil;
  const loading = anvil ? { ...validCase.value.loading, anvil } : validCase.value.loading;
  const stress = anvil && anvil.differential == null ? validCase.value.stress : undefined;
  // By way of JSON, as a link holds it, so that parts that are not set are left out.
  const pin = JSON.parse(
    JSON.stringify({ material, orientation, stress, loading, model }),
  ) as CaseSpec;
  settings.pins.set([...settings.pins.value, pin]);
}

export function unpin(index: number): void {
  settings.pins.set(settings.pins.value.filter((_, at) => at !== index));
}
