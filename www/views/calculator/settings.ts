import type { StressAxis } from "omegalab";
import type { Range } from "../../plot/index.ts";
import { defineSettings, setting } from "../../state/index.ts";

export const STRESS_AXES: readonly StressAxis[] = [
  "pressure",
  "differential",
  "deviator",
  "sigma11",
  "sigma22",
  "sigma33",
  "sigma12",
  "sigma13",
  "sigma23",
  "s11",
  "s22",
  "s33",
];

const isPair = (value: unknown): value is [number, number] =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);

const isWindow = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every((range) => isPair(range) && range[0] < range[1]);

/** Stresses here are in GPa, whatever the unit on display. */
export const settings = defineSettings("calculator", {
  form: setting.choice(["anvil", "tensor", "deviator"]),
  // Apart from the case's `model.strain`, whose default is finite.
  strain: setting.choice(["small", "finite"]),
  working: setting.flag(),
  panel: setting.choice([
    "map",
    "fraction",
    "variants",
    "hysteresis",
    "direction",
    "deviator",
    "measurement",
  ]),
  shares: setting.flag(),
  map_x: setting.choice(STRESS_AXES, "pressure"),
  map_y: setting.choice(STRESS_AXES, "sigma12"),
  map_window: setting.custom<readonly [x: Range, y: Range] | null>(null, isWindow),
  camera: setting.custom<readonly [azimuth: number, elevation: number]>([34, 46], isPair),
  onset: setting.number(2.7),
  // Only older links hold this. The field now sets the material's onset.
  hydrostatic_onset: setting.optional(setting.number(0)),
  strength: setting.optional(setting.number(0)),
  calibration: setting.choice(["onsets", "equilibrium"]),
  direct_onset: setting.number(5.4),
  reverse_onset: setting.number(1.4),
  use_deviator: setting.flag(),
  equilibrium_pressure: setting.number(3.4),
});
