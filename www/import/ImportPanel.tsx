import type { Components } from "omegalab";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Fold, onDemand } from "../ui/index.ts";
import { offerFile, offerText, receiveStresses, session, type Defaults } from "./session.ts";
import { TextEntry } from "./TextEntry.tsx";

const HowRead = onDemand(async () => (await import("./HowRead.tsx")).HowRead);

interface Props {
  /** Gets each stress that is read or picked, in GPa and tension-positive. */
  onStress: (stress: Components) => void;
  /** The unit and sign of pasted numbers that state neither. */
  defaults: Defaults;
}

/** A place to paste text or choose a file, and how that was read. */
export function ImportPanel({ onStress, defaults }: Props): JSX.Element {
  useEffect(() => receiveStresses(onStress), [onStress]);
  return (
    <div class="import stack">
      <Fold title="Paste or open data" summary="VASP, Abaqus, CSV…">
        <TextEntry
          label="Text with stresses"
          placeholder={
            "VASP, CP2K, LAMMPS, Abaqus, ParaView…\na table or a matrix,\nor s11 = -4.2 GPa, s12 = 150 MPa"
          }
          onText={(text) => offerText(text, defaults)}
          onFile={offerFile}
        />
      </Fold>
      {session.value && <HowRead session={session.value} />}
    </div>
  );
}
