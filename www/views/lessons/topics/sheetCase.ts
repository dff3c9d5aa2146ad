import type { CaseSpec } from "omegalab";

/** The compressions, in percent, at which the lesson shows a narrow band and a wide one. */
export const LOADS = { narrow: 2.7, wide: 3.5 };

/** Set 1 as a sheet, at rest with no load. */
export function sheetCase(hasFlaws: boolean): CaseSpec {
  return {
    loading: { preset: "set1" },
    simulation: {
      shape: "sheet",
      elements: 40,
      from_load: 0,
      protocol: [],
      ...(!hasFlaws && { noise: 0 }),
    },
  };
}
