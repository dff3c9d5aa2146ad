// What page.wasm lacks. page-engine.ts cuts these out, and eslint.config.js keeps the code that
// runs on page.wasm from importing them.

/** These take long, so the page never calls them itself. */
export const WORKERS_ONLY = [
  "Simulation",
  "StressSeries",
  "fit",
  "read",
  "readMeasurement",
  "simulatorCheck",
  "texture",
];

/** The page has these once another view, or another tab of the calculator, has been opened. */
export const LATER_VIEWS_ONLY = [
  "atoms",
  "calibrate",
  "curve",
  "deviatorSweep",
  "elasticStrain",
  "expand",
  "explainOnset",
  "frameFields",
  "frameVti",
  "historyCsv",
  "hysteresis",
  "interfaceEnergy",
  "isSameRun",
  "landscape",
  "measurePlates",
  "mirrorSigns",
  "nodeMeans",
  "paperComparison",
  "plates",
  "poleFigure",
  "poleFigureAt",
  "powder",
  "seriesPvd",
  "siteMeans",
  "stressMap",
  "stressMapAt",
  "stressPlanes",
];
