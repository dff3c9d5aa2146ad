import { computed } from "@preact/signals";
import { poleDensity, type PoleDensity as Report } from "omegalab";
import type { JSX } from "preact";
import { Plot, type PlotSpec, type Point } from "../../plot/index.ts";
import { validCase } from "../../state/index.ts";
import { fixed, Term } from "../../ui/index.ts";
import { texture } from "./texture.ts";

const RIM = Array.from({ length: 97 }, (_, step): Point => {
  const angle = (2 * Math.PI * step) / 96;
  return [Math.cos(angle), Math.sin(angle)];
});

const orientation = computed(() => validCase.value.orientation);

/** It depends on nothing but the grains, so a drag of the stress neither computes nor draws it. */
const figure = computed(() => {
  const grains = { sample: { texture: texture.value }, orientation: orientation.value };
  const report = poleDensity(grains, { resolution: 64 });
  return { kearns: report.kearns, spec: densitySpec(report) };
});

/** Where the sample's c axes point. */
export function PoleDensity(): JSX.Element {
  const { kearns, spec } = figure.value;
  return (
    <>
      <Plot
        spec={spec}
        height={19}
        foldsExports
        source={{ of: "texture", case: validCase.value }}
      />
      <p class="kearns">
        <Term meaning="The mean squared components of the c axes along sample axes 1, 2 and 3. A random powder has a third each.">
          Kearns factors
        </Term>{" "}
        <b>{kearns.map((factor) => fixed(factor, 3)).join(", ")}</b>
      </p>
      <p class="hint">
        This equal-area projection shows where the c axes point, in multiples of a random texture.
        Its centre is sample axis 3, along which an anvil cell presses.
      </p>
    </>
  );
}

function densitySpec({ columns, values, largest }: Report): PlotSpec {
  const axisName = (at: Point, text: string) =>
    ({ kind: "marker", shape: "none", at, text }) as const;
  return {
    title: "(0001) pole figure",
    x: { label: "Sample axis 1", range: [-1.05, 1.25] },
    y: { label: "Sample axis 2", range: [-1.05, 1.25] },
    equalAspect: true,
    hideAxes: true,
    heat: {
      label: "Density of c axes",
      x: [-1, 1],
      y: [-1, 1],
      columns,
      values,
      range: [0, Math.max(largest, 2)],
      outline: RIM,
    },
    layers: [
      { kind: "line", points: RIM, colour: "muted", width: 1, guide: true },
      axisName([1.13, 0], "1"),
      axisName([0, 1.13], "2"),
    ],
  };
}
