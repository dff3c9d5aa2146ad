import { computed } from "@preact/signals";
import { materialSummary } from "omegalab";
import type { ComponentChildren, JSX } from "preact";
import { draftCase, editCase, fieldAt, validCase, type InputProblem } from "../state/index.ts";
import { Button, FieldError, fixed, Fold, Note, NumberField } from "../ui/index.ts";
import { Segmented, Select, significant } from "../ui/index.ts";
import { Notation, Sym, Term } from "../ui/Sym.tsx";
import { ENERGIES, KINETICS, LATTICE, PAPER, STIFFNESSES, STRAIN_SOURCE } from "./parameters.ts";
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

const EDITED_PRESETS = PRESETS.map(({ value }) => ({
  value,
  label: `Your own, based on ${value}`,
}));

const OMEGA_AXES = [
  { value: 3, label: "Along axis 3" },
  { value: 1, label: "Along axis 1" },
];

const STRAIN_FORMS = [
  { value: "transformation_strain", label: "Principal strains" },
  { value: "lattice", label: "From the lattice" },
] as const;

/** The values that the sources speak of. */
const presetSummary = computed(() =>
  materialSummary({ material: { preset: validCase.value.material?.preset } }),
);

/** The preset and every parameter of the material. */
export function MaterialEditor({ error }: Props): JSX.Element {
  const { preset = "zr", ...edits } = draftCase.value.material ?? {};
  // A saved result lists every parameter, so only the values tell whether any is the user's.
  const [own, original] = [materialSummary(validCase.value), presetSummary.value].map((summary) =>
    JSON.stringify({ ...summary, case: null }),
  );
  const isEdited = own !== original || edits.axial_ratio !== undefined;
  return (
    <Fold card title="Material" summary={isEdited ? `${preset}, edited` : preset}>
      <Select
        label="Preset"
        options={isEdited ? EDITED_PRESETS : PRESETS}
        value={preset}
        onChange={(value) =>
          editCase({ "material.preset": value, "material.omega_axis": undefined })
        }
      />
      <Parameters error={error} />
      <Button
        disabled={Object.keys(edits).length === 0}
        onClick={() => editCase({ material: { preset } })}
      >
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
    editCase({
      [`material.${form}`]: undefined,
      [`material.${next}`]: summary[next],
      // A lattice has its own c/a, which the strains that follow from it keep.
      "material.axial_ratio": next === "lattice" ? undefined : axialRatio(summary),
    });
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
          `; α and ω are in equilibrium at ${fixed(summary.equilibrium_pressure)} GPa at small strain.`}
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
  const values = group.parameters.map(({ path, text }) => ({
    name: <Notation text={text} />,
    own: fieldAt(summary, path) as number,
    preset: fieldAt(presetSummary.value, path) as number,
  }));
  return (
    <Fieldset {...group} values={values} error={error}>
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

const DIRECTIONS = ["[11-20]", "[-1100]", "[0001]"];

function axialRatio({ lattice }: Summary): number {
  return lattice.c_alpha / lattice.a_alpha;
}

function PrincipalStrains({ summary, error }: GroupProps): JSX.Element {
  const path = "transformation_strain";
  const strains = draftCase.value.material?.[path] ?? summary[path];
  const values = DIRECTIONS.map((direction, index) => ({
    name: `the strain along ${direction}`,
    own: summary[path][index],
    preset: presetSummary.value[path][index],
  }));
  return (
    <>
      <Fieldset
        title="Principal strains"
        source={STRAIN_SOURCE}
        path={path}
        values={values}
        error={error}
      >
        {DIRECTIONS.map((direction, index) => (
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
      <NumberField
        label="Axial ratio c/a of α"
        step={0.001}
        placeholder={`${fixed(axialRatio(summary), 4)}, zirconium's`}
        value={draftCase.value.material?.axial_ratio ?? null}
        field="material.axial_ratio"
        onChange={(ratio) => editCase({ "material.axial_ratio": ratio })}
        onClear={() => editCase({ "material.axial_ratio": undefined })}
      />
      {summary.note && <Note kind="warning">{summary.note}</Note>}
    </>
  );
}

interface FieldsetProps extends Props, Omit<ParameterGroup, "parameters"> {
  values: { name: ComponentChildren; own: number; preset: number }[];
  children: ComponentChildren;
}

/** Credits the source only with the values that are still its own. */
function Fieldset(props: FieldsetProps): JSX.Element {
  const { title, source, remark, path, values, error, children } = props;
  const changed = values.filter(({ own, preset }) => own !== preset);
  return (
    <fieldset class="editor-group">
      <legend>{title}</legend>
      <div class={path === "transformation_strain" ? "fields" : "fields pairs"}>{children}</div>
      {path && <FieldError field={`material.${path}`} error={error} />}
      <p class="hint">
        {changed.length > 0 && <b>Your own values: </b>}
        {changed.map(({ name, preset }, index) => (
          <>
            {name} (the preset has {significant(preset, 6)})
            {index + 1 < changed.length ? ", " : ". "}
          </>
        ))}
        {changed.length === 0 && `Source: ${source} `}
        {changed.length > 0 && changed.length < values.length && `The others: ${PAPER}. `}
        {remark}
      </p>
    </fieldset>
  );
}
