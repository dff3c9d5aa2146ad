import { atoms as atomsAt, materialSummary } from "omegalab";
import { useMemo } from "preact/hooks";
import { bound } from "../../../state/index.ts";
import { fixed, Miller, Segmented } from "../../../ui/index.ts";
import type { Content, Exercise, Lesson, Reality } from "../lesson.ts";
import { AtomViews } from "../pictures/AtomViews.tsx";
import { clamp } from "../pictures/dragging.ts";
import { ProgressSlider } from "../ProgressSlider.tsx";
import { settings } from "../settings.ts";
import { useGlide } from "../useGlide.ts";
import { formula, percent } from "../words.ts";

const MOTIONS = [
  { value: "both", label: "Both" },
  { value: "strain", label: "Strain only" },
  { value: "shuffle", label: "Shuffle only" },
] as const;

export const atoms: Lesson = {
  title: "How the atoms move",
  teaser: "Drag one crystal into another, atom by atom.",
  useContent,
  reality,
  exercises,
};

const length = (angstroms: number, decimals = 2): string => `${fixed(angstroms, decimals)}\u00a0Å`;

function useContent(isRevealed: boolean): Content {
  const [alpha, strained, shuffled, omega] = useMemo(
    () =>
      [{ strain: 0, shuffle: 0 }, { shuffle: 0 }, { strain: 0 }, {}].map((stage) =>
        atomsAt({}, stage),
      ),
    [],
  );
  const motion = isRevealed ? settings.motion.value : "both";
  const progress = settings.progress.value / 100;
  const strain = useGlide(motion === "shuffle" ? 0 : progress, 0.3);
  const shuffle = useGlide(motion === "strain" ? 0 : progress, 0.3);
  const block = atomsAt({}, { strain, shuffle });
  const [along, across, height] = omega.principal_strains;
  const [slide, shift] = shuffled.shuffle_lengths;
  const loss = alpha.volume_per_atom - omega.volume_per_atom;
  const strainsPart = Math.round((2 * (alpha.volume_per_atom - strained.volume_per_atom)) / loss);

  return {
    opening: (
      <>
        <p>
          Zirconium is normally α, a stack of close-packed hexagonal layers. The small dots are
          atoms in the layer below. Under pressure, α turns into the denser ω phase. Drag the
          picture to the right to watch.
        </p>
        <p>
          Two things happen at once. The whole block changes its shape a little, which is the{" "}
          <b>strain</b>. Inside it, rows of atoms slide past each other, which is the <b>shuffle</b>
          .
        </p>
      </>
    ),
    begins: { progress: 0, motion: "both" },
    ends: { progress: 100, motion: "both" },
    question: {
      text: "Which of the two makes the crystal denser?",
      choices: [
        {
          label: "The shuffle",
          isRight: strainsPart === 0,
          reply:
            "The shuffle does catch the eye, and it brings some atoms closer. But it opens equal gaps between others.",
        },
        { label: "The strain", isRight: strainsPart === 2 },
        {
          label: "Each does about half",
          isRight: strainsPart === 1,
          reply:
            "They do happen together. But density counts only the atoms in the block, and the shuffle leaves the block's size alone.",
        },
      ],
    },
    passages: [
      {
        text: (
          <p>
            With the strain alone, the block shortens by {percent(-along)} along axis&nbsp;1,
            lengthens by {percent(across)} along axis&nbsp;2, and shortens by {percent(-height)}{" "}
            along <i>c</i>. It loses {percent(loss / alpha.volume_per_atom)} of its volume, but the
            pattern is still that of α. Later lessons take the simpler sum of the three strains,
            which gives {percent(-(along + across + height))}.
          </p>
        ),
        shows: { progress: 100, motion: "strain" },
      },
      {
        text: (
          <p>
            The shuffle alone changes the pattern, but not the block. In each layer, three rows
            slide by {length(slide)} along axis&nbsp;1, the direction <Miller text="[11-20]" />, and
            the next three slide the other way, as the arrows show. Each layer also shifts sideways
            by {length(shift)}.
          </p>
        ),
        shows: { progress: 100, motion: "shuffle" },
      },
      {
        text: (
          <p>
            Together they make ω. From the side, the violet atoms now form honeycombs, and the gold
            ones lie in layers between them. So ω is hexagonal too, but about another axis: its{" "}
            <i>c</i> axis lies along axis&nbsp;1, at right angles to that of α.
          </p>
        ),
        shows: { progress: 100, motion: "both" },
      },
    ],
    readings: [
      { label: "Rows have slid", value: length(block.shuffle_lengths[0]) },
      { label: "Strain along axis 1", value: percent(block.principal_strains[0]) },
      isRevealed && { label: "Volume per atom", value: `${length(block.volume_per_atom)}³` },
    ],
    figure: (
      <AtomViews
        {...{ block, alpha, shuffle }}
        onDrag={(share) => settings.progress.set(Math.round(100 * clamp(share, 0, 1)))}
      />
    ),
    controls: [
      <ProgressSlider label="From α to ω" setting={settings.progress} />,
      isRevealed && <Segmented label="Motion" options={MOTIONS} {...bound(settings.motion)} />,
    ],
  };
}

function reality(): Reality {
  return {
    model:
      "The atoms move in straight lines along a path that the metallurgist J. M. Silcock proposed. The later lessons follow one research article, “the paper”, and keep only the strain, because a load does work only when the block changes its size or shape.",
    real: "The two crystal structures and their sizes are measured by diffraction. The path between them is inferred from how ω lies within α, and is not seen directly.",
  };
}

function exercises(): [Exercise, Exercise] {
  const { a_alpha, a_omega, c_omega } = materialSummary({}).lattice;
  const { principal_strains: strains, volume_per_atom: volume } = atomsAt({}, {});
  return [
    {
      text: `The atoms in a row along axis 1 are ${length(a_alpha, 4)} apart in α, and ${length(c_omega, 4)} apart in ω. What is the strain along that axis?`,
      answer: 100 * strains[0],
      unit: "%",
      within: 0.03,
      hint: "Divide the change of length by the length in α.",
      signReply: "The row shortens, and a strain that shortens is negative.",
      slips: [
        {
          value: (100 * strains[0]) / (1 + strains[0]),
          reply: "You divided by the length in ω. A strain refers to the length at the start.",
        },
      ],
      working: "The change of length, divided by the length in α, is",
    },
    {
      text: `The unit cell of ω holds three atoms. Its volume is (√3/2)a²c, with ${formula("a = ")}${length(a_omega, 3)} and ${formula("c = ")}${length(c_omega, 3)}. What is the volume per atom?`,
      answer: volume,
      unit: "Å³",
      within: 0.05,
      hint: "Find the cell's volume first, and then share it among its atoms.",
      slips: [{ value: 3 * volume, reply: "That is the whole cell, which three atoms share." }],
      working: `The cell's volume is ${length(3 * volume, 1)}³, and a third of that is`,
    },
  ];
}
