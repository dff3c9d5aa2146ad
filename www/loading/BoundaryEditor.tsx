/** How the simulator holds its cube. */
import type { BoundarySpec, SimulationSpec } from "omegalab";
import type { JSX } from "preact";
import { editCase } from "../state/index.ts";
import { Checkbox } from "../ui/index.ts";
import { expansion } from "./expansion.ts";

const AXES = [1, 2, 3];

export function BoundaryEditor(): JSX.Element {
  const { free_faces = [], symmetry = false } = expansion.value.expanded.simulation?.boundary ?? {};
  const change = (part: BoundarySpec): void =>
    editCase({ "simulation.boundary": { free_faces, symmetry, ...part } });
  const setFree = (axis: number, isFree: boolean): void =>
    change({
      free_faces: AXES.filter((each) => (each === axis ? isFree : free_faces.includes(each))),
    });
  return (
    <>
      <div class="row" role="group" aria-label="Free faces">
        <span>Free faces across axis</span>
        {AXES.map((axis) => (
          <Checkbox
            label={
              <>
                <span class="visually-hidden">Free faces across axis </span>
                {axis}
              </>
            }
            checked={free_faces.includes(axis)}
            onChange={(isFree) => setFree(axis, isFree)}
          />
        ))}
      </div>
      <Checkbox
        label="Three symmetry planes"
        checked={symmetry}
        onChange={(checked) => change({ symmetry: checked })}
      />
    </>
  );
}

/** The cube of an expanded case, in a sentence. */
export function cubeText({ boundary, nucleus, grains }: SimulationSpec = {}): string {
  const free = boundary?.free_faces ?? [];
  const held = AXES.filter((axis) => !free.includes(axis));
  const list = (items: (string | number)[]): string =>
    new Intl.ListFormat("en-GB").format(items.map(String));
  const periodic = `periodic${free.length > 0 ? ` along ${list(held)}` : ""}`;
  const kind = boundary?.symmetry
    ? "an eighth of a symmetric sample"
    : held.length > 0
      ? periodic
      : "the whole sample";
  const parts = [
    grains && "grains",
    nucleus && "a nucleus",
    free.length > 0 && `free faces across ${list(free)}`,
  ].filter((part) => typeof part === "string");
  return `The cube is ${kind}${parts.length > 0 ? `, with ${list(parts)}` : ""}.`;
}
