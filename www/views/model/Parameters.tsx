import { curve } from "omegalab";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { significant, Sym, Table, type Cell } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { zirconium } from "./paper.ts";

const MODULI = ["c11", "c12", "c13", "c33", "c44"] as const;

function set2Finish(preset: "zr" | "zr-aligned"): number {
  const { finish } = curve({ material: { preset }, loading: { preset: "set2" } });
  return finish?.stress[0][0] ?? NaN;
}

export function Parameters(): JSX.Element {
  const zr = zirconium.value;
  const finishes = useMemo(() => [set2Finish("zr"), set2Finish("zr-aligned")], []);
  const { unit, perGpa, sign, positive, text, brief } = display.value;
  const list = (values: readonly number[]): string =>
    values.map((value) => significant(value, 5)).join(", ");
  const row = (name: string, symbol: ComponentChildren, value: string, source: string): Cell[] => [
    {
      value: name,
      shown: (
        <>
          {name} {symbol}
        </>
      ),
    },
    value,
    source,
  ];
  const { a_alpha, c_alpha, a_omega, c_omega } = zr.lattice;
  const rows = [
    row(
      "Lattice a, c of α",
      null,
      `${list([a_alpha, c_alpha])} Å`,
      "Measured; the paper's Table 1",
    ),
    row(
      "Lattice a, c of ω",
      null,
      `${list([a_omega, c_omega])} Å`,
      "Measured; the paper's Table 1",
    ),
    row(
      "Transformation strain",
      <Sym of="transformationStrain" index={1} />,
      list(zr.transformation_strain),
      "From the two lattices, rounded as in the paper",
    ),
    row(
      "Jump in free energy",
      <Sym of="thermalJump" />,
      brief(zr.thermal_jump),
      `From an equilibrium pressure of ${text(3.4, 1)}; Table 2`,
    ),
    row(
      "Interaction",
      <Sym of="interaction" />,
      brief(zr.interaction),
      "Chosen so that the transformation localises; Table 2",
    ),
    row(
      "Thresholds",
      <>
        <Sym of="threshold" />, <Sym of="variantThreshold" />
      </>,
      `${list([perGpa * zr.threshold, perGpa * zr.variant_threshold])} ${unit}`,
      "Set to zero: an onset measures only the sum A + k",
    ),
    row(
      "Mobility",
      <Sym of="mobility" />,
      `${zr.mobility} per GPa·s`,
      "Chosen to suit the loading rates; Table 2",
    ),
  ];
  return (
    <>
      <p>
        These are the values of the zirconium preset, all taken from the paper. You can change any
        of them in the calculator, or calibrate <Sym of="thermalJump" /> and{" "}
        <Sym of="interaction" /> to your own onsets.
      </p>
      <Table caption="Zirconium" columns={["Quantity", "Value", "Source"]} rows={rows} />
      <Table
        caption="Elastic constants, from the paper's Table 2 (GPa)"
        columns={["Phase", "C₁₁", "C₁₂", "C₁₃", "C₃₃", "C₄₄"]}
        rows={[
          ["α", ...MODULI.map((name) => zr.alpha[name])],
          ["ω", ...MODULI.map((name) => zr.omega[name])],
        ]}
        decimals={1}
      />
      <p>
        One choice is left open. By the crystallography, the c axis of variant 1 lies along axis 1,
        yet the paper's curves are reproduced only with the stiff axis of ω along axis 3. The
        default preset follows the curves, and the second zirconium preset follows the
        crystallography. No start depends on it, but under uniaxial strain (Set 2) the finish moves
        from <Sym of="stress" index={11} /> = {text(sign * finishes[0], 1)} to{" "}
        {text(sign * finishes[1], 1)}, with {positive} positive.
      </p>
    </>
  );
}
