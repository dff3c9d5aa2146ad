/** What the loading does to each face of the cube. */
import type { CaseSpec } from "omegalab";

export interface Face {
  /** The axis of its normal, 0 to 2. */
  axis: number;
  side: 1 | -1;
  /** Along each axis, the sign of the push or pull on this face as the load rises. */
  load: number[];
  /** It cannot move along its normal: that strain is kept at zero, or it is a symmetry plane. */
  isHeld: boolean;
  isSymmetryPlane?: boolean;
}

/** `expanded` has its set written out. Mirror images put the symmetry planes inside the sample. */
export function facesOf({ loading, simulation }: CaseSpec, hasMirrorImages: boolean): Face[] {
  const showsSymmetryPlanes = simulation?.boundary?.symmetry === true && !hasMirrorImages;
  return [0, 1, 2].flatMap((axis) =>
    ([1, -1] as const).map((side) => {
      if (showsSymmetryPlanes && side < 0)
        return { axis, side, load: [0, 0, 0], isHeld: true, isSymmetryPlane: true };
      const [strain, stress] = [loading?.strain?.[axis], loading?.stress?.[axis]];
      const load = [0, 1, 2].map(
        (to) => Math.sign(side * (strain?.[to] ?? stress?.[to] ?? 0)) || 0,
      );
      return { axis, side, load, isHeld: strain?.[axis] === 0 };
    }),
  );
}

/** The same in words, for those who cannot see the arrows. */
export function describeFaces(faces: readonly Face[]): string {
  const sentences = faces.flatMap(({ axis, side, load, isHeld }) => {
    if (side < 0) return [];
    const normal = load[axis] < 0 ? "compressed" : load[axis] > 0 ? "stretched" : isHeld && "held";
    const shears = load.flatMap((sign, to) =>
      sign && to > axis ? [`It is sheared in the plane of axes ${axis + 1} and ${to + 1}.`] : [],
    );
    return normal ? [`It is ${normal} along axis ${axis + 1}.`, ...shears] : shears;
  });
  return sentences.join(" ");
}
