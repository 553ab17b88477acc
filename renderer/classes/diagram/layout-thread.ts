/** Laying out a thousand classes takes too long for the window's own thread. */
import type { Box } from './boxes';
import { layOut } from './layout';

addEventListener('message', ({ data }: MessageEvent<string>) =>
  postMessage(layOut(JSON.parse(data) as Box[])),
);
