import * as backups from './backups';
import * as changes from './changes';
import * as console from './console';
import * as debug from './debug';
import * as files from './files';
import * as lsp from './lsp';
import * as packager from './packager';
import * as python from './python';
import * as reload from './reload';
import * as run from './run';
import * as search from './search';
import * as shell from './shell';
import * as storage from './storage';
import * as tests from './tests';
import * as workspace from './workspace';

/** Each answers the requests of one file of `shared/protocol`. */
export const SERVICES = [
  backups,
  changes,
  console,
  debug,
  files,
  lsp,
  packager,
  python,
  reload,
  run,
  search,
  shell,
  storage,
  tests,
  workspace,
];
