import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { fixed } from "../ui/index.ts";
import type { CubeProps } from "./cube/Cube.tsx";
import type { Run } from "./run/Run.ts";
import { usePlayback } from "./run/usePlayback.ts";
import { RunCube } from "./RunCube.tsx";
import type { SheetDisplay } from "./sheet/painter.ts";
import { settingOf } from "./sheet/setting.ts";
import { Sheet } from "./sheet/Sheet.tsx";

interface Props extends Pick<CubeProps, "pose" | "onPose"> {
  run: Run;
  display?: Partial<SheetDisplay>;
  /** On a sheet, a click or Enter plants a nucleus, and so takes the run over by hand. */
  plants?: boolean;
  /** On a sheet, a click or Enter picks a grain instead. */
  onPickGrain?: (grain: number) => void;
}

/** The sheet or the cube of a run: live while it runs, and then wherever its playhead is. */
export function RunPicture({ plants, onPickGrain, ...props }: Props): JSX.Element {
  // Until there is a frame, the cube's placeholder serves both.
  const isSheet = props.run.layout.value?.shape === "sheet" && props.run.frameStore.snapshot;
  return isSheet ? (
    <RunSheet {...props} plants={plants} onPickGrain={onPickGrain} />
  ) : (
    <RunCube {...props} />
  );
}

function RunSheet({ run, display, plants, onPickGrain }: Props): JSX.Element | null {
  usePlayback(run);
  const setting = useMemo(() => settingOf(run.expanded), [run]);
  const [layout, frame] = [run.layout.value, run.frameStore.frame];
  if (!layout || !frame) return null;
  return (
    <Sheet
      layout={layout}
      frame={frame}
      display={display}
      setting={setting}
      stress={run.row?.stress}
      onPick={plants ? (nucleus) => run.steer({ nucleus }) : undefined}
      onPickGrain={onPickGrain}
      grainText={run.grains.value ? (grain) => grainText(run, grain) : undefined}
    />
  );
}

/** Such as "Grain 3: Bunge angles 12.0°, 40.5°, 7.1°". */
export function grainText({ grains }: Run, index: number): string {
  const angles = grains.value?.at(index)?.bunge_deg.map((angle) => `${fixed(angle, 1)}°`);
  return `Grain ${index + 1}${angles ? `: Bunge angles ${angles.join(", ")}` : ""}`;
}
