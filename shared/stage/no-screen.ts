import { CLOSED, type Controls } from './controls';

/** For a host with nobody to show a picture to. A canvas is closed at once, so a game's loop ends. */
export const NO_SCREEN = {
  setStage(): void {},
  showStage(): void {},
  awaitFrame(): void {},
  readControls: (): Controls => CLOSED,
  playSound(): void {},
};
