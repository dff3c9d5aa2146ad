/** The lessons' controls and the reader's predictions, which travel in links. */
import { batch } from "@preact/signals";
import { defineSettings, setting, type Stored } from "../../state/index.ts";
import { isRecord } from "../../state/linkFormat.ts";

export const MOST_SHEAR = 0.6;
export const MOST_PRESSURE = 6.5;
export const MOST_THRESHOLD = 0.038;
export const MOST_INTERACTION = 0.05;
export const MOST_STRENGTH = 2.2;
export const MOST_SHEET_LOAD = 4.8;
export const MOST_GUESS = 3;
/** The seeds of the polycrystals on offer. */
export const SAMPLES = [1, 2, 3, 4, 5];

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
  progress: setting.number(0, 0, 100),
  motion: setting.choice(["both", "strain", "shuffle"]),
  percent: setting.number(100, 0, 100),
  load_axis: setting.choice([1, 2, 3], 2),
  // In degrees from axis 1 towards axis 2. It takes the place of `load_axis`.
  load_angle: setting.optional(setting.number(0, 0, 180)),
  shear: setting.number(0.4, -MOST_SHEAR, MOST_SHEAR),
  shear_component: setting.choice(["sigma12", "sigma13"]),
  pressure: setting.number(0, 0, MOST_PRESSURE),
  // How far round the loop the crystal has been. It is ω after an odd number of jumps.
  jumps: setting.choice([0, 1, 2, 3]),
  reverse_threshold: setting.number(0, 0, MOST_THRESHOLD),
  loop_shear: setting.number(0, 0, MOST_SHEAR),
  persists: setting.flag(true),
  constraint: setting.choice(["set1", "set2", "set4"], "set2"),
  interaction: setting.optional(setting.number(0, 0, MOST_INTERACTION)),
  // In percent. By default, that at which the transformation finishes.
  compression: setting.optional(setting.number(0, 0, 100)),
  // In percent.
  sheet_load: setting.number(3.5, 0, MOST_SHEET_LOAD),
  flaws: setting.flag(true),
  fit_line: setting.flag(false),
  guessed_angle: setting.optional(setting.number(0, 0, 90)),
  guessed_plateau: setting.optional(setting.number(0, 0, MOST_GUESS)),
  sample: setting.choice(SAMPLES),
  // In percent.
  sample_omega: setting.number(30, 0, 100),
  grain: setting.choice(["all", "first_started", "first_halfway"]),
  experiment: setting.choice(["largest_drop", "smallest_drop"]),
  // The von Mises stress in the grain. By default, its strength.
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
