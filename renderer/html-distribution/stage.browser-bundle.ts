/** Goes before the player's or the viewer's script, for a program that may use `canvas` or `plot`. */
import { StagePanel } from './stage-panel';

declare global {
  var JoopStagePanel: typeof StagePanel | undefined;
}

globalThis.JoopStagePanel = StagePanel;
