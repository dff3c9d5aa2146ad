import "./editors.css";

export { CrystalCell } from "./CrystalCell.tsx";
export { MaterialEditor } from "./MaterialEditor.tsx";
export { ModelEditor } from "./ModelEditor.tsx";
export { OrientationEditor } from "./OrientationEditor.tsx";
