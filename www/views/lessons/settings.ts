/** The lessons' controls and the reader's predictions, which travel in links. */
import { batch } from "@preact/signals";
import { defineSettings, setting, type Stored } from "../../state/index.ts";
import { isRecord } from "../../state/linkFormat.ts";

export const MOST_SHEAR = 0.6;
export const MOST_INTERACTION = 0.05;
export const MOST_STRENGTH = 2.2;
export const MESHES = [4, 8, 12, 16];
export const SPEEDS = [1, 10, 100];

/** By lesson number, the index of the choice made; null where the reader skipped to the answer. */
type Predictions = Record<string, number | null | undefined>;

const isPredictions = (value: unknown): boolean =>
  isRecord(value) &&
  Object.values(value).every((choice) => choice === null || Number.isInteger(choice));

/** Stresses are in GPa. An optional setting is the core's own value until the reader changes it. */
export const settings = defineSettings("lessons", {
  predictions: setting.custom<Predictions>({}, isPredictions),
  // The slide, such as "3/5", that last set the controls. A link to it keeps later changes.
  slide: setting.custom("", (value) => typeof value === "string"),
  percent: setting.number(100, 0, 100),
  load_axis: setting.choice([1, 2, 3], 2),
  shear: setting.number(0.4, -MOST_SHEAR, MOST_SHEAR),
  shear_component: setting.choice(["sigma12", "sigma13"]),
  loop_shear: setting.number(0, 0, MOST_SHEAR),
  persists: setting.flag(true),
  constraint: setting.choice(["set1", "set2", "set4"], "set2"),
  interaction: setting.optional(setting.number(0, 0, MOST_INTERACTION)),
  elements: setting.choice(MESHES, 16),
  speed: setting.choice(SPEEDS),
  grain: setting.choice(["all", "first_started", "first_halfway"]),
  experiment: setting.choice(["largest_drop", "smallest_drop"]),
  strength: setting.optional(setting.number(0, 0, MOST_STRENGTH)),
});

export type Controls = { [Name in keyof typeof settings]?: (typeof settings)[Name]["value"] };

const control = (name: string): Stored<unknown> =>
  settings[name as keyof Controls] as Stored<unknown>;

export function show(controls: Controls): void {
  batch(() => Object.entries(controls).forEach(([name, value]) => control(name).set(value)));
}

export function isShown(controls: Controls): boolean {
  return Object.entries(controls).every(([name, value]) => control(name).value === value);
}

/** Undefined takes a prediction back. */
export function predict(lesson: number, choice: number | null | undefined): void {
  const others = Object.entries(settings.predictions.value).filter(([key]) => key !== `${lesson}`);
  settings.predictions.set({
    ...Object.fromEntries(others),
    ...(choice !== undefined && { [lesson]: choice }),
  });
}
