import { STORAGE } from '../../../shared/protocol/storage';
import type { Context } from './context';
import { attempting } from '../files/explain-error';
import { settingsFile } from '../storage/storage';

export function register({ handle, host: { storage } }: Context): void {
  handle(STORAGE.read, ({ project }) => storage.readInTurn(settingsFile(project)));
  handle(STORAGE.write, ({ project, key, value }) =>
    attempting('store', 'the settings', () =>
      storage.update(settingsFile(project), { [key]: value }),
    ),
  );
}
