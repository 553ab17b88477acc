/** The object bench: making an object or calling a method, as a console entry that the user can see. */
import type { Language } from '../../shared/language/language';
import type { Signature } from '../../shared/language/objects';
import { CONSOLE } from '../../shared/protocol/console';
import { languageOf } from '../../shared/registry/languages';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { notify } from '../widgets/notices.svelte';
import { showOverlay } from '../widgets/overlay';
import { layout } from '../workbench/layout.svelte';
import BenchDialog from './bench-dialog.svelte';
import { consoleSession } from './console-session.svelte';

export interface CallQuestion {
  readonly title: string;
  /** An expression for the object whose method is called. Null to call a class. */
  readonly receiver: string | null;
  readonly signature: Signature;
  /** The name that is offered for the result. Null if it cannot be kept. */
  readonly keepAs: string | null;
}

export interface BenchClass {
  readonly name: string;
  readonly path: string;
  /** Those of its method with this name, which it may have inherited. */
  parametersOf(method: string): readonly string[];
}

/** By a class's name, the file that it was last loaded from. */
const origins = new Map<string, { readonly path: string; readonly text: string | undefined }>();

/** Asks for the arguments, and gives the entry that makes the call. */
export async function askForCall(
  language: Language,
  question: CallQuestion,
): Promise<string | null> {
  const bench = (await language.interaction?.())?.bench;
  if (!bench) return null;
  const props = { ...question, bench };
  return showOverlay<string, typeof props>(BenchDialog, props);
}

export function runOnBench(entry: string): void {
  consoleSession.enter(entry);
  layout.show('console');
  layout.show('objects');
}

export async function makeObject({ name, path, parametersOf }: BenchClass): Promise<void> {
  const language = languageOf(path);
  const bench = (await language?.interaction?.())?.bench;
  if (!language || !bench) return;
  if (consoleSession.current) return notify('The console is busy. Wait for it, or interrupt it.');
  const stem = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '-').toLowerCase();
  const [taken, classes] = await Promise.all([stem, name].map((it) => namesLike(language, it)));
  let number = 1;
  while (taken.includes(stem + number)) number++;

  const entry = await askForCall(language, {
    title: `New ${name}`,
    receiver: null,
    signature: { name, parameters: parametersOf(bench.initializer) },
    keepAs: stem + number,
  });
  if (entry === null) return;
  // Loading runs the file's own statements again, so it is done only where it must be.
  const text = documents.find(path)?.doc.toString();
  const origin = origins.get(name) ?? { path, text };
  const isOutdated = origin.path !== path || origin.text !== text;
  consoleSession.choose(language.id);
  if (isOutdated || !classes.includes(name)) consoleSession.load(path);
  origins.set(name, { path, text });
  runOnBench(entry);
}

async function namesLike({ id }: Language, text: string): Promise<string[]> {
  const { candidates } = await host.request(CONSOLE.complete, { language: id, text });
  return candidates.map(({ name }) => name);
}
