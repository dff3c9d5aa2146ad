import type { JSX } from "preact";
import { CopyButton } from "../../ui/index.ts";

export const PAPER_ADDRESS = "https://arxiv.org/abs/2505.09570";

const BIBTEX = String.raw`@misc{pratoori2025zirconium,
  author = {Pratoori, Raghunandan and Babaei, Hamed and Levitas, Valery I.},
  title = {Analytical and Scale-Free Phase-Field Studies of {$\alpha$} to
    {$\omega$} Phase Transformation in Single Crystal Zirconium under
    Nonhydrostatic Loadings},
  year = {2025},
  eprint = {2505.09570},
  archivePrefix = {arXiv},
  url = {${PAPER_ADDRESS}}
}`;

export function Citation(): JSX.Element {
  return (
    <>
      <p>
        The model and its parameters are the authors' work, so please cite their paper. omegalab is
        an independent implementation, and any fault in it is ours. With a number from this page,
        give the link or the saved case that produced it.
      </p>
      <p class="reference">
        R. Pratoori, H. Babaei and V. I. Levitas, “Analytical and Scale-Free Phase-Field Studies of
        α to ω Phase Transformation in Single Crystal Zirconium under Nonhydrostatic Loadings”,{" "}
        <a href={PAPER_ADDRESS}>arXiv:2505.09570</a> (2025).
      </p>
      <pre>{BIBTEX}</pre>
      <div class="row">
        <CopyButton text={() => `${BIBTEX}\n`}>Copy BibTeX</CopyButton>
      </div>
    </>
  );
}
