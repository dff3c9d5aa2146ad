import { isSameRun } from "omegalab";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Run } from "../../simulation/run/Run.ts";
import { navigate, validCase } from "../../state/index.ts";
import { Button, Card } from "../../ui/index.ts";
import { PAPER_SCENES, SCENES, scenesOf, withScene, type Scene } from "./scenes.ts";
import { settings } from "./settings.ts";
import { begin } from "./starting.ts";
import { shown } from "./store.ts";

export function ScenePicker(): JSX.Element {
  const playing = useScene(shown.value?.run);
  const button = (scene: Scene, text = scene.name): JSX.Element => (
    <Button aria-label={scene.name} aria-pressed={scene === playing} onClick={() => play(scene)}>
      {text}
    </Button>
  );
  return (
    <Card title="Watch a scene" class="simulator-scenes">
      <div class="simulator-pairs">{SCENES.map((scene) => button(scene))}</div>
      <div class="simulator-sets" role="group" aria-label="The paper's sets">
        <span class="hint">The paper's sets</span>
        {PAPER_SCENES.map((scene, index) => button(scene, String(index + 1)))}
      </div>
    </Card>
  );
}

/** As a step in the history, so that Back restores the settings that it replaces. */
function play(scene: Scene): void {
  const aCase = withScene(validCase.value, scene);
  navigate({ case: aCase, views: { simulator: { ...scene.view, scene: scene.name } } });
  begin();
}

/** Two scenes may be one run, seen in two ways. The one that was chosen then counts. */
function useScene(run: Run | undefined): Scene | undefined {
  const scenes = useMemo(() => (run ? scenesOf(run.case) : []), [run?.case]);
  return scenes.find(({ name }) => name === settings.scene.value) ?? scenes.at(0);
}

/** What to watch in a run, if it is a scene. */
export function SceneLine({ run }: { run: Run }): JSX.Element | null {
  const scene = useScene(run);
  const isDefault = useMemo(
    () => isSameRun(run.case, { ...run.case, material: undefined }),
    [run.case],
  );
  if (!scene) return null;
  return (
    <p class="simulator-watch">
      {scene.watch}
      {!isDefault && " That is for default zirconium; your material may behave otherwise."}
    </p>
  );
}
