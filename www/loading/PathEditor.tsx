import type { JSX } from "preact";
import { draftCase, editCase } from "../state/index.ts";
import { FieldError, NumberField, Segmented } from "../ui/index.ts";
import { Notation } from "../ui/Sym.tsx";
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
  return (
    <div class="path-editor">
      {COMPONENTS.map(({ name, i, j }) => {
        const control: Control = path.strain[i][j] === null ? "stress" : "strain";
        const value = path[control][i][j] ?? 0;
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
            <NumberField
              label={`Component ${name} per load`}
              hideLabel
              unit={control === "stress" ? "GPa" : undefined}
              field={`loading.${control}[${i}][${j}]`}
              step={0.1}
              value={value}
              onChange={(typed) => impose(i, j, control, typed)}
            />
          </div>
        );
      })}
      <FieldError field="loading" />
      <p class="hint">A shear strain is the tensor component: half the engineering shear.</p>
    </div>
  );
}
