import type { JSX } from "preact";
import type { Criteria } from "./reports.ts";
import { display } from "./units.ts";

/** The answer's sentence as a picture: the pressure against the two starts. */
export function PressureScale({ report }: { report: Criteria }): JSX.Element {
  const { digits } = display.value;
  const { pressure, start_pressure: start } = report;
  const hydrostatic = report.hydrostatic.start_pressure;
  const low = 1.1 * Math.min(0, pressure, start, hydrostatic);
  const high = Math.max(1.5 * Math.abs(hydrostatic), 1.1 * pressure, 1e-3);
  const at = (value: number): string => `${(100 * (value - low)) / (high - low)}%`;
  const places = { "--now": at(pressure), "--start": at(start), "--hydrostatic": at(hydrostatic) };
  return (
    <div class="pressure-scale" style={places} aria-hidden="true">
      <span class="scale-now">
        <i>p</i> = {digits(pressure)}
      </span>
      <div class="scale-bar">
        <span>α</span>
        <span>ω</span>
      </div>
      <div class="scale-labels">
        <span class="scale-start">start</span>
        <span class="scale-hydrostatic">hydrostatic</span>
      </div>
    </div>
  );
}
