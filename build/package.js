/**
 * `npm run package [-- OPTIONS]`: builds this system's packages of the IDE into release/.
 * The options are electron-builder's, such as `--linux dir`.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.js';
import { ensureBuilt, runNode } from './prepare.js';

/**
 * `JOOP_ELECTRON_DIST` names an unpacked Electron to use, where none can be downloaded.
 * @returns {string[]}
 */
function runtimeOptions() {
  const folder = process.env.JOOP_ELECTRON_DIST;
  if (!folder || process.argv.some((word) => word.includes('.electronDist'))) return [];
  const version = readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '');
  return [`-c.electronDist=${folder}`, `-c.electronVersion=${version}`];
}

ensureBuilt();
process.exitCode = runNode([
  join(ROOT, 'node_modules/electron-builder/cli.js'),
  '--config=build/electron-builder.config.js',
  ...runtimeOptions(),
  ...process.argv.slice(2),
]);
