/** The reader's settings, as the page names them. */
import type { Decimal, Order, Sign, Source, Unit } from "omegalab";

export const PROGRAMS: Record<Source, string> = {
  abacus: "ABACUS",
  abaqus: "Abaqus",
  abinit: "ABINIT",
  ansys: "ANSYS",
  ase: "ASE, extended XYZ",
  calculix: "CalculiX",
  castep: "CASTEP",
  cp2k: "CP2K",
  "fhi-aims": "FHI-aims",
  gpumd: "GPUMD",
  lammps: "LAMMPS",
  paraview: "ParaView",
  espresso: "Quantum ESPRESSO",
  siesta: "SIESTA",
  vasp: "VASP",
};

export const LAYOUTS: Record<string, string | undefined> = {
  table: "A table",
  named: "Named components",
  matrix: "A 3×3 matrix",
  vector: "Six numbers",
  principal: "Principal stresses",
};

export const UNITS: Record<Unit, string> = {
  GPa: "GPa",
  MPa: "MPa",
  kbar: "kbar",
  bar: "bar",
  atm: "atm",
  Pa: "Pa",
  "eV/A3": "eV/Å³",
  kPa: "kPa",
  Mbar: "Mbar",
  "Ry/bohr3": "Ry/bohr³",
  "Ha/bohr3": "Ha/bohr³",
  "dyn/cm2": "dyn/cm²",
  psi: "psi",
  ksi: "ksi",
};

export const SIGNS: Record<Sign, string> = {
  "tension-positive": "Tension",
  "compression-positive": "Compression",
};

export const ORDERS: Record<Order, string> = {
  voigt: "23 13 12 (Voigt, ASE)",
  abaqus: "12 13 23 (Abaqus, LAMMPS)",
  vasp: "12 23 13 (VASP, ANSYS, ParaView)",
};

export const DECIMALS: Record<Decimal, string> = { point: "Point: 4.2", comma: "Comma: 4,2" };
