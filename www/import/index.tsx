/** Stresses from pasted text and from files. */
import "./import.css";

export { ImportPanel } from "./ImportPanel.tsx";
export { ManyStresses } from "./ManyStresses.tsx";
export { offerFile, offerText } from "./session.ts";
