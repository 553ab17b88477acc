import { runnableOf } from '../../../shared/joopathon/runnable';
import type { EngineName } from '../../../shared/language/language';
import type { Gesture } from '../../../shared/stage/controls';
import { LiveScreen } from '../../../shared/stage/live-screen';
import { parseShapes } from '../../../shared/stage/shapes';
import type { Sound } from '../../../shared/stage/stage';
import { Gallery } from '../../../shared/stage/updates';
import { capturingIo, linkText } from '../../support/programs';

export const press = (key: string): Gesture => ({ kind: 'press', key, code: `Key${key}` });
export const release = (key: string): Gesture => ({ kind: 'release', key, code: `Key${key}` });

/** A user who makes some gestures during each wait for a frame, and then closes the canvas. */
export function playing(script: Gesture[][] = [], folder?: string) {
  const gallery = new Gallery();
  const sounds: Sound[] = [];
  const screen = new LiveScreen(
    (update) => {
      gallery.apply(update);
      sounds.push(...update.sounds);
    },
    () => 0,
  );
  const user = {
    gallery,
    sounds,
    screen,
    waits: 0,
    shapes: () => parseShapes(gallery.shown!.json()),
    io: Object.assign(
      capturingIo('', folder),
      screen.callsWaitingWith(() => {
        for (const gesture of script[user.waits++] ?? [{ kind: 'close' }]) {
          screen.panel.accept(gesture);
        }
      }),
    ),
  };
  return user;
}

export function play(text: string, user = playing(), engine?: EngineName) {
  const { failure } = runnableOf(linkText(text)).run(user.io, { engine });
  user.screen.showStage();
  const raised = failure?.kind === 'exception' ? failure.traceback : null;
  return { ...user, output: user.io.output, error: raised && `${raised.type}: ${raised.message}` };
}
