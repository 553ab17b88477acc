import type { TerminalIo } from '../../electron/host/system/terminal-io';
import type { Outcome } from '../../shared/language/language';
import type { Calls } from '../../shared/world/io';

/** Where the pictures of a run in a terminal go. */
export interface Display extends Calls<'drawing' | 'screen'> {
  /** The run is over. This may wait a while, until the last picture has been seen. */
  finish(): void;
}

/** `cause` is what the program first did. */
export type OpenDisplay = (io: TerminalIo, cause: 'turtle' | 'stage') => Display;

/** Ends a program that goes on asking for frames though its canvas has been closed. */
class CanvasAbandoned extends Error {}

/** A program may leave several loops on its way out, and each asks once. */
const MOST_CLOSED_FRAMES = 10;

/** Counts the frames of a closed canvas. */
export class Closing {
  private frames = 0;

  count(): void {
    if (++this.frames > MOST_CLOSED_FRAMES) throw new CanvasAbandoned();
  }
}

export function unlessAbandoned(run: () => Outcome): Outcome {
  try {
    return run();
  } catch (error) {
    if (error instanceof CanvasAbandoned) return { exitCode: 0, failure: null };
    throw error;
  }
}

/** Opens a display when the program first draws, so that one which never does pays nothing. */
export function withDisplay(io: TerminalIo, open: OpenDisplay): { io: TerminalIo; finish(): void } {
  let display: Display | null = null;
  const shown: TerminalIo = {
    ...io,
    draw: (command) => (display ??= open(io, 'turtle')).draw(command),
    setStage: (stage) => (display ??= open(io, 'stage')).setStage(stage),
    showStage: () => display!.showStage(),
    awaitFrame: (perSecond) => display!.awaitFrame(perSecond),
    readControls: () => display!.readControls(),
    playSound: (sound) => display!.playSound(sound),
    readLine() {
      display?.showStage();
      return io.readLine();
    },
    sleep(seconds) {
      display?.showStage();
      io.sleep(seconds);
    },
  };
  return { io: shown, finish: () => display?.finish() };
}
