/** The views share one crystal, and choosing a load direction in the Calculator turns it. */
import type { JSX } from "preact";
import { editCase, filledCase } from "../state/index.ts";
import { Button } from "../ui/index.ts";

export function RotationNote(): JSX.Element | null {
  const { bunge_deg, rodrigues, quaternion, frame } = filledCase.value.orientation ?? {};
  const turn = bunge_deg ?? rodrigues ?? quaternion?.slice(1) ?? [];
  if (!turn.some(Boolean) && frame !== "x||a*") return null;
  return (
    <>
      <p class="hint">
        <strong>The crystal is rotated</strong>, so the load follows the sample's axes 1, 2 and 3,
        and not the crystal's a or c.
      </p>
      <div class="row">
        <Button onClick={() => editCase({ orientation: undefined })}>Remove the rotation</Button>
      </div>
    </>
  );
}
