import type { TextureSpec } from "omegalab";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { choosePreset, isZirconium, material } from "../../editors/material.ts";
import { ownOnset, unloading } from "../../editors/material.ts";
import { closeTexture, isReadingTexture, TextureImport } from "../../sample/index.tsx";
import { draftCase, editCase } from "../../state/index.ts";
import { Card, Checkbox, NumberField, Segmented, Select } from "../../ui/index.ts";
import { StressField } from "../../ui/StressField.tsx";
import { display } from "../../ui/units.ts";
import { onsetField, setRetention } from "./ownOnset.ts";
import { isIdealCrystal, MIDPOINT, scatter } from "./reports.ts";
import { settings } from "./settings.ts";
import { kind, KINDS, texture, type Kind } from "./texture.ts";

const METALS = [
  { value: "zr", label: "Zirconium" },
  { value: "ti", label: "Titanium" },
] as const;

/** What the sample is made of, how its grains lie, and what is known of it without a deviator. */
export function SampleInput(): JSX.Element {
  return (
    <Card
      title="Sample"
      class="sample-input"
      actions={
        <Segmented
          label="Metal"
          hideLabel
          options={METALS}
          value={isZirconium.value ? "zr" : "ti"}
          onChange={choosePreset}
        />
      }
    >
      <Grains />
      <HydrostaticOnset />
      <Retention />
    </Card>
  );
}

function Grains(): JSX.Element {
  const [awaited, setAwaited] = useState<TextureSpec | null>(null);
  // A texture that took a file to read comes back after a look at another kind.
  const measured = useRef<TextureSpec | undefined>(undefined);
  if (kind.value === "measured") measured.current = texture.value;
  if (awaited && awaited !== texture.value) setAwaited(null);
  const shown = awaited || isReadingTexture.value ? "measured" : kind.value;
  const choose = (next: Kind): void => {
    const isAwaited = next === "measured" && !measured.current;
    setAwaited(isAwaited ? texture.value : null);
    if (next !== "measured") closeTexture();
    if (next !== "crystal") settings.panel.set("fraction");
    if (isAwaited || next === "fibre") return;
    editCase({ "sample.texture": next === "measured" ? measured.current : KINDS[next].texture });
  };
  const options = (Object.keys(KINDS) as Kind[])
    .filter((value) => value !== "fibre" || kind.value === "fibre")
    .map((value) => ({ value, label: KINDS[value].label }));
  return (
    <>
      <div class="inline-field wide">
        <Select label="Grains" options={options} value={shown} onChange={choose} />
      </div>
      {["sheet", "wire", "fibre"].includes(shown) && <Fibre />}
      {shown === "measured" && <TextureImport />}
      {shown !== kind.value && (
        <p class="hint">Until a texture is read, the answer is for the {KINDS[kind.value].noun}.</p>
      )}
    </>
  );
}

function Fibre(): JSX.Element | null {
  const fibre = draftCase.value.sample?.texture;
  if (typeof fibre !== "object") return null;
  const angle = (name: "tilt_deg" | "spread_deg", label: string, max: number): JSX.Element => (
    <NumberField
      label={label}
      unit="°"
      min={0}
      max={max}
      step={1}
      value={fibre[name] ?? 0}
      field={`sample.texture.${name}`}
      onChange={(value) => editCase({ [`sample.texture.${name}`]: value })}
    />
  );
  return (
    <div class="fields pairs">
      {angle("tilt_deg", "Tilt of the c axes", 90)}
      {angle("spread_deg", "Spread", 360)}
      <p class="hint whole-row">The tilt is the angle between the grains' c axes and the load.</p>
    </div>
  );
}

function HydrostaticOnset(): JSX.Element {
  return (
    <div class="inline-field">
      <StressField label="My hydrostatic onset" {...onsetField()} />
      {scatter.value > 0 && <p class="hint">{MIDPOINT}.</p>}
      {ownOnset.value !== null && isIdealCrystal.value && settings.strain.value === "finite" && (
        <p class="hint">Your onset is matched at small strain; finite strain moves it.</p>
      )}
    </div>
  );
}

function Retention(): JSX.Element | null {
  const { value: report } = unloading.value;
  if (!report) return null;
  const { retains, reverting_threshold } = report;
  const isFixed = retains && reverting_threshold === null;
  const reverse = display.value.text(report.reverse_start_pressure);
  return (
    <div class="retention">
      <Checkbox
        label="ω stays after unloading"
        checked={retains}
        disabled={isFixed}
        onChange={setRetention}
      />
      <p class="hint" aria-live="polite">
        {retains && material.value?.reverse_threshold === undefined && (
          <b class="already">Already on: with this onset ω stays by itself. </b>
        )}
        {retains
          ? `Under hydrostatic pressure, ω would turn back only at ${reverse}`
          : `Under hydrostatic pressure, ω turns back at ${reverse}`}
        {isFixed ? ", and stays even with no reverse threshold. " : ". "}
        {isZirconium.value
          ? "Real zirconium keeps its ω, though with the paper's own values the model does not."
          : "In experiments, titanium keeps its ω."}
      </p>
    </div>
  );
}
