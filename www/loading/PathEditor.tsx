import type { JSX } from "preact";
import { draftCase, editCase } from "../state/index.ts";
import { FieldError, NumberField, Segmented } from "../ui/index.ts";
import { Notation } from "../ui/Sym.tsx";
import { StressField } from "../ui/StressField.tsx";
import { display } from "../ui/units.ts";
import { changed, COMPONENTS, grid, type Grid } from "./components.ts";

type Control = "strain" | "stress";
type Path = Record<Control, Grid<number | null>>;

const CONTROLS = [
  { value: "strain", label: "Strain" },
  { value: "stress", label: "Stress" },
] as const;

/** For each component, whether its stress or its strain is imposed, and how much per load. */
export function PathEditor(): JSX.Element {
  const { loading } = draftCase.value;
  const written = (control: Control): Path[Control] =>
    grid((i, j) => loading?.[control]?.[i][j] ?? null);
  const path: Path = { strain: written("strain"), stress: written("stress") };
  const impose = (i: number, j: number, control: Control, value: number): void =>
    editCase({
      "loading.strain": changed(path.strain, i, j, control === "strain" ? value : null),
      "loading.stress": changed(path.stress, i, j, control === "stress" ? value : null),
    });
  const { sign, positive } = display.value;
  // With no strain imposed the load itself is a stress, and carries the unit. This asks the draft,
  // so that a field keeps its scale while the path is refused.
  const isStrainLoad = path.strain.flat().some(Boolean);
  return (
    <div class="path-editor">
      {COMPONENTS.map(({ name, i, j }) => {
        const control: Control = path.strain[i][j] === null ? "stress" : "strain";
        const value = path[control][i][j] ?? 0;
        const field = {
          label: `Component ${name} per load`,
          hideLabel: true,
          field: `loading.${control}[${i}][${j}]`,
          step: 0.1,
          value,
          onChange: (typed: number) => impose(i, j, control, typed),
        };
        return (
          <div class="path-component">
            <span class="path-symbol">
              <Notation text={`${control === "strain" ? "ε" : "σ"}_${name}`} />
            </span>
            <Segmented<Control>
              label={`Control of component ${name}`}
              hideLabel
              options={CONTROLS}
              value={control}
              onChange={(next) => impose(i, j, next, value)}
            />
            {control === "strain" ? (
              <NumberField {...field} />
            ) : isStrainLoad ? (
              <StressField {...field} isComponent />
            ) : (
              <NumberField
                {...field}
                unit="× load"
                value={sign * value + 0}
                onChange={(typed) => field.onChange(sign * typed + 0)}
              />
            )}
          </div>
        );
      })}
      <FieldError field="loading" />
      <p class="hint">
        Stresses are positive in {positive}, and strains in extension. A shear strain is the tensor
        component: half the engineering shear.
      </p>
    </div>
  );
}
