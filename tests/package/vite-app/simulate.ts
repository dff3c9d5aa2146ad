import init, { criteria, Simulation } from "omegalab";

export async function simulate() {
  await init();
  const run = new Simulation({ simulation: { elements: 4 } });
  while (!run.advance(50));
  return `${criteria({}).start_pressure.toFixed(2)} ${run.result().status}`;
}

// @ts-expect-error The types know the fields of a case.
export const misspelt = () => criteria({ stres: [] });
// @ts-expect-error The types know the fields of a result.
export const missing = () => criteria({}).start_presure;
