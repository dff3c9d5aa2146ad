import { hysteresis } from "omegalab";
import type { JSX } from "preact";
import { Plot, type Layer, type PlotSpec, type Point } from "../../../plot/index.ts";
import { draftCase, editCase, validCase } from "../../../state/index.ts";
import { variantColour, type Colour } from "../../../styles/theme.ts";
import { Button, Card, Checkbox, FieldError, Note, Sym, Table } from "../../../ui/index.ts";
import { Guarded } from "../Guarded.tsx";
import { forms, headlines, tidyTensor } from "../reports.ts";
import { TensorFields, withComponent } from "../../../ui/StressField.tsx";
import { display, scaled } from "../../../ui/units.ts";

type Report = ReturnType<typeof hysteresis>;

export function Hysteresis(): JSX.Element {
  return (
    <Guarded call={() => hysteresis(validCase.value)}>
      {(report) => (
        <div class="figure-and-notes">
          <Card title="Hysteresis loop">
            <Plot
              source={{ of: "criteria", case: validCase.value }}
              spec={loopSpec(report)}
              height={27}
              caption="Solid lines show what happens under a held stress. The dashed line is the equilibrium between α and ω. It leans backwards, so it is unstable and the crystal jumps across it."
            />
          </Card>
          <Card title="Unloading">
            <Width report={report} />
            <FourPressures />
            <Unloading report={report} />
          </Card>
        </div>
      )}
    </Guarded>
  );
}

function loopSpec({ variant, present, hydrostatic, reorientation }: Report): PlotSpec {
  const { unit, perGpa } = display.value;
  const line = (points: Point[], label: string, colour: Colour, style: object): Layer => ({
    kind: "line",
    points: scaled(points, perGpa, 1),
    label,
    colour,
    ...style,
  });
  const own = variantColour(variant);
  const unstable = { dashed: true, width: 1.25 };
  const main = { width: 2.5 };
  const jump = (branch: Point[], colour: Colour): Layer =>
    line(branch.slice(1, 3), "", colour, { ...main, arrow: true, guide: true });
  const end = ([pressure, fraction]: Point, text: string, side: "right" | "below"): Layer => ({
    kind: "marker",
    shape: "ring",
    at: [pressure * perGpa, fraction],
    colour: own,
    text,
    side,
    guide: true,
  });
  const back = reorientation?.loop ?? present;
  const backColour = variantColour(reorientation?.to ?? variant);
  return {
    title: "Hysteresis loop",
    x: { label: "Pressure p", unit },
    y: { label: "ω fraction", range: [-0.06, 1.06] },
    layers: [
      line(hydrostatic.loading, "Hydrostatic", "alpha", { width: 1.5 }),
      line([[NaN, NaN], ...hydrostatic.unloading], "Hydrostatic", "alpha", { width: 1.5 }),
      line(present.equilibrium, "Equilibrium", own, unstable),
      // Drawn the same way round, so that where the two coincide their dashes do too.
      line(back.reverse_equilibrium.toReversed(), "Equilibrium", backColour, unstable),
      reorientation &&
        line(present.unloading, `If variant ${variant} persisted`, own, { opacity: 0.35 }),
      line(back.unloading, `Unloading, variant ${reorientation?.to ?? variant}`, backColour, {
        ...main,
        legend: Boolean(reorientation),
      }),
      line(present.loading, `Variant ${variant}`, own, main),
      jump(back.unloading, backColour),
      jump(present.loading, own),
      end([present.start_pressure, 0], "start", "right"),
      end([present.finish_pressure, 1], "finish", "below"),
    ],
  };
}

const PRESSURES = [
  ["α → ω starts", "start_pressure"],
  ["α → ω finishes", "finish_pressure"],
  ["ω → α starts", "reverse_start_pressure"],
  ["ω → α finishes", "reverse_finish_pressure"],
] as const;

function FourPressures(): JSX.Element {
  const { unit, perGpa, decimals } = display.value;
  const [small, finite] = [headlines.small, headlines.finite].map(({ value }) => value.value);
  return (
    <>
      <Table
        caption={`The four pressures (${unit})`}
        columns={["Pressure", "Small strain", "Finite strain"]}
        decimals={decimals}
        rows={PRESSURES.map(([name, field]) => [
          name,
          ...[small, finite].map((report) => report && report[field] * perGpa),
        ])}
      />
      <p class="hint">
        {small &&
          small.finish_pressure < small.start_pressure &&
          "The finish is the pressure that would just drive the last α to ω. It lies below the start because ω, once present, helps more ω to form: under a held stress the transformation runs to its end. "}
        {validCase.value.reverse_stress &&
          "The ω → α pressures are for the unloading stress, and hold if the leading variant persists."}
      </p>
    </>
  );
}

function Width({ report }: { report: Report }): JSX.Element {
  const { text } = display.value;
  const { width } = report.reorientation?.loop ?? report.present;
  return (
    <p role="status">
      The loop is <b>{text(width)}</b> wide; the hydrostatic one is {text(report.hydrostatic.width)}
      .{" "}
      {width < -1e-6 &&
        "A negative width means that ω turns back as soon as the deviator changes, before any pressure is released."}
    </p>
  );
}

function Unloading({ report }: { report: Report }): JSX.Element {
  const { unit, text } = display.value;
  const { variant, reorientation, closing } = report;
  const { stress } = forms.value;
  const reverse = draftCase.value.reverse_stress;
  const setReverse = (tensor?: number[][]): void => editCase({ reverse_stress: tensor });
  // A round value just past the gain in work, so that the variant is held.
  const holding = reorientation && Math.floor(1000 * reorientation.work + 1.1) / 1000;
  return (
    <>
      {reorientation && holding && (
        <Note kind="warning">
          <div class="stack">
            <p>
              Variant {variant} would not persist: on unloading it turns into variant{" "}
              {reorientation.to}, which reverts later. To hold it, the threshold between variants{" "}
              <Sym of="variantThreshold" /> must exceed {text(reorientation.work, 4)}.
            </p>
            <Button onClick={() => editCase({ "material.variant_threshold": holding })}>
              Set the threshold to {text(holding, 3)}
            </Button>
          </div>
        </Note>
      )}
      <Checkbox
        label="Unload under a different stress"
        checked={Boolean(reverse)}
        onChange={(isOn) => setReverse(isOn ? stress : undefined)}
      />
      {reverse && (
        <>
          <TensorFields
            name="Unloading stress"
            field="reverse_stress"
            tensor={reverse}
            onChange={setReverse}
          />
          <FieldError field="reverse_stress" />
          <p class="hint">
            This stress is in {unit}. Only its non-hydrostatic part counts, as the plot varies the
            pressure.
          </p>
        </>
      )}
      <div class="row">
        <Button
          disabled={stress[0][1] === 0}
          onClick={() => setReverse(withComponent(stress, 0, 1, -stress[0][1]))}
        >
          Reverse σ₁₂
        </Button>
        {closing && (
          <Button
            onClick={() =>
              editCase({
                stress: tidyTensor(closing.stress),
                reverse_stress: tidyTensor(closing.reverse_stress),
              })
            }
          >
            Close the loop
          </Button>
        )}
      </div>
      {closing && (
        <p class="hint">
          A shear σ₁₂ of {text(Math.abs(closing.shear))} that is reversed for unloading closes the
          loop of variant {closing.variant}, if that variant persists. “Close the loop” puts it into
          your stress.
        </p>
      )}
    </>
  );
}
