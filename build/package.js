/**
 * `npm run package [-- OPTIONS]`: builds this system's packages of the IDE into release/.
 * The options are electron-builder's, such as `--linux deb`.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LINUX_PACKAGES } from './installers/linux-packages.js';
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

/**
 * Those that we make ourselves, from the folder that electron-builder lays out.
 * @param {string[]} words
 * @returns {string[]}
 */
function ownFormatsAmong(words) {
  const formats = Object.keys(LINUX_PACKAGES);
  const systemAt = words.findIndex((word) => word === '--linux' || word === '-l');
  const namesTargets = systemAt >= 0 && /^\w/.test(words[systemAt + 1] ?? '');
  if (namesTargets || words.includes('--dir'))
    return formats.filter((each) => words.includes(each));
  const hasDpkg = spawnSync('dpkg-deb', ['--version']).status === 0;
  return formats.filter((each) => each !== 'deb' || hasDpkg);
}

const words = process.argv.slice(2);
const ownFormats = ownFormatsAmong(words);
process.env.JOOP_LINUX_PACKAGES = ownFormats.join(' ');

ensureBuilt();
process.exitCode = runNode([
  join(ROOT, 'node_modules/electron-builder/cli.js'),
  '--config=build/electron-builder.config.js',
  ...runtimeOptions(),
  ...words.map((word) => (ownFormats.includes(word) ? 'dir' : word)),
]);
