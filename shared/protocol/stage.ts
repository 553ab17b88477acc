/** Canvases and charts, of a run and of the console. Their updates come within those two's batches. */
import * as v from 'valibot';
import type { Gesture } from '../stage/controls';
import type { StageUpdate } from '../stage/updates';
import { event, request } from './contract';

const NAME = v.pipe(v.string(), v.maxLength(64));
const INT = v.pipe(v.number(), v.safeInteger());

export const GESTURE: v.GenericSchema<Gesture> = v.variant('kind', [
  v.object({ kind: v.picklist(['press', 'release']), key: NAME, code: NAME }),
  v.object({ kind: v.literal('pointer'), x: INT, y: INT, buttons: INT }),
  v.object({ kind: v.literal('leave') }),
  v.object({ kind: v.literal('close') }),
]);

export const STAGE = {
  runGesture: request('run/gesture', v.object({ runId: v.number(), gesture: GESTURE })),
  consoleGesture: request('console/gesture', v.object({ gesture: GESTURE })),

  runUpdate: event<{ readonly runId: number; readonly update: StageUpdate }>('run/stage'),
  consoleUpdate: event<{ readonly update: StageUpdate }>('console/stage'),
};
