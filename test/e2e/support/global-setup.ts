import { findElectron, NoDesktop } from '../../../cli/find-electron';
import { findChromium } from '../../support/chromium';
import { ensureDisplay } from '../../support/display';

/**
 * Settles what shows the window, and leaves the answer in `JOOP_TEST_WINDOW`. Set beforehand to
 * `electron`, that variable forbids falling back; set to `browser`, it forces the fallback.
 */
export default async function chooseWindow(): Promise<(() => void) | undefined> {
  const wanted = process.env.JOOP_TEST_WINDOW;
  let reason = 'it was not wanted';
  if (wanted !== 'browser') {
    try {
      findElectron();
      const closeDisplay = await ensureDisplay();
      process.env.JOOP_TEST_WINDOW = 'electron';
      return closeDisplay;
    } catch (error) {
      if (!(error instanceof NoDesktop) || wanted === 'electron') throw error;
      reason = error.message;
    }
  }

  const hasChromium = findChromium() !== null;
  process.env.JOOP_TEST_WINDOW = hasChromium ? 'browser' : 'none';
  const instead = hasChromium
    ? 'They use Chromium against `joop serve` instead.'
    : 'There is no Chromium on PATH either, so they are skipped.';
  console.warn(`The window tests cannot use Electron, as ${reason}. ${instead}`);
}
