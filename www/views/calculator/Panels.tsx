import type { JSX } from "preact";
import { loadWholeEngine } from "../../core/engine.ts";
import { Note, onDemand, Tabs } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { Fraction } from "./Fraction.tsx";
import { answer, forms, isIdealCrystal, scatter, slope } from "./reports.ts";
import { settings } from "./settings.ts";
import { isPolycrystal } from "./texture.ts";

const CrystalPanel = onDemand(async () => {
  const [tabs] = await Promise.all([import("./tabs/CrystalPanel.tsx"), loadWholeEngine()]);
  return tabs.CrystalPanel;
});

const PANELS = [
  { value: "fraction", label: "ω fraction" },
  { value: "map", label: "Stress space", needsCrystal: true },
  { value: "variants", label: "Variants", needsCrystal: true },
  { value: "hysteresis", label: "Hysteresis" },
  { value: "direction", label: "Direction and size", needsCrystal: true },
  { value: "measurement", label: "From an onset" },
] as const;

export type Panel = (typeof PANELS)[number]["value"];

/** Only the open panel is computed, which keeps every drag within a frame. */
export function Panels(): JSX.Element | null {
  if (!answer.value.value) return null;
  const offered = PANELS.filter((panel) => !(isPolycrystal.value && "needsCrystal" in panel));
  // Links name "deviator", which once had a tab of its own.
  const named = settings.panel.value === "deviator" ? "direction" : settings.panel.value;
  const open = offered.some(({ value }) => value === named) ? named : "fraction";
  return (
    <Tabs<Panel>
      label="Plots and tables"
      options={offered}
      value={open}
      onChange={settings.panel.set}
    >
      {open === "fraction" ? (
        <>
          {isIdealCrystal.value && settings.strain.value === "finite" && (
            <Note>This plot is at small strain.</Note>
          )}
          <Fraction />
        </>
      ) : (
        <>
          <Scope />
          <CrystalPanel panel={open} />
        </>
      )}
    </Tabs>
  );
}

/** Says what of the user's sample and model the crystal's panels leave out. */
function Scope(): JSX.Element | null {
  const { anvil } = forms.value;
  const held = anvil.exact ? `t at ${display.value.text(anvil.differential)}` : "the deviator";
  const limits = [
    isPolycrystal.value &&
      "This tab is about one perfect crystal, in the orientation set for the single crystal, and not about your polycrystal.",
    slope.value !== 0 &&
      `This tab holds ${held}, as at zero pressure, and leaves out its growth with pressure.`,
    scatter.value > 0 &&
      "This tab leaves out the scatter, so its pressures are those at which half of the grains have started.",
    settings.strain.value === "finite" &&
      "The plots and tables are at small strain, unless they say otherwise.",
  ].filter(Boolean);
  return limits.length > 0 ? <Note>{limits.join(" ")}</Note> : null;
}
