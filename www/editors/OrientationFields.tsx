import { orientationForms } from "omegalab";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { draftCase, editCase, validCase } from "../state/index.ts";
import { Button, directionName, FieldError, Miller, NumberField, Segmented } from "../ui/index.ts";
import { CrystalCell } from "./CrystalCell.tsx";
import { FORMS, type RotationForm } from "./rotationForms.ts";

const MEANINGS: Record<RotationForm["value"], string> = {
  bunge_deg: "Euler angles about Z, X′ and Z″.",
  rodrigues: "The axis of rotation times the tangent of half its angle.",
  quaternion: "A unit quaternion, scalar part first.",
};

const FRAMES = [
  { value: "x||a", label: "X ∥ a" },
  { value: "x||a*", label: "X ∥ a*" },
] as const;

export function OrientationFields({ initialForm }: { initialForm: RotationForm }): JSX.Element {
  const [form, setForm] = useState(initialForm);
  const draft = draftCase.value.orientation;
  const forms = orientationForms(validCase.value, {});
  const parts: readonly number[] | null = draft?.[form.value] ?? forms[form.value];
  const setPart = (index: number, value: number): void => {
    const next = form.parts.map((_, other) => (other === index ? value : (parts?.[other] ?? 0)));
    editCase({ orientation: { frame: draft?.frame, [form.value]: next } });
  };
  return (
    <>
      <CrystalCell aCase={validCase.value} />
      <Segmented
        label="Form of the rotation"
        hideLabel
        options={FORMS}
        value={form.value}
        onChange={(chosen) => setForm(FORMS.find(({ value }) => value === chosen) ?? form)}
      />
      <div class={form.parts.length === 4 ? "fields pairs" : "fields"}>
        {form.parts.map((label, index) => (
          <NumberField
            key={label}
            label={label}
            unit={form.unit}
            step={form.step}
            value={parts?.[index] ?? null}
            field={`orientation.${form.value}[${index}]`}
            onChange={(value) => setPart(index, value)}
          />
        ))}
      </div>
      <FieldError field={`orientation.${form.value}`} />
      <p class="hint">
        {parts ? MEANINGS[form.value] : "A half turn has no finite Rodrigues vector."} The rotation
        is passive: it takes sample components to crystal components. Sample axes 1, 2 and 3 lie
        along <Miller text={forms.sample_axes.map(directionName).join(", ")} /> of the crystal.
      </p>
      <div class="field">
        <Segmented
          label="Crystal frame of these numbers"
          options={FRAMES}
          value={draft?.frame ?? "x||a"}
          onChange={(frame) => editCase({ "orientation.frame": frame })}
        />
        <p class="hint">
          The paper, DAMASK and Neper put the crystal's X axis along the lattice vector a. Oxford's
          .ctf files put it along the reciprocal vector a*, 30° away.
        </p>
      </div>
      <Button disabled={!draft} onClick={() => editCase({ orientation: undefined })}>
        Reset the orientation
      </Button>
    </>
  );
}
