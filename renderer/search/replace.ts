import { baseName } from '../../shared/project/paths';
import { FILES } from '../../shared/protocol/files';
import type { FileMatches } from '../../shared/tools/search/matches';
import { counted } from '../../shared/text/counted';
import { documents } from '../editor/documents.svelte';
import { save } from '../editor/saving';
import { host } from '../host';
import { confirm } from '../widgets/dialogs';
import { announce, messageOf, notify } from '../widgets/notices.svelte';
import { summarize } from './match-lists';
import { search } from './search.svelte';

const MOST_REASONS = 3;

interface Replacements extends FileMatches {
  /** The whole text that they were made for, where that is known. */
  readonly basis?: string;
}

export async function replaceAll(): Promise<void> {
  await search.catchUp();
  const { files, status, query } = search;
  if (files.length === 0) return;
  const action = query.replacement === '' ? 'Delete' : 'Replace';
  const message = [
    status === 'complete' ? '' : 'The search did not finish, so only those listed will change.',
    'Files are saved, except those that already have unsaved changes.',
  ].join(' ');
  if (!(await confirm(`${action} ${summarize(files)}?`, message.trim(), action))) return;

  const inverses = await replaceIn(files);
  if (inverses.length === 0) return;
  const undo = { label: 'Undo', run: () => replaceIn(inverses) };
  notify(`Replaced ${summarize(inverses)}.`, 'info', [undo]);
}

/** Gives the replacements that would undo these. A notice names any file that is left as it was. */
export async function replaceIn(files: readonly Replacements[]): Promise<Replacements[]> {
  const inverses: Replacements[] = [];
  const reasons: string[] = [];
  for (const file of files) {
    try {
      const basis = await (documents.find(file.path) ? replaceInEditor(file) : replaceOnDisk(file));
      inverses.push({ ...inverseOf(file), basis });
    } catch (error) {
      reasons.push(messageOf(error));
    }
  }
  if (reasons.length > 0) {
    const listed = reasons.slice(0, MOST_REASONS).join(' ');
    notify(`Nothing was replaced in ${counted(reasons.length, 'file')}. ${listed}`, 'warning');
  } else announce(`Replaced ${summarize(inverses)}`);
  void search.run();
  return inverses;
}

async function replaceInEditor(file: Replacements): Promise<string> {
  const document = await documents.load(file.path);
  const wasSaved = document.kind === 'file' && !document.dirty;
  checkUnchanged(file, document.text);
  await documents.edit(file.path, () =>
    file.matches.map(({ start, end, replacement }) => ({
      from: start,
      to: end,
      insert: replacement,
    })),
  );
  const { text } = document;
  if (wasSaved) await save(document);
  return text;
}

async function replaceOnDisk(file: Replacements): Promise<string> {
  const { path, matches } = file;
  const { text: old, format, stamp } = await host.request(FILES.read, { path });
  checkUnchanged(file, old);
  const pieces = matches.map(
    ({ start, replacement = '' }, index) =>
      old.slice(matches[index - 1]?.end ?? 0, start) + replacement,
  );
  const text = pieces.join('') + old.slice(matches.at(-1)?.end);
  const result = await host.request(FILES.save, { path, text, format, expected: stamp });
  if (result.kind === 'conflict') throw changedError(path);
  if (result.kind === 'unencodable') {
    throw new Error(`The encoding of ${baseName(path)} has no “${result.character}”.`);
  }
  return text;
}

function checkUnchanged({ path, matches, basis }: Replacements, text: string): void {
  const isIntact = matches.every((match) => text.slice(match.start, match.end) === match.text);
  if (!isIntact || (basis ?? text) !== text) throw changedError(path);
}

function changedError(path: string): Error {
  return new Error(`${baseName(path)} has changed meanwhile.`);
}

function inverseOf({ path, matches }: FileMatches): FileMatches {
  let shift = 0;
  const inverse = matches.map((match) => {
    const { text, replacement = '' } = match;
    const start = match.start + shift;
    shift += replacement.length - text.length;
    return {
      ...match,
      start,
      end: start + replacement.length,
      text: replacement,
      replacement: text,
    };
  });
  return { path, matches: inverse };
}
