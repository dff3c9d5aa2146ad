import type { JSX } from "preact";
import type { Headline } from "./reports.ts";
import { display } from "../../ui/units.ts";

/** The answer's sentence as a picture: the pressure against the two starts. */
export function PressureScale({ report }: { report: Headline }): JSX.Element {
  const { digits } = display.value;
  const { pressure, start_pressure: start } = report;
  const hydrostatic = report.hydrostatic.start_pressure;
  const ends = [0, pressure, start, hydrostatic];
  // Room beyond the outermost marks for their names.
  const room = 0.2 * Math.max(Math.max(...ends) - Math.min(...ends), 1e-3);
  const low = Math.min(0, Math.min(pressure, start, hydrostatic) - room);
  const high = Math.max(Math.max(start, hydrostatic) + 2.5 * room, pressure + room / 2);
  const at = (value: number): string => `${(100 * (value - low)) / (high - low)}%`;
  const places = { "--now": at(pressure), "--start": at(start), "--hydrostatic": at(hydrostatic) };
  const marks = [
    { name: "start", pressure: start },
    { name: "hydrostatic", pressure: hydrostatic },
  ];
  const [lower, upper] = report.shift > 1e-6 ? marks.reverse() : marks;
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
        <span class="scale-lower" style={{ "--at": at(lower.pressure) }}>
          {lower.name}
        </span>
        <span class="scale-upper" style={{ "--at": at(upper.pressure) }}>
          {upper.name}
        </span>
      </div>
    </div>
  );
}
