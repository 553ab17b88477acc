import { CHANGES, type Version } from '../../shared/protocol/changes';
import { FILES, type Stamp } from '../../shared/protocol/files';
import type { TextFormat } from '../../shared/text/encoding';
import { host } from '../host';

export interface VersionText {
  readonly text: string;
  /** Null where the file did not exist. */
  readonly format: TextFormat | null;
  /** Only of the version on disk. */
  readonly stamp?: Stamp;
}

/** Something to compare a file with. */
export interface Choice {
  readonly key: string;
  readonly label: string;
  readonly source?: Version['source'];
  read(): Promise<VersionText>;
}

export function lastCommit(path: string): Choice {
  return {
    key: 'last-commit',
    label: 'Last commit',
    read: async () =>
      (await host.request(CHANGES.committed, { path })) ?? { text: '', format: null },
  };
}

export function onDisk(path: string): Choice {
  return { key: 'disk', label: 'On disk', read: () => host.request(FILES.read, { path }) };
}

export async function historyOf(path: string): Promise<Choice[]> {
  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
  const versions = await host.request(CHANGES.versions, { path });
  const choices = versions.map(({ source, id, time, summary }) => ({
    key: `${source} ${id} ${time}`,
    label: summary === null ? `Saved ${dates.format(time)}` : `${summary}, ${dates.format(time)}`,
    source,
    read: () => host.request(CHANGES.read, { path, source, id }),
  }));
  return [...new Map(choices.map((choice) => [choice.key, choice])).values()];
}

/** The newest is mostly the text itself, and a comparison with that would show nothing. */
export async function latestOther(history: Choice[], text: string): Promise<Choice | undefined> {
  const newest = await history[0]?.read().catch(() => null);
  return newest?.text === text ? (history[1] ?? history[0]) : history[0];
}
