/** The one module that acts on being imported: the host answers while the rest of the script runs. */
import { SHELL } from '../../shared/protocol/shell';
import { WORKSPACE } from '../../shared/protocol/workspace';
import { host } from '.';

export const opening = Promise.all([host.request(WORKSPACE.restore), host.request(SHELL.info)]);
