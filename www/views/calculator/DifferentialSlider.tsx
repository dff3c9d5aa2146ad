/** The slider of the differential stress t, which moves the answer more than any other control. */
import { signal } from "@preact/signals";
import type { CaseSpec, Components } from "omegalab";
import type { JSX } from "preact";
import { validCase } from "../../state/index.ts";
import { Sym } from "../../ui/index.ts";
import { StressSlider } from "../../ui/StressField.tsx";
import { display } from "../../ui/units.ts";
import { compose, forms, slope } from "./reports.ts";
import { settings } from "./settings.ts";

/** A hydrostatic stress has no load axis, and typing "0.4" or sliding t passes through one. */
let lastLoaded: Components | null = null;

/** While the stress is hydrostatic, the case with the stress that last had a load axis. */
export function caseWithLoadAxis(): CaseSpec | null {
  const { stress, von_mises } = forms.value;
  if (von_mises < 1e-9) return lastLoaded && { ...validCase.value, stress: lastLoaded };
  lastLoaded = stress;
  return null;
}

export function forgetLoadAxis(): void {
  lastLoaded = null;
}

export function DifferentialSlider({ name }: { name?: string }): JSX.Element {
  const { anvil, pressure } = forms.value;
  const held = caseWithLoadAxis();
  return (
    <StressSlider
      label="Differential stress"
      name={name}
      symbol={
        <Sym
          of="differential"
          index={slope.value === 0 ? undefined : 0}
          unit={display.value.unit}
        />
      }
      value={anvil.differential}
      min={-2}
      max={2}
      onChange={(differential) =>
        held ? compose({ differential, pressure }, held) : compose({ differential })
      }
    />
  );
}

/** The width below which calculator.css has one column. */
const oneColumn = matchMedia("(max-width: 54rem)");
const isOneColumn = signal(oneColumn.matches);
oneColumn.addEventListener("change", ({ matches }) => (isOneColumn.value = matches));

/** In one column the Stress card is off the first screen, so the answer has the slider too. */
export function SliderByAnswer(): JSX.Element | null {
  const isOffered = isOneColumn.value && settings.form.value === "anvil" && forms.value.anvil.exact;
  return isOffered ? <DifferentialSlider name="Differential stress, by the answer" /> : null;
}
