/** Goes before the player's script, in the page of a program that imports `canvas` or `plot`. */
import { StagePanel } from './stage-panel';

declare global {
  var JoopStagePanel: typeof StagePanel | undefined;
}

globalThis.JoopStagePanel = StagePanel;
