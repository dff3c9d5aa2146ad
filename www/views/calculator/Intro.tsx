import type { JSX } from "preact";
import { isZirconium, sources } from "../../editors/material.ts";
import { isEmbedded } from "../../state/index.ts";

/** What this is, for whoever arrives by the bare link. An embedding page says that itself. */
export function Intro(): JSX.Element {
  const { metal } = sources.value;
  const heading = `When does ${metal} turn from α to ω?`;
  if (isEmbedded.value) return <h1 class="visually-hidden">{heading}</h1>;
  return (
    <header class="intro">
      <div>
        <h1>{heading}</h1>
        <p>
          Find the pressure at which α {metal} becomes the denser ω phase, and how a non-hydrostatic
          stress shifts it{!isZirconium.value && ", in a model made for zirconium"}.
        </p>
      </div>
      <a class="button primary" href="#/lessons">
        Learn the basics
      </a>
      <a class="button" href="#/simulator">
        Watch ω plates grow
      </a>
    </header>
  );
}
