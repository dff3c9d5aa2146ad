import type { CaseSpec } from "omegalab";
import { defineSettings, setting } from "../../state/index.ts";
import { isRecord } from "../../state/linkFormat.ts";

export const MOST_PINS = 3;

const INDICES = ["11", "22", "33", "23", "13", "12"] as const;

export const settings = defineSettings("curves", {
  stress: setting.choice(["driven", ...INDICES, "pressure"]),
  strain: setting.choice(["driven", ...INDICES, "volume", "load"]),
  unloading: setting.flag(true),
  // Each of these adds the curve with the other choice of that model option.
  other_strain: setting.flag(),
  other_moduli: setting.flag(),
  other_driving_force: setting.flag(),
  pins: setting.custom<CaseSpec[]>(
    [],
    (pins) => Array.isArray(pins) && pins.length <= MOST_PINS && pins.every(isRecord),
  ),
});
