/** How the simulator holds its cube or sheet. */
import type { BoundarySpec, SimulationSpec } from "omegalab";
import type { JSX } from "preact";
import { editCase } from "../state/index.ts";
import { Checkbox } from "../ui/index.ts";
import { expansion } from "./expansion.ts";

/** The axes whose faces can be held. A sheet is always free across its thickness. */
function axesOf({ shape }: SimulationSpec): number[] {
  return shape === "sheet" ? [1, 2] : [1, 2, 3];
}

export function BoundaryEditor(): JSX.Element {
  const simulation = expansion.value.expanded.simulation ?? {};
  const { free_faces = [], symmetry = false } = simulation.boundary ?? {};
  const isSheet = simulation.shape === "sheet";
  const sides = isSheet ? "edges" : "faces";
  const change = (part: BoundarySpec): void =>
    editCase({ "simulation.boundary": { free_faces, symmetry, ...part } });
  const setFree = (axis: number, isFree: boolean): void =>
    change({
      free_faces: [1, 2, 3].filter((each) => (each === axis ? isFree : free_faces.includes(each))),
    });
  return (
    <>
      <div class="row" role="group" aria-label={`Free ${sides}`}>
        <span>Free {sides} across axis</span>
        {axesOf(simulation).map((axis) => (
          <Checkbox
            label={
              <>
                <span class="visually-hidden">Free {sides} across axis </span>
                {axis}
              </>
            }
            checked={free_faces.includes(axis)}
            onChange={(isFree) => setFree(axis, isFree)}
          />
        ))}
      </div>
      <Checkbox
        label={isSheet ? "Two lines of symmetry" : "Three symmetry planes"}
        checked={symmetry}
        onChange={(checked) => change({ symmetry: checked })}
      />
    </>
  );
}

/** The cube or sheet of an expanded case, in a sentence. */
export function bodyText(simulation: SimulationSpec = {}): string {
  const { shape, boundary, nucleus, grains } = simulation;
  const [body, sides, part] =
    shape === "sheet" ? ["sheet", "edges", "a quarter"] : ["cube", "faces", "an eighth"];
  const isFree = (axis: number): boolean => boundary?.free_faces?.includes(axis) ?? false;
  const free = axesOf(simulation).filter(isFree);
  const held = axesOf(simulation).filter((axis) => !isFree(axis));
  const list = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);
  const named = (axes: number[]): string =>
    `${axes.length > 1 ? "axes" : "axis"} ${list(axes.map(String))}`;
  const periodic = `periodic${free.length > 0 ? ` along ${named(held)}` : ""}`;
  const kind = boundary?.symmetry
    ? `${part} of a symmetric sample`
    : held.length > 0
      ? periodic
      : "the whole sample";
  const parts = [
    grains && "grains",
    nucleus && "a nucleus",
    free.length > 0 && `free ${sides} across ${named(free)}`,
  ].filter((each) => typeof each === "string");
  return `The ${body} is ${kind}${parts.length > 0 ? `, with ${list(parts)}` : ""}.`;
}
