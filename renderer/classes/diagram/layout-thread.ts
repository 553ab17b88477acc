/** Laying out a thousand classes takes too long for the window's own thread. */
import type { Box } from './boxes';
import { layOut } from './layout';

/** It is given arrays of boxes in JSON, a line each. The window reads JSON faster than a clone. */
addEventListener('message', ({ data }: MessageEvent<string>) => {
  const boxes = data.split('\n').flatMap((line) => JSON.parse(line) as Box[]);
  postMessage(JSON.stringify(layOut(boxes)));
});
