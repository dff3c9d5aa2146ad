/** The Simulator's own settings, which travel in links beside the case. */
import { batch } from "@preact/signals";
import { isSameRun, type CaseSpec, type Layout } from "omegalab";
import { defineSettings, editCase, setting, validCase } from "../../state/index.ts";
import { HOME, isPose } from "../../plot/camera.ts";
import { FIELD_NAMES, PLAIN_DISPLAY, type Display } from "../../simulation/cube/display.ts";
import { STRESS_NAMES } from "../../loading/quantities.ts";
import type { RunOptions } from "../../simulation/run/Run.ts";
import { shapeOf } from "../../simulation/mesh.ts";
import { PLAIN_SHEET, type SheetDisplay } from "../../simulation/sheet/painter.ts";

export const MAGNIFICATIONS = [0, 1, 3, 5, 10];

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
  magnification: setting.choice(MAGNIFICATIONS, PLAIN_SHEET.magnification),
  bands: setting.flag(true),
  /** The name of the scene that was last chosen. */
  scene: setting.custom("", (value) => typeof value === "string"),
  /** Set at a first visit, until the Simulator opens. No link of an earlier release has it. */
  fresh: setting.flag(),
  /** Only links of earlier releases set it. The hold then becomes part of the case. */
  hold_at: setting.optional(setting.number(0.5, 0, 1)),
  slow: setting.flag(),
});

export function runOptions(): RunOptions {
  return { holdAt: settings.hold_at.value, isSlow: () => settings.slow.value, onRecord };
}

/** Writes a loading by hand into the page's case, unless that has become another run's. */
function onRecord(recorded: CaseSpec): void {
  if (!isSameRun(withoutCourse(validCase.peek()), withoutCourse(recorded))) return;
  batch(() => {
    editCase({
      "simulation.protocol": recorded.simulation?.protocol,
      "simulation.from_load": recorded.simulation?.from_load,
      "loading.until": undefined,
      "loading.unload": undefined,
    });
    settings.hold_at.set(null);
  });
}

/** The first load is part of a recording, so it goes too. */
export function withoutCourse(aCase: CaseSpec): CaseSpec {
  return {
    ...aCase,
    loading: { ...aCase.loading, until: undefined, unload: undefined },
    simulation: { ...aCase.simulation, protocol: undefined, from_load: undefined },
  };
}

/** What shows an expanded case's microstructure best. */
export function suggestedDisplay({ simulation }: CaseSpec): Partial<Display> {
  if (simulation?.grains) return { field: "dominant" };
  if (simulation?.shape === "sheet") return { mirror: true };
  if (simulation?.nucleus) return { cut: "half" };
  const { symmetry, free_faces = [] } = simulation?.boundary ?? {};
  const hasPlaten = symmetry && free_faces.length < 3;
  return hasPlaten ? { regions: true, mirror: true } : {};
}

export function chosenDisplay(expanded: CaseSpec, layout: Layout | null): SheetDisplay {
  const isCube = shapeOf(expanded) === "cube";
  const suggested = { ...PLAIN_DISPLAY, ...suggestedDisplay(expanded) };
  const grain = (settings.grain.value ?? 0) - 1;
  return {
    field: settings.field.value ?? suggested.field,
    cut: isCube ? (settings.cut.value ?? suggested.cut) : "none",
    axis: settings.axis.value - 1,
    position: settings.position.value,
    regions: isCube && (settings.regions.value ?? suggested.regions),
    level: settings.level.value,
    mirror: settings.mirror.value ?? suggested.mirror,
    mesh: settings.mesh.value,
    magnification: settings.magnification.value,
    bands: settings.bands.value,
    grain: expanded.simulation?.grains && layout?.grains.includes(grain) ? grain : null,
  };
}
