import type { JSX } from "preact";
import { Sym } from "../../ui/index.ts";

export function Plates(): JSX.Element {
  return (
    <>
      <h3>Why our Set 1 forms patterns</h3>
      <p>
        The paper's Set 1 compresses a crystal along axis 1 with its sides free, and the crystal
        stays uniform. Ours breaks up into α and ω, because we add a little noise to the driving
        force of each point, as a stand-in for defects. A uniform mixture of the phases is unstable,
        so that noise grows. It comes from a random seed, so a case always gives the same pattern.
        With the noise set to zero, our Set 1 stays uniform too.
      </p>
      <h3>The sheet</h3>
      <p>
        A plate of ω fits into α without stress only if its own plane keeps its size. In the bulk no
        plane does. The misfit costs nearly as much as the phases gain by separating, which the
        interaction energy <Sym of="interaction" /> sets, so the plates in a cube are diffuse.
      </p>
      <p>
        A thin sheet normal to the c axis is free to change its thickness. In its plane, variant 1
        shrinks along axis 1 and grows along axis 2, so one direction between them keeps its length,
        and a plate along it fits exactly. That is why the{" "}
        <a href="#/simulator">simulator's sheet</a> shows thin, sharp plates that merge into a band.
      </p>
      <p>
        The sheet is our addition to the paper. It is one element thick, lies in the plane of sample
        axes 1 and 2, and is kept from buckling. Its equations and parameters are the cube's.
      </p>
    </>
  );
}
