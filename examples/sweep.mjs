// A parameter sweep in Node: how a compressed crystal (Set 3) responds as the interaction A grows.
//
//   npm install --install-links path/to/omegalab/pkg
//   node sweep.mjs > sweep.csv
import init, { criteria, curve, Simulation } from "omegalab";

await init();

console.log("interaction_GPa,hydrostatic_start_GPa,curve_start_GPa,simulated_peak_GPa,status");
for (const interaction of [0.01, 0.02, 0.028, 0.04]) {
  const aCase = { material: { interaction }, simulation: { elements: 4 } };

  const run = new Simulation(aCase);
  while (!run.advance(50));
  const { status, history } = run.result();
  run.free();

  // Tension is positive, so the peak of compression is the least σ11.
  const peak = Math.min(...history.map((row) => row.stress[0][0]));
  const stresses = [criteria(aCase).start_pressure, curve(aCase).start.stress[0][0], peak];
  console.log([interaction, ...stresses.map((value) => value.toFixed(4)), status].join(","));
}
