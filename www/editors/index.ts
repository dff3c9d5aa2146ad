import "./editors.css";

export { CrystalCell } from "./CrystalCell.tsx";
export { MaterialEditor } from "./MaterialEditor.tsx";
export { ModelEditor } from "./ModelEditor.tsx";
export { OrientationEditor } from "./OrientationEditor.tsx";
export { modelDetail, otherStrain, StrainNote } from "./StrainNote.tsx";
