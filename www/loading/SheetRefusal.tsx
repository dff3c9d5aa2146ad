/** Why a sheet cannot follow the loading, with the ways out. */
import type { JSX } from "preact";
import { MESH_SIZES } from "../simulation/mesh.ts";
import { editCase } from "../state/index.ts";
import { Button, Note } from "../ui/index.ts";
import { changed, COMPONENTS, grid } from "./components.ts";
import { expansion } from "./expansion.ts";

export const AS_CUBE = {
  "simulation.shape": undefined,
  "simulation.elements": MESH_SIZES.cube.suggested,
};

export function SheetRefusal(): JSX.Element | null {
  const { refusal, expanded, case: filled } = expansion.value;
  if (refusal?.field !== "simulation.shape") return null;
  const [strain, stress] = (["strain", "stress"] as const).map((control) =>
    grid((i, j) => expanded.loading?.[control]?.[i][j] ?? null),
  );
  const imposed = COMPONENTS.filter(({ i, j }) => j === 2 && strain[i][j] !== null);
  const freed = (tensor: typeof strain, value: number | null): typeof strain =>
    imposed.reduce((rows, { i, j }) => changed(rows, i, j, value), tensor);
  const path = { "loading.strain": freed(strain, null), "loading.stress": freed(stress, 0) };
  const isStillDriven = Object.values(path).flat(2).some(Boolean);
  const names = new Intl.ListFormat("en-GB").format(imposed.map(({ name }) => name));
  const [strains, them] = imposed.length > 1 ? ["strains", "them"] : ["strain", "it"];
  const isSet = Boolean(filled.loading?.preset);
  return (
    <Note kind="error">
      <p>
        A sheet is free to change its thickness, so it cannot be{" "}
        {isSet ? "compressed across it, as in Set 4." : `given the ${strains} ${names}.`}
      </p>
      <div class="row">
        <Button onClick={() => editCase(AS_CUBE)}>Use the cube</Button>
        {isSet && (
          <Button
            onClick={() => editCase({ "loading.preset": "set1", "simulation.boundary": undefined })}
          >
            Compress along the sheet
          </Button>
        )}
        {!isSet && isStillDriven && (
          <Button onClick={() => editCase(path)}>Leave {them} free</Button>
        )}
      </div>
    </Note>
  );
}
