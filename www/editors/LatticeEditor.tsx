import { checkCase, type Lattice } from "omegalab";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { attempt, draftCase, editCase } from "../state/index.ts";
import { Button, LocalFields, Note, NumberField, Results, Select } from "../ui/index.ts";
import { tidy } from "../ui/StressField.tsx";
import { Notation } from "../ui/Sym.tsx";
import { display } from "../ui/units.ts";
import { hydrostaticStart, material, ownOnset, presetSummary } from "./material.ts";
import { editStrains, onsetBeforeStrains, sources, summary } from "./material.ts";

const EDGES = [
  { key: "a_alpha", text: "a_α", name: "Lattice parameter a of α" },
  { key: "c_alpha", text: "c_α", name: "Lattice parameter c of α" },
  { key: "a_omega", text: "a_ω", name: "Lattice parameter a of ω" },
  { key: "c_omega", text: "c_ω", name: "Lattice parameter c of ω" },
] as const;

const isSame = (a: Lattice, b: Lattice): boolean => EDGES.every(({ key }) => a[key] === b[key]);

const PRESET_STRAINS = { transformation_strain: undefined, axial_ratio: undefined };

/** Undefined restores the preset's strains. */
function setLattice(lattice?: Lattice): void {
  editStrains({
    "material.lattice": lattice,
    "material.transformation_strain": undefined,
    "material.axial_ratio": undefined,
  });
}

function hasPresetStrains(): boolean {
  const [own, preset] = [summary, presetSummary].map(({ value }) => value.transformation_strain);
  return own.join() === preset.join();
}

/** A published lattice, or the user's four parameters. */
export function LatticeEditor(): JSX.Element {
  const { lattices } = sources.value;
  const { lattice } = summary.value;
  const hasOwnStrains = !material.value?.lattice && !hasPresetStrains();
  const chosen = hasOwnStrains ? -1 : lattices.findIndex((it) => isSame(it.lattice, lattice));
  const own = { value: -1, label: hasOwnStrains ? "None: your own strains" : "Your own" };
  return (
    <fieldset class="editor-group">
      <legend>Lattice parameters</legend>
      <Select
        label="Lattice"
        hideLabel
        options={[
          ...lattices.map(({ name }, value) => ({ value, label: name })),
          ...(chosen < 0 ? [own] : []),
        ]}
        value={chosen}
        onChange={(index) => setLattice(index === 0 ? undefined : lattices[index].lattice)}
      />
      {!hasOwnStrains && (
        <LocalFields>
          <LatticeFields inUse={lattice} />
        </LocalFields>
      )}
      {chosen >= 0 && <p class="hint">Source: {lattices[chosen].source}.</p>}
      <OnsetChange cause={hasOwnStrains ? "Your strains move" : "This lattice moves"} />
    </fieldset>
  );
}

/** The four take effect together: on the way from one lattice to another most mixtures are absurd. */
function LatticeFields({ inUse }: { inUse: Lattice }): JSX.Element {
  const [draft, setDraft] = useState<{ typed: Lattice; over: Lattice; fault?: string }>();
  if (draft && !isSame(draft.over, inUse)) setDraft(undefined);
  const typed = draft?.typed ?? inUse;
  const apply = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    if (!draft || form.querySelector(".withheld")) return;
    const { error } = attempt(() =>
      checkCase({ material: { ...draftCase.value.material, ...PRESET_STRAINS, lattice: typed } }),
    );
    if (error) setDraft({ ...draft, fault: error.message });
    else setLattice(typed);
  };
  return (
    <form class="stack" onSubmit={apply}>
      <div class="fields pairs">
        {EDGES.map(({ key, text, name }) => (
          <NumberField
            label={<Notation text={text} />}
            name={name}
            unit="Å"
            step={0.001}
            value={typed[key]}
            onChange={(value) => setDraft({ typed: { ...typed, [key]: value }, over: inUse })}
          />
        ))}
      </div>
      <Results class="row lattice-apply">
        {!isSame(typed, inUse) && (
          <>
            <Button kind="primary" type="submit">
              Use this lattice
            </Button>
            <Button onClick={() => setDraft(undefined)}>Cancel</Button>
            <p class="hint">The results are still for the previous lattice.</p>
          </>
        )}
      </Results>
      {draft?.fault && <Note kind="error">{draft.fault}</Note>}
    </form>
  );
}

/** The onset is the energies over the loss of volume, so it moves unless the user has fixed it. */
function OnsetChange({ cause }: { cause: string }): JSX.Element | null {
  const { text, digits } = display.value;
  if (ownOnset.value !== null)
    return hasPresetStrains() ? null : (
      <p class="hint">Your hydrostatic onset stays at {text(ownOnset.value)}.</p>
    );
  const before = onsetBeforeStrains.value;
  const after = hydrostaticStart(material.value);
  if (before === null || after === null || digits(before) === digits(after)) return null;
  return (
    <Note kind="warning">
      <div class="stack">
        <p role="status">
          {cause} the model's hydrostatic onset from {digits(before)} to {text(after)}, as the loss
          of volume changes and the energies do not.
        </p>
        {before >= 0 && (
          <Button onClick={() => editCase({ "material.hydrostatic_start": tidy(before) })}>
            Keep the onset at {text(before)}
          </Button>
        )}
      </div>
    </Note>
  );
}
