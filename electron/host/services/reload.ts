import { unwatchFile, watchFile, type Stats } from 'node:fs';
import { SHELL } from '../../../shared/protocol/shell';
import type { Context } from './context';
import { productPath } from '../../product/paths';

/** Under `npm run dev`, the page reloads when the renderer has been built anew. */
export function register({ emit, onClose }: Context): void {
  if (!process.env.JOOP_RELOAD_ON_BUILD) return;
  const page = productPath('dist', 'renderer', 'index.html');
  const onChange = (stats: Stats): void => {
    if (stats.size > 0) emit(SHELL.rebuilt, undefined);
  };
  watchFile(page, { interval: 200 }, onChange);
  onClose(() => unwatchFile(page, onChange));
}
