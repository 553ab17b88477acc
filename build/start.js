/** `npm start [-- PATH]`: installs and builds what is needed, then opens the IDE. */
import { pathToFileURL } from 'node:url';
import { JOOP } from './paths.js';
import { ensureBuilt } from './prepare.js';

ensureBuilt();

// npm runs scripts in the package's folder, but a path is meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(1, 1, JOOP, 'ide', '--or-serve');
await import(pathToFileURL(JOOP).href);
