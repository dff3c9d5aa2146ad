import { crystalCell, type CaseSpec } from "omegalab";
import type { JSX } from "preact";
import { overbars } from "../ui/overbars.ts";
import { Camera, type Vector } from "../plot/camera.ts";
import { signedArea } from "../plot/polygon.ts";
import type { Point } from "../plot/spec.ts";
import { attempt } from "../state/index.ts";

const CAMERA = new Camera(24, 18);
const SCALE = 48;
const SAMPLE_AXES = [
  { label: "1", vector: [1, 0, 0] },
  { label: "2", vector: [0, 1, 0] },
  { label: "3", vector: [0, 0, 1] },
];

/** The hexagonal cell as it lies in the sample, with its own axes and the sample's. */
export function CrystalCell({ aCase }: { aCase: CaseSpec }): JSX.Element | null {
  const { value: cell } = attempt(() => crystalCell(aCase, {}));
  if (!cell) return null;
  const outline = (face: number[]): string =>
    face.map((index) => onPage(cell.vertices[index])).join(" ");
  const isInFront = (face: number[]): boolean => {
    const [a, b, c] = face.map((index) => CAMERA.flatten(cell.vertices[index]));
    return signedArea(a, b, c) > 0;
  };
  const directions = cell.axes.map(
    ({ label, vector }) => `${label} along (${vector.map((part) => part.toFixed(2)).join(", ")})`,
  );
  return (
    <svg
      class="crystal-cell"
      viewBox="-152 -94 284 188"
      role="img"
      aria-label={`The hexagonal cell in sample axes: ${directions.join("; ")}`}
    >
      {cell.faces.map((face) => (
        <polygon
          class={isInFront(face) ? `front ${face.length === 6 ? "basal" : ""}` : "back"}
          points={outline(face)}
        />
      ))}
      <Axes axes={cell.axes} />
    </svg>
  );
}

interface Axis {
  label: string;
  vector: Vector;
}

function Axes({ axes }: { axes: readonly Axis[] }): JSX.Element {
  return (
    <>
      {axes.map((axis) => (
        <Arrow {...axis} length={1.55} />
      ))}
      <g class="sample" transform="translate(-122 -58)">
        {SAMPLE_AXES.map((axis) => (
          <Arrow {...axis} length={0.38} />
        ))}
        <text y="28" x="4">
          sample
        </text>
      </g>
    </>
  );
}

function Arrow(props: Axis & { length: number }): JSX.Element {
  const size = Math.hypot(...props.vector);
  const seen = Math.hypot(...CAMERA.flatten(props.vector));
  // An axis that points at the eye is drawn longer, to bring its label clear of the cell.
  const scale = props.length / Math.max(seen, 0.55 * size);
  const [x, y] = onPage(props.vector.map((part) => part * scale));
  const away = 1 / (Math.hypot(x, y) || 1);
  const halfWidth = 4 + 2.8 * props.label.length;
  return (
    <>
      <line x2={x} y2={y} />
      <circle cx={x} cy={y} r="1.8" />
      <text x={x + x * away * halfWidth} y={y + y * away * 9}>
        {overbars(props.label)}
      </text>
    </>
  );
}

function onPage(vector: Vector): Point {
  const [right, up] = CAMERA.flatten(vector);
  return [SCALE * right, -SCALE * up];
}
