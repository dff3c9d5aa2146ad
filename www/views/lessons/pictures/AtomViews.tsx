/** The same block of atoms, seen down the c axis of α and from the side. */
import type { Atom, Atoms } from "omegalab";
import type { JSX } from "preact";
import type { Vector } from "../../../plot/camera.ts";
import { AxisMarks } from "./AxisMarks.tsx";
import { dragging } from "./dragging.ts";

/** Picture units to an ångström. */
const SCALE = 10;

interface View {
  caption: string;
  /** The crystal axis that points right, from 0. Axis 2 points up in both views. */
  across: number;
  axisName: string;
}

const VIEWS: View[] = [
  { caption: "Down the c axis of α", across: 0, axisName: "1" },
  { caption: "From the side", across: 2, axisName: "c" },
];

interface Props {
  block: Atoms;
  /** The block before anything has moved. */
  alpha: Atoms;
  /** How much of the shuffle has happened, from 0 to 1. */
  shuffle: number;
  /** From 0 at a picture's left edge to 1 at its right. */
  onDrag: (share: number) => void;
}

export function AtomViews({ onDrag, ...props }: Props): JSX.Element {
  return (
    <div class="atom-views" style={{ "--shuffle": props.shuffle }}>
      {VIEWS.map((view) => (
        <figure>
          <svg
            class="picture draggable"
            viewBox="-116 -100 232 224"
            role="img"
            aria-label={`The atoms and the cells of α and ω. ${view.caption}.`}
            {...dragging(([right]) => onDrag(0.5 + 1.25 * right))}
          >
            <Projection view={view} {...props} />
          </svg>
          <figcaption>{view.caption}</figcaption>
        </figure>
      ))}
    </div>
  );
}

function Projection({ view, block, alpha }: Omit<Props, "onDrag"> & { view: View }): JSX.Element {
  const place = (at: Vector): number[] => [SCALE * at[view.across], -SCALE * at[1]];
  const line = (from: Vector, to: Vector): string => `M${place(from).join()}L${place(to).join()}`;
  const lines = (ends: Vector[], pairs: number[][]): string =>
    [...new Set(pairs.map(([from, to]) => line(ends[from], ends[to])))].join("");
  const outline = ({ atoms }: Atoms): string => {
    const [x, y] = [0, 1].map((axis) =>
      Math.max(...atoms.map(({ unshuffled }) => place(unshuffled)[axis])),
    );
    return `M${-x},${-y}H${x}V${y}H${-x}z`;
  };
  // Atoms that hide one another are drawn once.
  const seen = [
    ...new Map(block.atoms.map((atom) => [place(atom.unshuffled).join(), atom])).values(),
  ];
  const isLower = ({ layer }: Atom): boolean => view.across === 0 && layer % 2 !== 0;
  const radius = (atom: Atom): number => (isLower(atom) ? 3.4 : 5);
  const positions = block.atoms.map(({ position }) => position);
  // An arrow stands ahead of its atom, which would hide most of it, and is as long as the move.
  const arrows = (sense: number): string =>
    seen
      .map((atom) => {
        const [[x, y], [from]] = [place(atom.position), place(atom.unshuffled)];
        const length = sense * (x - from);
        if (length < 1) return "";
        const [start, head] = [x + sense * (radius(atom) + 1.5), 0.4 * length];
        return `M${start},${y}h${x - from}m${-sense * head},${-head}l${sense * head},${head}l${-sense * head},${head}`;
      })
      .join("");

  return (
    <>
      <path class="block" d={outline(block)} />
      <path class="ghost" d={outline(alpha)} />
      <path class="bonds" d={lines(positions, block.bonds)} />
      <path class="cell α" d={lines(block.alpha_cell, block.cell_edges)} />
      <path class="cell ω" d={lines(block.omega_cell, block.cell_edges)} />
      {seen.map((atom) => {
        const [cx, cy] = place(atom.position);
        const kind = atom.honeycomb ? "honeycomb" : "corner";
        return <circle class={`atom ${kind}`} cx={cx} cy={cy} r={radius(atom)} />;
      })}
      <path class="slides right" d={arrows(1)} />
      <path class="slides left" d={arrows(-1)} />
      {["α", "ω"].map((phase, index) => (
        <g class={phase} transform={`translate(${72 * index - 56} 110)`}>
          <path class="cell" d="M0 0h14" />
          <text class="cell-name" x="18">
            {phase} cell
          </text>
        </g>
      ))}
      <AxisMarks at={[-108, 116]} right={view.axisName} up="2" />
    </>
  );
}
