import type { JSX } from "preact";
import { Sym } from "../../ui/index.ts";
import { display } from "../../ui/units.ts";

export function Limits(): JSX.Element {
  const { digits, text } = display.value;
  return (
    <dl>
      <dt>No plasticity</dt>
      <dd>
        The crystal never slips or twins, so the model accepts deviators that real zirconium could
        not carry. Check yours against its strength. In zirconium that flows, ω has been seen at{" "}
        {text(0.67)} rather than {text(6, 1)}; the paper concludes that stress alone cannot explain
        this, and points to nucleation at defects.
      </dd>
      <dt>No temperature</dt>
      <dd>
        It enters only through <Sym of="thermalJump" />, which is one number. There is no latent
        heat, no thermal activation and no β phase.
      </dd>
      <dt>Coarse meshes</dt>
      <dd>
        The page simulates a cube of up to 32³ elements, where the paper's microstructures begin,
        and a sheet of up to 128 × 128. The command line runs finer meshes. A coarse mesh shows
        trends and gives fair mean curves. Plates have no size of their own, and variants mix within
        an element.
      </dd>
      <dt>One calibration</dt>
      <dd>
        Onsets of zirconium measured in anvil cells range from {digits(5, 0)} to {text(17, 0)} with
        purity and pressure medium. Trust the shift that a deviator causes more than the pressure
        itself. The mobility is not measured, so neither are the simulation's seconds.
      </dd>
      <dt>Uniform stress</dt>
      <dd>
        The calculator gives every grain the stress you enter. In a real polycrystal the grains load
        one another, as Set 6 of the simulator shows.
      </dd>
    </dl>
  );
}
