import type { JSX } from "preact";
import { bound } from "../state/index.ts";
import { Button, Segmented } from "../ui/index.ts";
import { display, unitSettings } from "../ui/units.ts";

const UNITS = (["GPa", "MPa", "kbar"] as const).map((value) => ({ value, label: value }));

const SIGNS = [
  { value: "tension", label: "Tension is +" },
  { value: "compression", label: "Compression is +" },
] as const;

/** The stress unit and the sign of stress components, for every view. */
export function UnitMenu(): JSX.Element {
  const { unit, positive } = display.value;
  return (
    <div class="menu-holder">
      <Button popovertarget="unit-menu" aria-label={`Unit and sign: ${unit}, ${positive} +`}>
        <span>
          {unit}
          <span class="wide-only">, {positive} +</span>
          {positive === "compression" && <span class="narrow-only">compr. +</span>}
        </span>
      </Button>
      <div id="unit-menu" class="card menu unit-menu" popover="auto">
        <Segmented label="Stress unit" options={UNITS} {...bound(unitSettings.unit)} />
        <Segmented
          label="Sign of stress components"
          options={SIGNS}
          {...bound(unitSettings.positive)}
        />
        <p class="hint">
          Both choices apply in every view. Pressure is always positive in compression, and strains
          in extension. Case files and .vti files stay in GPa, with tension positive.
        </p>
      </div>
    </div>
  );
}
