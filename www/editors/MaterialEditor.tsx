import { materialSummary } from "omegalab";
import type { ComponentChildren, JSX } from "preact";
import { draftCase, editCase, fieldAt, validCase, type InputProblem } from "../state/index.ts";
import { Button, FieldError, fixed, Fold, NumberField, Segmented, Select } from "../ui/index.ts";
import { Notation, Sym, Term } from "../ui/Sym.tsx";
import { ENERGIES, KINETICS, LATTICE, STIFFNESSES, STRAIN_SOURCE } from "./parameters.ts";
import type { ParameterGroup } from "./parameters.ts";

type Summary = ReturnType<typeof materialSummary>;

interface Props {
  /** An error from the view's own call to the core, to show beside its field. */
  error?: InputProblem | null;
}

const PRESETS = [
  { value: "zr", label: "Zr, as in the paper's curves" },
  { value: "zr-aligned", label: "Zr, ω stiffness aligned with its lattice" },
];

const OMEGA_AXES = [
  { value: 3, label: "Along axis 3" },
  { value: 1, label: "Along axis 1" },
];

const STRAIN_FORMS = [
  { value: "transformation_strain", label: "Principal strains" },
  { value: "lattice", label: "From the lattice" },
] as const;

/** The preset and every parameter of the material. */
export function MaterialEditor({ error }: Props): JSX.Element {
  const { preset = "zr", ...edits } = draftCase.value.material ?? {};
  const isEdited = Object.keys(edits).length > 0;
  return (
    <Fold card title="Material" summary={isEdited ? `${preset}, edited` : preset}>
      <Select
        label="Preset"
        options={PRESETS}
        value={preset}
        onChange={(value) =>
          editCase({ "material.preset": value, "material.omega_axis": undefined })
        }
      />
      <Parameters error={error} />
      <Button disabled={!isEdited} onClick={() => editCase({ material: { preset } })}>
        Reset to the preset
      </Button>
    </Fold>
  );
}

function Parameters({ error }: Props): JSX.Element {
  const summary = materialSummary(validCase.value);
  const group = (parameters: ParameterGroup): JSX.Element => (
    <Group group={parameters} summary={summary} error={error} />
  );
  const form = draftCase.value.material?.lattice ? "lattice" : "transformation_strain";
  const setForm = (next: typeof form): void =>
    editCase({ [`material.${form}`]: undefined, [`material.${next}`]: summary[next] });
  return (
    <>
      {group(ENERGIES)}
      <Segmented
        label="Transformation strain"
        options={STRAIN_FORMS}
        value={form}
        onChange={setForm}
      />
      {form === "lattice" ? group(LATTICE) : <PrincipalStrains summary={summary} error={error} />}
      <p class="hint">
        {form === "lattice" && (
          <>
            <Sym of="transformationStrain" /> = (
            {summary.transformation_strain.map((strain) => fixed(strain, 5)).join(", ")}),{" "}
          </>
        )}
        <Sym of="contraction" /> = {fixed(summary.contraction, 5)}
        {summary.equilibrium_pressure !== null &&
          `; α and ω are in equilibrium at ${fixed(summary.equilibrium_pressure)} GPa.`}
      </p>
      <Fold title="Stiffness and kinetics">
        {STIFFNESSES.map(group)}
        <div class="field">
          <Segmented<number>
            label="Unique axis of the stiffness of ω, variant 1"
            options={OMEGA_AXES}
            value={summary.omega_axis}
            onChange={(axis) => editCase({ "material.omega_axis": axis })}
          />
          <p class="hint">
            Axis 3 reproduces the paper's curves; axis 1 is where the lattice puts the c axis of ω.
          </p>
        </div>
        {group(KINETICS)}
      </Fold>
    </>
  );
}

interface GroupProps extends Props {
  summary: Summary;
}

function Group({ group, summary, error }: GroupProps & { group: ParameterGroup }): JSX.Element {
  return (
    <Fieldset {...group} error={error}>
      {group.parameters.map(({ path, text, meaning, unit, step }) => {
        const own = fieldAt(draftCase.value.material, path);
        return (
          <NumberField
            key={path}
            label={
              <Term meaning={meaning} unit={unit}>
                <Notation text={text} />
              </Term>
            }
            name={meaning}
            unit={unit}
            step={step}
            value={(own ?? fieldAt(summary, path)) as number}
            field={`material.${path}`}
            error={error}
            onChange={(value) => editCase({ [`material.${path}`]: value })}
          />
        );
      })}
    </Fieldset>
  );
}

function PrincipalStrains({ summary, error }: GroupProps): JSX.Element {
  const path = "transformation_strain";
  const strains = draftCase.value.material?.[path] ?? summary[path];
  return (
    <Fieldset title="Principal strains" source={STRAIN_SOURCE} path={path} error={error}>
      {["[11-20]", "[-1100]", "[0001]"].map((direction, index) => (
        <NumberField
          label={direction}
          name={`Transformation strain along ${direction}`}
          step={0.001}
          value={strains[index]}
          field={`material.${path}[${index}]`}
          onChange={(value) => editCase({ [`material.${path}`]: strains.with(index, value) })}
        />
      ))}
    </Fieldset>
  );
}

interface FieldsetProps extends Props, Omit<ParameterGroup, "parameters"> {
  children: ComponentChildren;
}

function Fieldset({ title, source, path, error, children }: FieldsetProps): JSX.Element {
  return (
    <fieldset class="editor-group">
      <legend>{title}</legend>
      <div class={path === "transformation_strain" ? "fields" : "fields pairs"}>{children}</div>
      {path && <FieldError field={`material.${path}`} error={error} />}
      <p class="hint">Source: {source}</p>
    </fieldset>
  );
}
