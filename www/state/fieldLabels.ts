/** What the page calls each field of a case. A test holds this table to the case's schema. */

/** A key is the end of a field's path, without indices. The longest key that fits is taken. */
const LABELS: Record<string, string | undefined> = {
  $schema: "Address of the schema",
  format: "Format of the case",
  material: "Material",
  "material.preset": "Material preset",
  transformation_strain: "Transformation strain",
  lattice: "Lattice",
  a_alpha: "Lattice parameter a of α",
  c_alpha: "Lattice parameter c of α",
  a_omega: "Lattice parameter a of ω",
  c_omega: "Lattice parameter c of ω",
  axial_ratio: "Axial ratio c/a of α",
  thermal_jump: "Jump in free energy Δψ",
  interaction: "Interaction energy A",
  threshold: "Threshold k",
  hydrostatic_start: "Hydrostatic onset",
  reverse_threshold: "Reverse threshold",
  variant_threshold: "Threshold between variants",
  mobility: "Mobility λ",
  variant_mobility: "Mobility between variants",
  omega_axis: "Unique axis of the stiffness of ω",
  orientation: "Orientation",
  bunge_deg: "Bunge angles",
  rodrigues: "Rodrigues vector",
  quaternion: "Quaternion",
  frame: "Crystal frame",
  stress: "Stress",
  reverse_stress: "Unloading stress",
  sample: "Sample",
  texture: "Texture",
  tilt_deg: "Tilt of the c axes",
  spread_deg: "Spread of the c axes",
  orientations: "Measured orientations",
  differential_slope: "Growth of t with pressure",
  scatter: "Scatter of the onset",
  final_fraction: "Final ω fraction",
  strength: "Strength",
  lattice_errors: "Errors of the lattice parameters",
  measurements: "Measured runs",
  name: "Name of a measured run",
  "measurements.loading": "Points measured on loading",
  unloading: "Points measured on unloading",
  loading: "Loading",
  "loading.preset": "Loading set",
  "loading.strain": "Imposed strain",
  "loading.stress": "Imposed stress",
  anvil: "Anvil cell",
  differential: "Differential stress t",
  slope: "Growth of t with pressure",
  preload: "Preload",
  until: "Last load",
  unload: "Unloading",
  model: "Model",
  "model.strain": "Strain measure",
  moduli: "Elastic moduli",
  driving_force: "Driving force",
  simulation: "Simulation",
  shape: "Shape",
  elements: "Elements along an edge",
  rate: "Loading rate",
  from_load: "First load",
  noise: "Noise",
  seed: "Random seed",
  nucleus: "Nucleus",
  "nucleus.center": "Centre of the nucleus",
  variant: "Variant of the nucleus",
  radius: "Radius of the nucleus",
  grains: "Grains",
  "grains.center": "Centre of a grain",
  grain_orientations: "Orientations of the grains",
  grains_from_texture: "Grains from the sample's texture",
  boundary: "Faces of the sample",
  free_faces: "Free faces",
  symmetry: "Symmetry planes",
  step_tolerance: "Error in a step",
  residual_tolerance: "Error in the stress",
  protocol: "Loading steps",
  load: "Target load",
  hold: "Duration of a hold",
};

for (const [key, phase] of Object.entries({ alpha: "α", omega: "ω" })) {
  LABELS[key] = `Stiffness of ${phase}`;
  for (const index of ["11", "12", "13", "33", "44"]) {
    const lowered = index.replace(/./g, (digit) => "₀₁₂₃₄"[Number(digit)]);
    LABELS[`${key}.c${index}`] = `Stiffness C${lowered} of ${phase}`;
  }
}

/** The label of a path such as "simulation.grains[2].center", if the table has one. */
export function labelOf(path: string): string | undefined {
  const names = path.replace(/\[\d+\]/g, "").split(".");
  const key = names
    .map((_, from) => names.slice(from).join("."))
    .find((it) => Object.hasOwn(LABELS, it));
  return key && LABELS[key];
}
