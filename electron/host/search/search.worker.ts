import { lstatSync, readFileSync } from 'node:fs';
import { languageOf } from '../../../shared/registry/languages';
import { isPackaged, unpackedAmong } from '../../../shared/packaging/recognize';
import { MOST_MATCHES, type SearchEnd } from '../../../shared/protocol/search';
import { Matcher } from '../../../shared/tools/search/matcher';
import type { FileMatches, Match } from '../../../shared/tools/search/matches';
import { decodeText } from '../../../shared/text/encoding';
import { Source } from '../../../shared/text/source';
import { joinPath } from '../../../shared/project/paths';
import { walk } from '../files/folders';
import { HostLink } from '../workers/host-link';
import type { SearchJob, SearchReport } from './messages';

const REPORT_MILLISECONDS = 100;
/** As large as the editor opens. */
const MOST_FILE_BYTES = 32 * 2 ** 20;
/** A pattern may match whole files, so their number alone does not bound the results. */
const MOST_CHARACTERS = 8 * 2 ** 20;

const link = new HostLink<SearchJob, SearchReport>();

link.listen((job) => {
  search(job).then(
    (end) => link.send({ kind: 'end', end }),
    ({ message }: Error) => link.send({ kind: 'failure', message }),
  );
});

async function search(job: SearchJob): Promise<SearchEnd> {
  const matcher = new Matcher(job.query);
  const unsent: FileMatches[] = [];
  let lastReport = performance.now();
  let count = 0;
  let characters = 0;
  let isCapped = false;

  for await (const source of sourcesOf(job)) {
    // A replacement would break it, and its checksums.
    if (isPackaged(source.text)) continue;
    const matches: Match[] = [];
    const editing = job.query.wholeWord ? await languageOf(source.path)?.editing?.() : undefined;
    for (const match of matcher.matchesIn(source, editing?.wordCharacters)) {
      characters += match.text.length + (match.replacement?.length ?? 0);
      isCapped = ++count > MOST_MATCHES || characters > MOST_CHARACTERS;
      if (isCapped) break;
      matches.push(match);
    }
    if (matches.length > 0) unsent.push({ path: source.path, matches });
    if (isCapped) break;
    if (performance.now() - lastReport > REPORT_MILLISECONDS) {
      link.send({ kind: 'progress', files: unsent.splice(0) });
      lastReport = performance.now();
    }
  }
  link.send({ kind: 'progress', files: unsent });
  return isCapped ? 'capped' : 'complete';
}

async function* sourcesOf({ root, buffers }: SearchJob): AsyncGenerator<Source> {
  for (const { path, text } of buffers) yield new Source(path, text);
  if (root === null) return;
  const unsaved = new Set(buffers.map(({ path }) => path));
  for await (const { folder, files } of walk(root)) {
    const unpacked = new Set(unpackedAmong(files));
    for (const name of files) {
      const path = joinPath(folder, name);
      if (!unsaved.has(path) && !unpacked.has(name)) yield new Source(path, readText(path));
    }
  }
}

/** Empty for what is not a readable text file. A link is not followed, as it may lead outside. */
function readText(path: string): string {
  try {
    const stats = lstatSync(path);
    if (!stats.isFile() || stats.size > MOST_FILE_BYTES) return '';
    return decodeText(readFileSync(path))?.text ?? '';
  } catch {
    return '';
  }
}
