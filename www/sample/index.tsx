/** What the user brings of their own sample. All but the first screen's part loads on demand. */
import { onDemand } from "../ui/index.ts";
import "./sample.css";

export { CopyMethod } from "./CopyMethod.tsx";
export { FileDrop } from "./drop/FileDrop.tsx";
export { NOT_FITTED, unusedFields } from "./runs/inUse.ts";
export { measuredLayers } from "./runs/layers.ts";
export { MeasuredRuns } from "./runs/MeasuredRuns.tsx";
export { closeTexture, isReadingTexture } from "./texture/state.ts";

export const FitPrompt = onDemand<object>(
  async () => (await import("./runs/UseFit.tsx")).FitPrompt,
);

export const TextureImport = onDemand<object>(
  async () => (await import("./texture/TextureImport.tsx")).TextureImport,
);
