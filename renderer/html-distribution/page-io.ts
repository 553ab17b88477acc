/**
 * A worker of a page that was opened from a file shares no memory with it, and so cannot wait for
 * input. Instead the run is broken off, and goes on once the line has been typed.
 */
import type { ScreenCalls } from '../../shared/stage/live-screen';
import type { Io } from '../../shared/world/io';
import { localZone } from '../../shared/world/local-zone';
import type { Outbox } from './outbox';
import type { PageDisk } from './page-disk';
import { pageFiles } from './page-files';
import { pause } from './pause';

/** Breaks off a run that wants a line which has not been typed. */
export class InputNeeded {}

/** Lines of input are taken from `typed`, where the empty string stands for their end. */
export function pageIo(
  argv: readonly string[],
  outbox: Outbox,
  typed: string[],
  disk: PageDisk,
  screen: ScreenCalls,
): Omit<Io, 'readAsset'> {
  return {
    ...pageFiles(disk, () => outbox.flushFile()),
    ...screen,
    argv,
    platform: 'browser',
    environment: {},
    write: (text) => outbox.write('output', text),
    writeError: (text) => outbox.write('error', text),
    draw: (command) => outbox.draw(command),
    readLine() {
      if (typed.length === 0) throw new InputNeeded();
      return typed[0] === '' ? '' : typed.shift()!;
    },
    ...localZone((milliseconds) => new Date(milliseconds)),
    time: () => Date.now() / 1000,
    monotonic: () => performance.now() / 1000,
    entropy: () => crypto.getRandomValues(new Uint32Array(1))[0],
    sleep(seconds) {
      screen.showStage();
      outbox.flush();
      pause(seconds * 1000);
    },
  };
}
