import { spawn } from 'node:child_process';
import { hasDisplay, NoDesktop } from '../../cli/find-electron';

/** Starts Xvfb and sets `DISPLAY`, unless there is a display. Gives the function that ends it. */
export async function ensureDisplay(): Promise<() => void> {
  if (hasDisplay()) return () => {};
  const options = ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp'];
  const xvfb = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  process.env.DISPLAY = await new Promise((resolve, reject) => {
    const fail = () => reject(new NoDesktop('there is no display, and Xvfb did not start'));
    xvfb.stdout.once('data', (number) => resolve(`:${String(number).trim()}`));
    xvfb.once('error', fail).once('exit', fail);
  });
  return () => {
    delete process.env.DISPLAY;
    xvfb.kill();
  };
}
