import { Stage } from '../../../../stage/stage';
import type { Runtime } from '../../../runtime/runtime';

/** The run's stage, which the host is told of, since something is about to appear on it. */
export function raiseStage(runtime: Runtime): Stage {
  const stage = runtime.stateOf(Stage);
  runtime.io.setStage(stage);
  return stage;
}
