import type { Page } from '@playwright/test';
import type { Files } from '../support/folders';

/** Opens these files in the real IDE for as long as the work takes. */
export async function inStudio<T>(
  files: Files,
  work: (page: Page, project: string) => Promise<T>,
): Promise<T> {
  const { default: chooseWindow } = await import('../e2e/support/global-setup');
  const closeDisplay = await chooseWindow();
  // Which window it starts is settled when it loads.
  const { Studio } = await import('../e2e/support/studio');
  const studio = new Studio();
  try {
    if (process.env.JOOP_TEST_WINDOW === 'none') throw new Error('there is no window to time');
    return await work(await studio.open(files), studio.project);
  } finally {
    await studio.dispose();
    closeDisplay?.();
  }
}

/** The milliseconds from each frame to the next while something is done. */
export async function framesDuring(page: Page, act: () => Promise<unknown>): Promise<number[]> {
  await page.evaluate(`{
    const times = (window.frameTimes = [performance.now()]);
    requestAnimationFrame(function note() {
      times.push(performance.now());
      if (window.frameTimes === times) requestAnimationFrame(note);
    });
  }`);
  await act();
  const times = await page.evaluate<number[]>('[...frameTimes, performance.now()]');
  return times.slice(1).map((time, index) => time - times[index]);
}
