/** The grains of a simulation and their orientations, its nucleus and its noise. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { draftCase, editCase, filledCase } from "../../state/index.ts";
import { Button, count, FieldError, Fold, Note, Select, significant } from "../../ui/index.ts";
import { CaseNumber } from "./CaseNumber.tsx";
import { GrainList } from "./GrainList.tsx";

const NUCLEI = [
  { value: 0, label: "None" },
  ...[1, 2, 3].map((value) => ({ value, label: `Variant ${value}` })),
];

const SOURCES = [
  { value: "random", label: "Random" },
  { value: "texture", label: "From the sample's texture" },
  { value: "list", label: "From a list of Euler angles" },
] as const;

type Source = (typeof SOURCES)[number]["value"];

/** Enough to stand for a texture, and few enough for a quick run. */
const TEXTURE_GRAINS = 100;
/** With fewer elements than this, a grain's own stress field is not resolved. */
const LEAST_ELEMENTS = 8;

export function GrainOptions(): JSX.Element {
  const { nucleus, grains, grains_from_texture } = filledCase.value.simulation ?? {};
  const number = Array.isArray(grains) ? grains.length : (grains ?? 0);
  const summary = [
    number > 1 ? `${count(number)} grains` : "one crystal",
    grains_from_texture && (sampleHasTexture() ? "textured" : "no texture chosen"),
    nucleus && "nucleus",
  ];
  const setNucleus = (variant: number): void =>
    editCase(variant ? { "simulation.nucleus.variant": variant } : { "simulation.nucleus": null });
  return (
    <Fold card title="Grains and nucleus" summary={summary.filter(Boolean).join(", ")}>
      <div class="simulator-pairs">
        {Array.isArray(grains) ? (
          <Button onClick={() => editCase({ "simulation.grains": undefined })}>
            Drop the {count(number)} listed grains
          </Button>
        ) : (
          <CaseNumber
            field="simulation.grains"
            label="Grains"
            integer
            placeholder="one crystal"
            meaning="The number of grains, up to 2,000. Their centres are random"
          />
        )}
        <CaseNumber
          field="simulation.seed"
          label="Seed"
          integer
          meaning="Seeds the noise and the grains. The same seed gives the same run"
        />
      </div>
      {!Array.isArray(grains) && <Orientations />}
      <Resolution grains={number} />
      <div class="simulator-pairs">
        <Select
          label="Nucleus"
          options={NUCLEI}
          value={nucleus?.variant ?? 0}
          onChange={setNucleus}
        />
        {nucleus && (
          <CaseNumber
            field="simulation.nucleus.radius"
            label="Nucleus radius"
            meaning="As a share of the edge. The nucleus is pure ω out to half of it"
          />
        )}
        <CaseNumber
          field="simulation.noise"
          label="Noise"
          unit="× A"
          meaning="A fixed random term in the driving forces, which breaks the symmetry"
        />
      </div>
      <FieldError field="simulation" />
    </Fold>
  );
}

function sampleHasTexture(): boolean {
  return (filledCase.value.sample?.texture ?? "crystal") !== "crystal";
}

function Orientations(): JSX.Element {
  const { grain_orientations: listed, grains_from_texture } = draftCase.value.simulation ?? {};
  const { simulation } = filledCase.value;
  const [wantsList, setWantsList] = useState(false);
  const source = grains_from_texture ? "texture" : listed || wantsList ? "list" : "random";
  const choose = (next: Source): void => {
    setWantsList(next === "list");
    editCase({
      "simulation.grains_from_texture": next === "texture" || undefined,
      ...(next === "texture" && { "simulation.grains": simulation?.grains ?? TEXTURE_GRAINS }),
      ...(next !== "list" && { "simulation.grain_orientations": undefined }),
    });
  };
  const hasTexture = sampleHasTexture();
  return (
    <>
      <Select<Source>
        label="The grains' orientations"
        options={SOURCES}
        value={source}
        onChange={choose}
      />
      {source === "texture" && (
        <p class={hasTexture ? "hint" : "field-error"}>
          {hasTexture
            ? "The grains stand evenly for the texture that you chose"
            : "Your sample is one crystal. Choose its texture"}{" "}
          under Sample in the <a href="#/calculator">Calculator</a>.
        </p>
      )}
      {source === "list" && <GrainList />}
      <FieldError field="simulation.grain_orientations" />
      <FieldError field="simulation.grains_from_texture" />
    </>
  );
}

function Resolution({ grains }: { grains: number }): JSX.Element | null {
  const { elements, shape } = filledCase.value.simulation ?? {};
  const each = (elements ?? 0) ** (shape === "sheet" ? 2 : 3) / grains;
  if (grains < 2 || each >= LEAST_ELEMENTS) return null;
  return (
    <Note kind="warning">
      On this mesh a grain has {significant(each, 2)} element{each === 1 ? "" : "s"} on average. Use
      a finer one to see inside the grains.
    </Note>
  );
}
