/** The Simulator's own settings, which travel in links beside the case. */
import type { CaseSpec, Layout } from "omegalab";
import { defineSettings, setting } from "../../state/index.ts";
import { HOME, isPose } from "../../plot/camera.ts";
import { FIELD_NAMES, PLAIN_DISPLAY, type Display } from "../../simulation/cube/display.ts";
import { STRESS_NAMES } from "../../loading/quantities.ts";
import type { RunOptions } from "../../simulation/run/Run.ts";

/** An optional setting of the display is left to `suggestedDisplay` until the user makes it. */
export const settings = defineSettings("simulator", {
  field: setting.optional(setting.choice(FIELD_NAMES)),
  cut: setting.optional(setting.choice(["none", "half", "eighth", "slice"])),
  axis: setting.choice([1, 2, 3]),
  position: setting.number(PLAIN_DISPLAY.position, 0, 1),
  regions: setting.optional(setting.flag()),
  level: setting.number(PLAIN_DISPLAY.level, 0.05, 0.95),
  mirror: setting.optional(setting.flag()),
  mesh: setting.flag(),
  grain: setting.optional(setting.number(1, 1)),
  pose: setting.custom(HOME, isPose),
  stress: setting.choice(["driven", ...STRESS_NAMES]),
  zoom: setting.flag(),
  row: setting.optional(setting.number(0, 0)),
  hold_at: setting.optional(setting.number(0.5, 0, 1)),
  slow: setting.flag(),
});

export function runOptions(): RunOptions {
  return { holdAt: settings.hold_at.value, isSlow: () => settings.slow.value };
}

/** What shows an expanded case's microstructure best. */
export function suggestedDisplay({ simulation }: CaseSpec): Partial<Display> {
  if (simulation?.grains) return { field: "dominant" };
  if (simulation?.nucleus) return { cut: "half" };
  const { symmetry, free_faces = [] } = simulation?.boundary ?? {};
  const hasPlaten = symmetry && free_faces.length < 3;
  return hasPlaten ? { regions: true, mirror: true } : {};
}

export function chosenDisplay(expanded: CaseSpec, layout: Layout | null): Display {
  const suggested = { ...PLAIN_DISPLAY, ...suggestedDisplay(expanded) };
  const grain = (settings.grain.value ?? 0) - 1;
  return {
    field: settings.field.value ?? suggested.field,
    cut: settings.cut.value ?? suggested.cut,
    axis: settings.axis.value - 1,
    position: settings.position.value,
    regions: settings.regions.value ?? suggested.regions,
    level: settings.level.value,
    mirror: settings.mirror.value ?? suggested.mirror,
    mesh: settings.mesh.value,
    grain: expanded.simulation?.grains && layout?.grains.includes(grain) ? grain : null,
  };
}
