import type { Location, Position } from 'vscode-languageserver-protocol';
import { FILES } from '../../shared/protocol/files';
import { excerptOf } from '../../shared/tools/search/matches';
import { Source } from '../../shared/text/source';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import type { FileMatch } from '../search/match-lists';
import { pathOf } from './locations';

/** The text around each of these places, in the same order. */
export function excerptsAt(locations: readonly Location[]): Promise<FileMatch[]> {
  const sources = new Map<string, Promise<Source>>();
  return Promise.all(
    locations.map(async ({ uri, range }) => {
      const reading = sources.get(uri) ?? read(pathOf(uri));
      sources.set(uri, reading);
      const source = await reading;
      const offsetOf = ({ line, character }: Position): number =>
        source.lineSpan(line + 1).start + character;
      const span = { start: offsetOf(range.start), end: offsetOf(range.end) };
      return { path: source.path, match: excerptOf(source, span) };
    }),
  );
}

async function read(path: string): Promise<Source> {
  const { text } = documents.find(path) ?? (await host.request(FILES.read, { path }));
  return new Source(path, text);
}
