import type { ComponentChildren, JSX } from "preact";

interface Props {
  /** The values at the left and right ends of the slider. The left may be the greater. */
  ends: readonly [number, number];
  /** The slider is marked where its value is larger than this, whatever the sign. */
  beyond: number;
  label: string;
  children: ComponentChildren;
}

/** Marks the part of a slider that lies beyond a limit, such as the metal's strength. */
export function Marked({ ends: [left, right], beyond, label, children }: Props): JSX.Element {
  const zones = [left, right]
    .filter((end) => Math.abs(end) > beyond)
    .map((end) => {
      const limit = (Math.sign(end) * beyond - left) / (right - left);
      return end === left ? { side: "left", width: limit } : { side: "right", width: 1 - limit };
    });
  return (
    <div class="marked">
      {children}
      <div class="marked-zones">
        {zones.map(({ side, width }) => (
          <span class={side} style={{ "--width": width }}>
            {label}
          </span>
        ))}
      </div>
    </div>
  );
}
