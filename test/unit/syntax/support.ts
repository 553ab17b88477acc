import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { advise } from '../../../shared/joopathon/from-python/advice';
import { parse } from '../../../shared/joopathon/syntax/parser/parse';
import type { TextEdit } from '../../../shared/text/diagnostic';
import { Source } from '../../../shared/text/source';

export const TESTS = join(import.meta.dirname, '../..');

/** The programs below a folder of `test/`, each with its path from there. */
export function programsIn(folder: string): Source[] {
  return readdirSync(join(TESTS, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.jp'))
    .sort()
    .map((name) => new Source(name, readFileSync(join(TESTS, folder, name), 'utf8')));
}

export const SOUND_PROGRAMS = [...programsIn('conformance/run'), ...programsIn('bench/programs')];

export function sourceOf(text: string): Source {
  return new Source('main.jp', text);
}

export function diagnose(text: string) {
  return parse(sourceOf(text)).diagnostics.map(advise);
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return edits.reduceRight(
    (result, { span, text }) => result.slice(0, span.start) + text + result.slice(span.end),
    text,
  );
}
