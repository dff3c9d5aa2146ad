import type { JSX } from "preact";
import { draftCase, editCase, fieldAt } from "../state/index.ts";
import { Button, FieldError, fixed, Fold, Miller, Note, NumberField } from "../ui/index.ts";
import { Segmented, Select } from "../ui/index.ts";
import { StressField, tidy } from "../ui/StressField.tsx";
import { Notation, Sym, Term } from "../ui/Sym.tsx";
import { display } from "../ui/units.ts";
import { Credits } from "./Credits.tsx";
import { LatticeEditor } from "./LatticeEditor.tsx";
import { choosePreset, isZirconium, material, ownOnset, preset } from "./material.ts";
import { editStrains, presetSummary, sources, summary } from "./material.ts";
import type { MaterialProps } from "./MaterialEditor.tsx";
import { ENERGIES, KINETICS, STIFFNESSES, type ParameterGroup } from "./parameters.ts";

const PRESETS = [
  { value: "zr", label: "Zirconium, as in the paper's curves" },
  { value: "zr-aligned", label: "Zirconium, with ω stiff along its c axis" },
  { value: "ti", label: "Titanium, partly assumed" },
] as const;

const OMEGA_AXES = [
  { value: 3, label: "Along axis 3" },
  { value: 1, label: "Along axis 1" },
];

const DIRECTIONS = ["[11-20]", "[-1100]", "[0001]"];

export function MaterialFields(props: MaterialProps & { isEdited: boolean }): JSX.Element {
  const { error, isEdited } = props;
  const { contraction, equilibrium_pressure, omega_axis } = summary.value;
  const edits = Object.keys(draftCase.value.material ?? {}).filter((name) => name !== "preset");
  const group = (parameters: ParameterGroup): JSX.Element => (
    <Group group={parameters} error={error} />
  );
  return (
    <>
      <Select
        label="Preset"
        options={PRESETS.map(({ value, label }) => ({
          value,
          label:
            isEdited && value === preset.value
              ? `Your own, based on ${sources.value.metal}`
              : label,
        }))}
        value={preset.value}
        onChange={choosePreset}
      />
      <LatticeEditor />
      <PrincipalStrains error={error} />
      {group(ENERGIES)}
      <p class="hint">
        The loss of volume <Sym of="contraction" /> is {fixed(contraction, 5)}.
        {equilibrium_pressure !== null &&
          ` At small strain, α and ω are in equilibrium at ${display.value.text(equilibrium_pressure)}.`}
      </p>
      <Fold title="Stiffness and kinetics">
        {STIFFNESSES.map(group)}
        <div class="field">
          <Segmented<number>
            label="Unique axis of the stiffness of ω, variant 1"
            options={OMEGA_AXES}
            value={omega_axis}
            onChange={(axis) => editCase({ "material.omega_axis": axis })}
          />
          <p class="hint">
            These are the crystal axes of α. The c axis of ω lies along axis 1.
            {isZirconium.value && " Axis 3 reproduces the paper's curves."}
          </p>
        </div>
        {group(KINETICS)}
      </Fold>
      <Button
        disabled={edits.length === 0}
        onClick={() => editCase({ material: { preset: preset.value } })}
      >
        Reset to the preset
      </Button>
    </>
  );
}

/** A typed hydrostatic onset decides these two, whatever the case says of them. */
function followsOnset(path: string): boolean {
  return ownOnset.value !== null && (path === "threshold" || path === "thermal_jump");
}

/** A value that the onset would override takes its place, and the other stays as it is shown. */
function setParameter(path: string, value: number): void {
  editCase({
    ...(followsOnset(path) && {
      "material.hydrostatic_start": undefined,
      "material.threshold": tidy(summary.value.threshold),
      "material.thermal_jump": tidy(summary.value.thermal_jump),
    }),
    [`material.${path}`]: value,
  });
}

function Group({ group, error }: MaterialProps & { group: ParameterGroup }): JSX.Element {
  const { perGpa, unit: stressUnit, text: stressText } = display.value;
  const values = group.parameters.map(({ path, text, followsUnit }) => {
    const [own, preset] = [summary, presetSummary].map(
      ({ value }) => (fieldAt(value, path) as number) * (followsUnit ? perGpa : 1),
    );
    return { name: <Notation text={text} />, path, own, preset };
  });
  return (
    <fieldset class="editor-group">
      <legend>{group.title}</legend>
      <div class="fields pairs">
        {group.parameters.map(({ path, text, meaning, step, followsUnit, ...rest }) => {
          const Field = followsUnit ? StressField : NumberField;
          const unit = followsUnit ? stressUnit : rest.unit;
          const typed = followsOnset(path) ? undefined : fieldAt(draftCase.value.material, path);
          return (
            <Field
              key={path}
              label={
                <Term meaning={meaning} unit={unit}>
                  <Notation text={text} />
                </Term>
              }
              name={meaning}
              unit={unit}
              step={step}
              value={(typed ?? fieldAt(summary.value, path)) as number}
              field={`material.${path}`}
              error={error}
              onChange={(value) => setParameter(path, value)}
            />
          );
        })}
      </div>
      {group.path && <FieldError field={`material.${group.path}`} error={error} />}
      {group === ENERGIES && ownOnset.value !== null && (
        <Note>
          Your hydrostatic onset of {stressText(ownOnset.value)} sets <i>k</i>, or lowers Δψ if{" "}
          <i>k</i> would be negative. Editing either of them replaces that onset.
        </Note>
      )}
      <p class="hint">{group.remark}</p>
      <Credits values={values} />
    </fieldset>
  );
}

function PrincipalStrains({ error }: MaterialProps): JSX.Element {
  const path = "transformation_strain";
  const { lattice, note } = summary.value;
  const isFromLattice = Boolean(material.value?.lattice);
  const strains = draftCase.value.material?.[path] ?? summary.value[path];
  const axialRatio = lattice.c_alpha / lattice.a_alpha;
  const setStrain = (index: number, value: number): void =>
    editStrains({
      [`material.${path}`]: strains.with(index, value),
      // A lattice has its own c/a, which the strains that replace it keep.
      ...(isFromLattice && { "material.lattice": undefined, "material.axial_ratio": axialRatio }),
    });
  const values = DIRECTIONS.map((direction, index) => ({
    name: <Miller text={`the strain along ${direction}`} />,
    path,
    own: summary.value[path][index],
    preset: presetSummary.value[path][index],
  }));
  return (
    <fieldset class="editor-group">
      <legend>Transformation strains of variant 1</legend>
      <div class="fields">
        {DIRECTIONS.map((direction, index) => (
          <NumberField
            label={<Miller text={direction} />}
            name={`Transformation strain along ${direction}`}
            step={0.001}
            digits={4}
            value={strains[index]}
            field={`material.${path}[${index}]`}
            onChange={(value) => setStrain(index, value)}
          />
        ))}
      </div>
      <FieldError field={`material.${path}`} error={error} />
      <FieldError field="material.lattice" error={error} />
      {isFromLattice ? (
        <p class="hint">
          These strains follow from the lattice parameters, if the atoms take Silcock's path.
          Editing a strain replaces that lattice.
        </p>
      ) : (
        <>
          <Credits values={values} />
          <NumberField
            label="Axial ratio c/a of α"
            step={0.001}
            placeholder={`${fixed(axialRatio, 4)}, ${sources.value.metal}'s`}
            value={draftCase.value.material?.axial_ratio ?? null}
            field="material.axial_ratio"
            onChange={(ratio) => editCase({ "material.axial_ratio": ratio })}
            onClear={() => editCase({ "material.axial_ratio": undefined })}
          />
        </>
      )}
      {note && <Note kind="warning">{note}</Note>}
    </fieldset>
  );
}
