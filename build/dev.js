/**
 * `npm run dev [-- PATH]`: opens the IDE and builds on every edit. The page reloads when the
 * renderer is rebuilt, and the IDE starts again when anything beneath it is.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { JOOP } from './paths.js';
import { ensureInstalled } from './prepare.js';
import { TARGETS } from './targets.js';

/** One edit may rebuild several targets. */
const SETTLE_MILLISECONDS = 500;

ensureInstalled();
const { build } = await import('vite');

/** @type {import('node:child_process').ChildProcess | null} */
let ide = null;
/** @type {NodeJS.Timeout | undefined} */
let restartTimer;

/** @returns {void} */
function startIde() {
  const started = spawn(process.execPath, [JOOP, 'ide', '--or-serve', ...process.argv.slice(2)], {
    cwd: process.env.INIT_CWD,
    env: { ...process.env, JOOP_RELOAD_ON_BUILD: '1' },
    stdio: 'inherit',
  });
  started.on('exit', (status) => {
    if (ide === started) process.exit(status ?? 1);
  });
  ide = started;
}

/** @returns {Promise<void>} */
async function restartIde() {
  const old = ide;
  if (old === null) return;
  ide = null;
  old.kill();
  await once(old, 'exit');
  startIde();
}

/**
 * @param {string} name
 * @param {import('vite').InlineConfig} config
 * @returns {Promise<void>} Settles when the first build has ended.
 */
async function watch(name, config) {
  const watcher = await build({ ...config, build: { ...config.build, watch: {} } });
  await new Promise((resolve) => {
    /** @type {import('vite').Rolldown.RolldownWatcher} */ (watcher).on('event', ({ code }) => {
      if (code === 'END') resolve(undefined);
      if (code !== 'BUNDLE_END' || ide === null) return;
      console.error(`Rebuilt ${name}.`);
      if (name === 'renderer') return;
      clearTimeout(restartTimer);
      restartTimer = setTimeout(restartIde, SETTLE_MILLISECONDS);
    });
  });
}

for (const [name, configs] of Object.entries(TARGETS)) {
  for (const config of await configs()) await watch(name, config);
}
startIde();
process.on('exit', () => ide?.kill());
process.on('SIGTERM', () => process.exit(0));
