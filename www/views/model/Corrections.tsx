import type { JSX } from "preact";
import { comparison } from "./paper.ts";
import { Subscripted } from "./Subscripted.tsx";

export function Corrections(): JSX.Element {
  return (
    <>
      <p>
        The paper gives its derivations in enough detail to be followed line by line, which is how
        this tool came to be. In doing so we met the slips below, many of them typographical. None
        touches its conclusions. We list them so that a reader with the paper in hand can see why a
        coefficient here differs. They keep the paper's unit, with tension positive.
      </p>
      <ol class="corrections">
        {comparison.value.corrections.map(({ topic, printed, corrected, reason }) => (
          <li>
            <h3>{topic}</h3>
            <dl>
              <dt>Printed</dt>
              <dd>
                <Subscripted text={printed} />
              </dd>
              <dt>We use</dt>
              <dd>
                <Subscripted text={corrected} />
              </dd>
            </dl>
            <p class="hint">
              <Subscripted text={reason} />
            </p>
          </li>
        ))}
      </ol>
    </>
  );
}
