import type { JSX } from "preact";
import type { Reality } from "./lesson.ts";

/** What the model says, beside what has been measured. */
export function RealityCheck({ model, real }: Reality): JSX.Element {
  return (
    <div class="reality">
      <div>
        <h2>In this model</h2>
        <p>{model}</p>
      </div>
      <div>
        <h2>In real zirconium</h2>
        <p>{real}</p>
      </div>
    </div>
  );
}
