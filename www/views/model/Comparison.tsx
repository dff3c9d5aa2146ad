import { computed } from "@preact/signals";
import { paperComparison, type LoadingSet, type PaperResult } from "omegalab";
import type { JSX } from "preact";
import { bound, linkTo } from "../../state/index.ts";
import { fixed, Segmented, signed, significant, Sym, Table, type Cell } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";
import { tidy } from "../../ui/StressField.tsx";
import { comparison, settings, zirconium } from "./paper.ts";
import { Subscripted } from "./Subscripted.tsx";

const PARAMETERS = [
  { value: "table", label: "Its table" },
  { value: "figures", label: "Fitted to its figures" },
] as const;

/** Each loading, and why its numbers differ under the table's parameters. */
const SETS = [
  {
    set: 1,
    name: "Sets 1 and 3: uniaxial stress along axis 1",
    reason:
      "Here the stresses depend on no elastic constant: they are Δψ ± A over one transformation strain. The printed pair thus implies a larger Δψ, and a slightly larger A, than the table's.",
  },
  {
    set: 2,
    name: "Set 2: uniaxial strain along axis 1",
    reason:
      "The start is proportional to Δψ + A, so it differs for the same reason. At the finish most of the stress comes from holding the sides, which Δψ does not affect, so σ11 and σ22 agree better.",
  },
  {
    set: 4,
    name: "Set 4: uniaxial strain along axis 3",
    reason: "The start follows Δψ + A, and the finish mostly Δψ − A, as in Set 1.",
  },
  {
    set: 5,
    name: "Set 5: hydrostatic pressure",
    reason:
      "The start is (Δψ + A)/v, so the same cause holds. The paper prints this pressure with the sign of a stress.",
  },
];

const fitted = computed(() => paperComparison({ material: comparison.value.fitted_material }));

export function Comparison(): JSX.Element {
  const isFitted = settings.parameters.value === "figures";
  const { results } = (isFitted ? fitted : comparison).value;
  const { thermal_jump, interaction } = comparison.value.fitted_material;
  const material = isFitted ? { thermal_jump, interaction } : undefined;
  const inUse = material ?? zirconium.value;
  const { unit, perGpa, sign, positive, text, brief } = display.value;
  const [first] = comparison.value.results;
  const gaps = results
    .filter((result) => result.unit)
    .map(({ ours, printed }) => gap(ours, printed));
  return (
    <>
      <p>
        The paper solves five loadings of a uniform crystal at small strain, and calls them Sets 1
        to 5. We solve the same equations as you read this, and do not get quite the same numbers:
        Set 1 starts at <Sym of="stress" index={11} /> = {text(sign * (first.ours ?? NaN), 3)} here
        and at {text(sign * first.printed, 3)} there. One cause accounts for nearly all of it. The
        printed results follow from <Sym of="thermalJump" /> ≈ {brief(thermal_jump)} and{" "}
        <Sym of="interaction" /> ≈ {brief(interaction)} rather than from the values in the paper's
        table. We keep the table's as our default.
      </p>
      <div class="stack">
        <div class="parameter-switch">
          <Segmented
            label="The paper's parameters"
            options={PARAMETERS}
            {...bound(settings.parameters)}
          />
          <p role="status">
            With Δψ = {significant(perGpa * inUse.thermal_jump)} and A ={" "}
            {significant(perGpa * inUse.interaction)} {unit}, the stresses differ by up to{" "}
            <strong>{fixed(Math.max(...gaps.map(Math.abs)), 1)}%</strong>.
          </p>
        </div>
        {SETS.map(({ set, name, reason }) => (
          <>
            <Table
              caption={set === 5 ? name : `${name}, stress positive in ${positive}`}
              columns={["Quantity", "Paper", "Ours", "Difference (%)"]}
              rows={results
                .filter((result) => result.set === set)
                .map((result) => [quantity(result), ...pair(result, result.printed, result.ours)])}
            />
            <p class="hint">
              {!isFitted && <Subscripted text={`${reason} `} />}
              <a href={curveLink(set, material)}>See the curve of Set {set}</a>.
            </p>
          </>
        ))}
      </div>
      <p>
        {sign < 0 && "Strains are positive in extension, whatever the sign of stress. "}“α moduli”
        is the paper's linear model. The paper prints strains to two digits, so a difference of 2%
        in a strain can be rounding alone.
      </p>
      <Simulations />
    </>
  );
}

function Simulations(): JSX.Element {
  const rows = comparison.value.results.flatMap((result) =>
    result.printed_fem === null || !result.unit
      ? []
      : [
          [
            quantity(result, `Set ${result.set} `),
            ...pair(result, result.printed_fem, result.ours_finite),
          ],
        ],
  );
  return (
    <>
      <h3>Its simulations</h3>
      <p>
        The paper's finite element runs are at finite strain. Here they stand beside our uniform
        crystal at finite strain, always with the table's parameters.
      </p>
      <Table
        caption={`Finite strain, stress positive in ${display.value.positive}`}
        columns={["Quantity", "Paper's simulation", "Ours", "Difference (%)"]}
        rows={rows}
      />
      <p>
        Set 1 now agrees at the start, which suggests that the simulations did use the table. For
        the rest, a uniform crystal in equilibrium is not quite what was simulated. A run loaded at
        a finite rate overshoots the start, which is the likely reason in Sets 4 and 5, and it may
        form bands. Its Set 2 ends at a larger strain than ours, and ω is stiff, which accounts for
        much of that difference. We have not traced the rest.
      </p>
    </>
  );
}

/** In per cent of the printed value. */
function gap(ours: number | null, printed: number): number {
  return ((ours ?? NaN) / printed - 1) * 100;
}

function quantity(result: PaperResult, prefix = ""): Cell {
  const event = prefix
    ? result.event
    : result.event.replace(/^./, (letter) => letter.toUpperCase());
  const unit = result.unit && ` (${display.value.unit})`;
  const text = `${prefix}${event} ${result.quantity}${unit}${result.moduli === "alpha" ? ", α moduli" : ""}`;
  return { value: text, shown: <Subscripted text={text} /> };
}

function pair({ unit, quantity }: PaperResult, printed: number, ours: number | null): Cell[] {
  const percent = gap(ours, printed);
  const { perGpa, sign, places } = display.value;
  const factor = !unit ? 1 : quantity === "p" ? perGpa : sign * perGpa;
  const [printedDecimals, ourDecimals] = unit
    ? [places(quantity === "p" ? 2 : 3), places(3)]
    : [3, 4];
  return [
    { value: tidy(factor * printed), shown: fixed(factor * printed, printedDecimals) },
    { value: ours && factor * ours, shown: fixed(factor * (ours ?? NaN), ourDecimals) },
    { value: percent, shown: signed(percent, 1) },
  ];
}

function curveLink(set: number, material?: { thermal_jump: number; interaction: number }): string {
  const loading = { preset: `set${set}` as LoadingSet };
  return linkTo({ path: "curves", case: { material, loading, model: { strain: "small" } } });
}
