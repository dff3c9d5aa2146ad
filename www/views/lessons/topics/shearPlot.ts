import { stressMap } from "omegalab";
import type { Layer, PlotSpec } from "../../../plot/index.ts";
import { variantColour } from "../../../styles/theme.ts";
import { display } from "../../../ui/units.ts";
import { MOST_SHEAR } from "../settings.ts";
import { SHEAR_NAMES, type ShearComponent } from "./shearStress.ts";

const PRESSURES: [number, number] = [2, 8];

/** Shears below `least` are left blank, as the question is about them. */
export function startSpec(
  component: ShearComponent,
  least: number,
  at: [number, number],
): PlotSpec {
  const map = stressMap(
    {},
    { x: component, y: "pressure", x_range: [least, MOST_SHEAR], y_range: PRESSURES },
  );
  const isWhole = least < 0;
  const regions = map.regions.map(({ variants, transformed }): Layer => ({
    kind: "area",
    points: transformed,
    colour: variants.length > 1 ? "omega" : variantColour(variants[0]),
    guide: true,
  }));
  const lines = map.start_lines
    .filter(({ variant }) => isWhole || variant === 2)
    .flatMap(({ variant, line, leading }): Layer[] => {
      const colour = variantColour(variant);

      return [
        { kind: "line", points: line, colour, width: 1.5, label: `Variant ${variant}` },
        { kind: "line", points: leading, colour, width: 4, guide: true },
      ];
    });
  const isTied = map.regions.every(({ variants }) => variants.length > 1);
  const tied: Layer = {
    kind: "line",
    points: map.start_lines[0].line,
    colour: "omega",
    width: 4,
    label: "All three variants",
  };
  const word = (text: string, x: number, y: number): Layer => ({
    kind: "marker",
    shape: "none",
    side: "centre",
    at: [x, y],
    text,
  });
  const middle = isWhole ? 0 : MOST_SHEAR / 3;
  return {
    title: "Start pressure against shear",
    x: {
      label: `Shear stress ${SHEAR_NAMES[component]}${display.value.sign < 0 ? ", compression +" : ""}`,
      unit: "GPa",
      range: [-MOST_SHEAR, MOST_SHEAR],
    },
    y: { label: "Pressure p", unit: "GPa", range: PRESSURES },
    layers: [
      ...regions,
      ...(isTied ? [tied] : lines),
      word("α stays", middle, 2.7),
      word("ω forms", middle, 7.3),
      !isWhole && word("?", -MOST_SHEAR / 2, 5),
      { kind: "marker", shape: "handle", at, colour: "ink", label: "Start", legend: false },
    ],
  };
}
