import { composeStress, stressForms } from "omegalab";
import type { JSX } from "preact";
import { draftCase, editCase, filledCase } from "../state/index.ts";
import { Fold } from "../ui/index.ts";
import { Notation } from "../ui/Sym.tsx";
import { StressField } from "../ui/StressField.tsx";
import { display } from "../ui/units.ts";
import { changed, COMPONENTS, grid, type Grid } from "./components.ts";

/** The most confining pressure that can be typed, in GPa. */
const PRESSURE_LIMIT = 300;

function setPreload(preload: Grid<number>): void {
  const tidied = grid((i, j) => Number(preload[i][j].toFixed(12)) + 0);
  editCase({ "loading.preload": tidied.flat().some(Boolean) ? tidied : undefined });
}

/** The stress that is applied before the path: a confining pressure, or any tensor. */
export function PreloadEditor(): JSX.Element {
  const stress = filledCase.value.loading?.preload;
  const { pressure, von_mises } = stressForms({ stress });
  const preload: Grid<number> = draftCase.value.loading?.preload ?? grid(() => 0);
  const { unit, positive, brief } = display.value;
  const parts = [
    pressure !== 0 && `${brief(pressure)} confining`,
    von_mises > 1e-9 && "a deviator",
  ];
  return (
    <Fold title="Preload" summary={parts.filter(Boolean).join(", ") || "none"}>
      <StressField
        label="Confining pressure"

        step={0.1}
        min={-PRESSURE_LIMIT}
        max={PRESSURE_LIMIT}
        value={pressure}
        onChange={(typed) => setPreload(composeStress({ stress }, { pressure: typed }).stress)}
      />
      <div class="preload-components">
        {COMPONENTS.map(({ name, i, j }) => (
          <StressField
            label={<Notation text={`σ_${name}`} />}
            name={`Preload σ${name}`}
            unit=""
            isComponent
            field={`loading.preload[${i}][${j}]`}
            step={0.1}
            value={preload[i][j]}
            onChange={(typed) => setPreload(changed(preload, i, j, typed))}
          />
        ))}
      </div>
      <p class="hint">
        In {unit}, {positive} positive. The path adds its stresses and strains to those of this
        state.
      </p>
    </Fold>
  );
}
