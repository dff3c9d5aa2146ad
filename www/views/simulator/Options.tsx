/** The folded settings of a simulation. */
import type { JSX } from "preact";
import { draftCase, editCase, filledCase } from "../../state/index.ts";
import { Button, Checkbox, FieldError, Fold, Select, significant } from "../../ui/index.ts";
import { isStressLoad } from "../../loading/quantities.ts";
import { display } from "../../ui/units.ts";
import { CaseNumber } from "./CaseNumber.tsx";

const NUCLEI = [
  { value: 0, label: "None" },
  ...[1, 2, 3].map((value) => ({ value, label: `Variant ${value}` })),
];

export function PaceOptions(): JSX.Element {
  const { simulation, loading } = filledCase.value;
  const isStress = isStressLoad(filledCase.value);
  const rate = simulation?.rate ?? 0;
  const summary = [
    isStress ? `${display.value.brief(rate)}/s` : `${significant(rate)} /s`,
    loading?.unload && "unloads",
  ];
  const isRecorded = Boolean(simulation?.protocol);
  return (
    <Fold card title="Loading rate and range" summary={summary.filter(Boolean).join(", ")}>
      <CaseNumber
        field="simulation.rate"
        label="Rate"
        unit={isStress ? undefined : "/s"}
        isStress={isStress}
        isRate
        meaning="Load per second. A slower run stays nearer equilibrium"
      />
      <div class="simulator-pairs">
        <CaseNumber
          field="simulation.from_load"
          label="First load"
          isStress={isStress}
          placeholder="automatic"
          meaning="Where the run begins; by default just below the load at which ω starts"
        />
        {!isRecorded && (
          <CaseNumber
            field="loading.until"
            label="Last load"
            isStress={isStress}
            placeholder="all ω"
            meaning="Where loading stops; by default when the transformation is complete"
          />
        )}
      </div>
      {!isStress && <p class="hint">The load is a strain: 0.03 means 3%.</p>}
      {!isRecorded && (
        <Checkbox
          label="Then unload, to show the hysteresis"
          checked={loading?.unload ?? false}
          onChange={(unload) => editCase({ "loading.unload": unload || undefined })}
        />
      )}
      <Fold title="Accuracy">
        <div class="simulator-pairs">
          <CaseNumber
            field="simulation.step_tolerance"
            label="Error in a step"
            meaning="The error allowed in the fractions in one time step"
          />
          <CaseNumber
            field="simulation.residual_tolerance"
            label="Error in the stress"
            isStress
            meaning="The residual stress at which equilibrium counts as found"
          />
        </div>
      </Fold>
    </Fold>
  );
}

export function MicrostructureOptions(): JSX.Element {
  const { nucleus, grains } = filledCase.value.simulation ?? {};
  const count = Array.isArray(grains) ? grains.length : grains;
  const summary = `${count ? `${count} grains` : "one crystal"}${nucleus ? ", nucleus" : ""}`;
  const setNucleus = (variant: number): void =>
    editCase(variant ? { "simulation.nucleus.variant": variant } : { "simulation.nucleus": null });
  return (
    <Fold card title="Grains and nucleus" summary={summary}>
      <div class="simulator-pairs">
        {Array.isArray(grains) ? (
          <Button onClick={() => editCase({ "simulation.grains": undefined })}>
            Drop the {count} listed grains
          </Button>
        ) : (
          <CaseNumber
            field="simulation.grains"
            label="Grains"
            integer
            placeholder="one crystal"
            meaning="The number of grains, with random centres and orientations"
          />
        )}
        <CaseNumber
          field="simulation.seed"
          label="Seed"
          integer
          meaning="Seeds the noise and the grains. The same seed gives the same run"
        />
        <Select
          label="Nucleus"
          options={NUCLEI}
          value={nucleus?.variant ?? 0}
          onChange={setNucleus}
        />
        {nucleus && (
          <CaseNumber
            field="simulation.nucleus.radius"
            label="Nucleus radius"
            meaning="As a share of the cube's edge. The nucleus is pure ω out to half of it"
          />
        )}
        <CaseNumber
          field="simulation.noise"
          label="Noise"
          unit="× A"
          meaning="A fixed random term in the driving forces, which breaks the symmetry"
        />
      </div>
      <FieldError field="simulation.grain_orientations" />
      {draftCase.value.simulation?.grain_orientations && (
        <Button onClick={() => editCase({ "simulation.grain_orientations": undefined })}>
          Drop the listed orientations
        </Button>
      )}
      <FieldError field="simulation" />
    </Fold>
  );
}
