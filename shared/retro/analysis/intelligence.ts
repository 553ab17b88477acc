import type {
  Completion,
  Completions,
  Finding,
  Hover,
  Intelligence,
  LanguageService,
  Place,
  Reference,
} from '../../language/intelligence';
import type { OutlineNode } from '../../language/outline';
import type { SourceTree } from '../../text/source-tree';
import { readingWarnings, readSource } from '../source/source-file';
import { documentationOf, effectOf, outlineOf } from './describe';
import { survey, type Survey } from './survey';
import { NAMING_PREFIXES, type SurveyedToken } from './surveyor';
import { builtInEntries, type Entry } from './vocabulary';

export const intelligence: Intelligence = {
  open: ({ files }) => new RetroService(files),
  check: (entry, files) => new RetroService(files).diagnostics(entry),
};

/** A program is one file, so no change reaches another. */
class RetroService implements LanguageService {
  private readonly surveys = new Map<string, Survey>();

  constructor(private readonly files: SourceTree) {}

  change(path: string): readonly string[] {
    this.surveys.delete(path);
    return [];
  }

  rescan(): readonly string[] {
    this.surveys.clear();
    return [];
  }

  diagnostics(path: string): readonly Finding[] {
    const { source, findings } = this.surveyOf(path);
    return [...readingWarnings(source), ...findings];
  }

  outline(path: string): readonly OutlineNode<Place>[] {
    return outlineOf(this.surveyOf(path));
  }

  completions(path: string, offset: number, isUnasked = false): Completions | null {
    const { source, definitions, fences } = this.surveyOf(path);
    const token = this.tokenAt(path, offset);
    const passed = fences.filter(({ start }) => start < offset);
    const isCode = fences.length === 0 || (passed.length % 2 === 1 && passed.at(-1)!.end < offset);
    if (isUnasked || token?.isComment || (!token && !isCode)) return null;
    // A lone `@` is no prefix yet, but it is about to be one.
    const isNaming = token !== undefined && NAMING_PREFIXES.includes(token.text[0]);
    if (token && !isNaming && (token.prefix || /^[#$':(]/.test(token.text))) return null;

    const visible = definitions.filter(
      ({ origin }) => origin.name.end < offset && offset < origin.hiddenAt,
    );
    const byName = new Map<string, Entry>();
    for (const entry of [...visible.reverse(), ...builtInEntries().values()]) {
      if (!byName.has(entry.name)) byName.set(entry.name, entry);
    }
    const items = Array.from(byName.values(), (entry): Completion => {
      const builtInKind = entry.handler === 'class:macro' ? 'keyword' : 'function';
      return {
        label: entry.name,
        kind: entry.origin?.kind ?? (entry.handler === 'class:data' ? 'constant' : builtInKind),
        detail: effectOf(entry),
        documentation: documentationOf(source, entry),
      };
    });
    const start = token ? Math.min(token.start + (isNaming ? 1 : 0), offset) : offset;
    return { span: { start, end: token?.end ?? offset }, items };
  }

  hover(path: string, offset: number): Hover | null {
    const token = this.tokenAt(path, offset);
    const entry = entryAt(token, offset);
    if (!token || !entry || token.isComment) return null;
    const code = [entry.name, effectOf(entry) ?? []].flat().join(' ');
    const documentation = documentationOf(this.surveyOf(path).source, entry);
    const notes = [documentation ?? [], `Its class is ${entry.handler}.`].flat();
    return { span: { start: token.start, end: token.end }, code, notes };
  }

  definition(path: string, offset: number): Place | null {
    const origin = entryAt(this.tokenAt(path, offset), offset)?.origin;
    return origin ? { source: this.surveyOf(path).source, span: origin.name } : null;
  }

  references(path: string, offset: number): readonly Reference[] {
    const { source, tokens } = this.surveyOf(path);
    const entry = entryAt(this.tokenAt(path, offset), offset);
    if (!entry) return [];
    // Test blocks are surveyed apart, so one definition can be two objects.
    const isSame = (other?: Entry): boolean =>
      other?.name === entry.name && other.origin?.start === entry.origin?.start;
    return tokens.flatMap(({ word, prefix, name, start, text }): Reference[] => {
      if (isSame(prefix)) return [{ source, span: { start, end: start + 1 }, role: 'read' }];
      if (!isSame(word)) return [];
      const use = prefix && text.startsWith('!') ? 'write' : 'read';
      return [{ source, span: name, role: start === entry.origin?.start ? 'declaration' : use }];
    });
  }

  private tokenAt(path: string, offset: number): SurveyedToken | undefined {
    return this.surveyOf(path).tokens.find(({ start, end }) => start <= offset && offset <= end);
  }

  private surveyOf(path: string): Survey {
    const known = this.surveys.get(path) ?? survey(readSource(path, this.files));
    this.surveys.set(path, known);
    return known;
  }
}

/** On a token's prefix it is the handler; on the name that follows, that word. */
function entryAt(token: SurveyedToken | undefined, offset: number): Entry | undefined {
  if (token === undefined) return undefined;
  const namesWord = token.word !== undefined && offset >= token.name.start;
  return namesWord ? token.word : token.prefix;
}
