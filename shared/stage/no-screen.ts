import { CLOSED } from './controls';
import type { ScreenCalls } from './live-screen';

/** For a host with nobody to show a picture to. A canvas is closed at once, so a game's loop ends. */
export const NO_SCREEN: ScreenCalls = {
  setStage() {},
  showStage() {},
  awaitFrame() {},
  readControls: () => CLOSED,
  playSound() {},
};
