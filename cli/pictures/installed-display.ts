/** For `joop`, which has the server among its files. A distribution has it in its own text. */
import { pictureServerScript } from '../../electron/host/packager/runtime-script';
import { inBrowser } from './browser-display';

export const openDisplay = inBrowser(pictureServerScript);
