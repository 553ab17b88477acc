/** This file is loaded when the first canvas or chart appears. */
import { STAGE } from '../../shared/protocol/stage';
import type { Gesture } from '../../shared/stage/controls';
import { pictureToSvg } from '../../shared/stage/picture-svg';
import type { Backdrop } from '../../shared/stage/shapes';
import { whole } from '../../shared/stage/stage';
import { host } from '../host';
import { Show } from '../stage/show';

/** A show, with what the window says of it as reactive fields. */
export class WindowShow extends Show {
  /** Of the picture that it is turned to. */
  backdrop = $state.raw<Backdrop | null>(null);
  index = $state(0);
  count = $state(0);
  frameCount = $state(0);
  hasHadKeys = false;

  /** With no run, it is the console's. */
  constructor(readonly runId: number | null) {
    super((gesture) => tell(runId, gesture));
    this.watch(() => {
      const { shown, index, sheets, frameCount } = this.gallery;
      this.backdrop = shown?.backdrop ?? null;
      [this.index, this.count, this.frameCount] = [index, sheets.length, frameCount];
    });
  }

  asSvg(): string {
    return pictureToSvg(whole(this.gallery.shown!), this.gallery.assets);
  }
}

function tell(runId: number | null, gesture: Gesture): void {
  const told =
    runId === null
      ? host.request(STAGE.consoleGesture, { gesture })
      : host.request(STAGE.runGesture, { runId, gesture });
  // The window already says so if the host has gone.
  told.catch(() => undefined);
}
