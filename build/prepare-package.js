/** npm's `prepare` step: builds, so that `npm pack` and an install from git hold a product. */
import { ensureBuilt } from './prepare.js';

// `npm ci` runs this step too, and is asked only for the packages.
if (process.env.npm_command !== 'ci') {
  // These describe the outer install, and would send an inner one to the wrong place.
  for (const setting of ['global', 'prefix', 'location', 'dry_run']) {
    delete process.env[`npm_config_${setting}`];
  }
  ensureBuilt();
}
