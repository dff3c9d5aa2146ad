import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { route } from "../../state/index.ts";
import { Citation, PAPER_ADDRESS } from "./Citation.tsx";
import { Comparison } from "./Comparison.tsx";
import { Conventions } from "./Conventions.tsx";
import { Corrections } from "./Corrections.tsx";
import { Criteria, Equations } from "./Equations.tsx";
import { InterfaceEnergy } from "./InterfaceEnergy.tsx";
import { Limits } from "./Limits.tsx";
import { Parameters } from "./Parameters.tsx";
import { Plates } from "./Plates.tsx";
import { Sample, Titanium } from "./Sample.tsx";
import "./model.css";

/** The names are routes, such as #/model/limits. */
const SECTIONS = [
  { name: "conventions", title: "Conventions", Body: Conventions },
  { name: "equations", title: "Equations", Body: Equations },
  { name: "criteria", title: "The transformation pressure", Body: Criteria },
  { name: "sample", title: "A sample of many grains", Body: Sample },
  { name: "plates", title: "Plates, in a cube and in a sheet", Body: Plates },
  { name: "parameters", title: "Parameters", Body: Parameters },
  { name: "titanium", title: "Titanium", Body: Titanium },
  { name: "limits", title: "What the model leaves out", Body: Limits },
  { name: "comparison", title: "The paper's results and ours", Body: Comparison },
  { name: "corrections", title: "Notes on the paper", Body: Corrections },
  { name: "interface", title: "The energy of an interface", Body: InterfaceEnergy },
  { name: "cite", title: "How to cite", Body: Citation },
];

function goTo(name: string | undefined): void {
  const heading = document.getElementById(`model-${name}`);
  heading?.focus({ preventScroll: true });
  heading?.scrollIntoView();
}

export default function Model(): JSX.Element {
  const [current] = route.value.rest;
  useEffect(() => goTo(current), [current]);
  return (
    <div class="model">
      <header>
        <h1>The model</h1>
        <p class="standfirst">
          Under pressure, hexagonal α zirconium changes into the denser ω phase. The change alters
          the lattice's shape far more than its volume, so a shear stress can help it more than a
          pressure of the same size. Everything in omegalab follows from that.
        </p>
        <p>
          The model is that of <a href={PAPER_ADDRESS}>Pratoori, Babaei and Levitas (2025)</a>,
          called “the paper” below. This page sets it out, says where its numbers come from, and
          compares our results with theirs. Its numbers are for the paper's zirconium, whichever
          material you have chosen, except under <a href="#/model/titanium">Titanium</a>.
        </p>
      </header>
      <nav aria-label="Contents">
        <ol>
          {SECTIONS.map(({ name, title }) => (
            <li>
              <a href={`#/model/${name}`} onClick={() => goTo(name)}>
                {title}
              </a>
            </li>
          ))}
        </ol>
      </nav>
      <article>
        {SECTIONS.map(({ name, title, Body }, index) => (
          <section aria-labelledby={`model-${name}`}>
            <h2 id={`model-${name}`} tabIndex={-1}>
              <span aria-hidden="true">{index + 1}</span> {title}
            </h2>
            <Body />
          </section>
        ))}
      </article>
    </div>
  );
}
