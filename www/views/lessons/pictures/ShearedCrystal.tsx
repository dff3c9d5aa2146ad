import { atoms, type Components } from "omegalab";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { AxisMarks } from "./AxisMarks.tsx";
import { dragging } from "./dragging.ts";
import { EXAGGERATION, strained } from "./strained.ts";

const HALF = 40;
const SCALE = 4.4;
const SQUARE = { x: -HALF, y: -HALF, width: 2 * HALF, height: 2 * HALF };

interface Props {
  /** The crystal axis that points up, from 0. Axis 1 points right. */
  up: number;
  /** The shear stress, from −1 to 1 of its greatest. */
  share: number;
  elastic: Components;
  /** The variant that the shear helps most, if it helps any. */
  variant?: number;
  /** Its transformation strain. Where the variants tie, that of any one. */
  transformed: Components;
  onDrag: (share: number) => void;
}

/** A block of α under a shear stress, over the shape that it would take as ω. */
export function ShearedCrystal(props: Props): JSX.Element {
  const { up, share, elastic, variant, transformed, onDrag } = props;
  const dots = useMemo(() => {
    const sites = atoms({}, { strain: 0, shuffle: 0 })
      .atoms.filter(({ layer }) => up === 2 || layer === 0)
      .map(({ position }) => `M${SCALE * position[0]},${-SCALE * position[up]}h0`);
    return [...new Set(sites)].join("");
  }, [up]);
  const [tip, barb] = [34 * share, -5 * Math.sign(share)];
  const arrow = `M${-tip},-62H${tip}l${barb},-4m${-barb},4l${barb},4`;
  return (
    <figure>
      <svg
        class="picture sheared draggable"
        viewBox="-76 -72 152 148"
        role="img"
        aria-label="The crystal under the shear stress"
        style={{ color: variant ? `var(--variant${variant})` : "var(--omega)" }}
        {...dragging(([right]) => onDrag(2.5 * right))}
      >
        <rect class="patch" {...SQUARE} transform={strained(transformed, [0, up])} />
        <g transform={strained(elastic, [0, up])}>
          <rect class="block" {...SQUARE} />
          <path class="dots" d={dots} />
        </g>
        {share !== 0 &&
          ["", "scale(-1)", "matrix(0 -1 -1 0 0 0)", "matrix(0 1 1 0 0 0)"].map((face) => (
            <path class="load" d={arrow} transform={face} />
          ))}
        <AxisMarks at={[-71, 69]} right="1" up={up === 2 ? "c" : "2"} />
      </svg>
      <figcaption>
        α, over the shape of the variant that forms first. Strains are enlarged {EXAGGERATION}{" "}
        times.
      </figcaption>
    </figure>
  );
}
