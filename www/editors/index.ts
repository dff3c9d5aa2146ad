import "./editors.css";

export { MaterialEditor } from "./MaterialEditor.tsx";
export { ModelEditor } from "./ModelEditor.tsx";
export { OrientationEditor } from "./OrientationEditor.tsx";
export { modelDetail, otherStrain, StrainNote } from "./StrainNote.tsx";
