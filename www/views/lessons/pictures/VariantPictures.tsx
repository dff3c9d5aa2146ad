/** One variant of ω: its cell beside that of α, and its change of shape under a load. */
import { atoms, type Components } from "omegalab";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Camera, type Vector } from "../../../plot/camera.ts";
import { signedArea } from "../../../plot/polygon.ts";
import { AxisMarks } from "./AxisMarks.tsx";
import { dragging } from "./dragging.ts";
import { strained } from "./strained.ts";

/** Axis 1 points nearly right, as in the view from above, and no cell is seen edge on. */
const CAMERA = new Camera(-72, 24);
const SCALE = 9.5;

/** The upright prism of α fades into that of ω, which lies on its side. */
export function VariantCell({ variant, share }: { variant: number; share: number }): JSX.Element {
  const [alpha, omega] = useMemo(() => {
    const { alpha_cell: upright, cell_faces: faces } = atoms({}, { strain: 0 });
    return [upright, atoms({}, { variant }).omega_cell].map((corners) => prism(corners, faces));
  }, [variant]);
  return (
    <svg
      class="picture variant-cell"
      viewBox="-68 -56 136 112"
      role="img"
      aria-label={`The hexagonal cell of variant ${variant} lies on its side, and that of α stands upright`}
    >
      <g class="α" opacity={1 - 0.7 * share}>
        {alpha}
      </g>
      <g opacity={share}>{omega}</g>
    </svg>
  );
}

function prism(corners: Vector[], faces: number[][]): JSX.Element[] {
  const flat = corners.map((corner) => CAMERA.flatten(corner));
  const [x, y] = [0, 1].map((i) => flat.reduce((sum, point) => sum + point[i], 0) / flat.length);
  return faces.map((face) => {
    const [a, b, c] = face.map((index) => flat[index]);
    const kind = signedArea(a, b, c) < 0 ? "back" : face.length === 6 ? "end" : "side";
    const points = face.map((i) => `${SCALE * (flat[i][0] - x)},${SCALE * (y - flat[i][1])}`);
    return <polygon class={kind} points={points.join(" ")} />;
  });
}

interface PatchProps {
  variant: number;
  strain: Components;
  share: number;
  /** The load's direction in degrees from axis 1, or null along c. */
  angle: number | null;
  onTurn?: (angle: number) => void;
}

/** A round patch of α, seen down its c axis, as the variant strains it. */
export function VariantPatch({ variant, strain, share, angle, onTurn }: PatchProps): JSX.Element {
  const [x, y] = useMemo(() => atoms({}, { variant }).omega_axis, [variant]);
  const turn = ([right, up]: readonly number[]): void =>
    onTurn?.(Math.round((Math.atan2(up, right) * 180) / Math.PI + 180) % 180);
  return (
    <svg
      class={onTurn ? "picture variant-patch draggable" : "picture variant-patch"}
      viewBox="-68 -62 136 124"
      role="img"
      aria-label={`A round patch of α becomes an oval of variant ${variant}`}
      {...dragging(turn)}
    >
      {variant === 1 && <AxisMarks at={[-62, 55]} right="1" up="2" />}
      <circle class="ghost" r="34" />
      <g transform={strained(strain, [0, 1], share)}>
        <circle class="patch" r="34" />
        <path class="own-axis" opacity={share} d={`M${-34 * x},${34 * y}L${34 * x},${-34 * y}`} />
      </g>
      {angle === null ? (
        <path class="load" d="M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0M-5-5 5 5M-5 5 5-5" />
      ) : (
        <path
          class="load"
          d="M-60 0h16l-6-5m6 5-6 5M60 0h-16l6-5m-6 5 6 5"
          transform={`rotate(${-angle})`}
        />
      )}
    </svg>
  );
}
