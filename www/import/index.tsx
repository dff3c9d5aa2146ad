/** Stresses from pasted text and from files. */
import { onDemand } from "../ui/index.ts";
import "./import.css";

export { ImportPanel } from "./ImportPanel.tsx";
export { offerFile, offerText } from "./session.ts";

export const ManyStresses = onDemand(async () => (await import("./ManyStresses.tsx")).ManyStresses);
