import { test as base, expect } from '@playwright/test';
import { isElectron, Studio } from './studio';

export { expect, isElectron, type Studio };

/** `test('…', async ({ studio }) => { const page = await studio.open({ 'main.jp': '…' }); … })` */
export const test = base.extend<{ studio: Studio }>({
  // Playwright reads a fixture's needs from this pattern, so it must be one.
  // eslint-disable-next-line no-empty-pattern
  studio: async ({}, use, testInfo) => {
    testInfo.skip(
      process.env.JOOP_TEST_WINDOW === 'none',
      'Neither Electron nor Chromium is here.',
    );
    const studio = new Studio();
    await use(studio);
    if (testInfo.status !== testInfo.expectedStatus) {
      const path = testInfo.outputPath('failure.png');
      await studio.page?.screenshot({ path, timeout: 5000 }).catch(() => undefined);
    }
    await studio.dispose();
    expect(studio.pageErrors).toEqual([]);
  },
});

/** Skips the test, or the tests around the call, where the window is a browser's. */
export function needsElectron(): void {
  test.skip(!isElectron, 'Only the desktop IDE has this.');
}
