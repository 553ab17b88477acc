import { FILES } from '../../shared/protocol/files';
import { isSameFormat } from '../../shared/text/encoding';
import { host } from '../host';
import { announce } from '../widgets/notices.svelte';
import { documents } from './documents.svelte';
import type { TextDocument } from './text-document.svelte';

/** Keeps open files in step with what other programs do to them. */
export function followOutsideChanges(): void {
  host.on(FILES.changed, (changes) => {
    new Set(changes.flatMap(({ path }) => documents.within(path))).forEach(check);
  });
  // A watcher misses changes on some network drives.
  window.addEventListener('focus', () => documents.all.forEach(check));
}

function check(document: TextDocument): void {
  if (document.kind !== 'file') return;
  // What cannot be read now is left as it is: the disk is checked again before any save.
  document.inTurn(() => compare(document)).catch(() => undefined);
}

async function compare(document: TextDocument): Promise<void> {
  const { path } = document;
  const stamp = await host.request(FILES.stamp, { path });
  if (stamp === null || stamp === document.stamp) {
    document.disk = stamp === null ? 'deleted' : 'same';
    return;
  }
  // Another file has come in the place of a deleted one, whose only copy is this text.
  if (document.disk === 'deleted') document.savedDoc = null;
  document.disk = document.edited ? 'changed' : 'same';
  const file = await host.request(FILES.read, { path });
  const isSame = file.text === document.text && isSameFormat(file.format, document.format);
  if (document.edited && !isSame) {
    document.disk = 'changed';
    return;
  }
  document.adopt(file);
  announce(`${document.title} was reloaded from disk`);
}

/** The user has seen that the file changed, and wants the next save to overwrite it. */
export async function keepOwnVersion(document: TextDocument): Promise<void> {
  await document.inTurn(async () => {
    document.stamp = await host.request(FILES.stamp, { path: document.path });
    document.savedDoc = null;
    document.disk = 'same';
  });
}
