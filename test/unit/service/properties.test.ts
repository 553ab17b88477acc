import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diskTree } from '../../../electron/host/system/disk';
import { Refusal } from '../../../shared/language/intelligence';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { findFiles } from '../../../shared/project/module-files';
import { baseName, folderOf, relativePath } from '../../../shared/project/paths';
import { scanText } from '../../../shared/joopathon/syntax/scanner';
import { isNameToken } from '../../../shared/joopathon/syntax/token';
import { RUN_CASES } from '../../support/conformance';
import { linkFile, runProgram } from '../../support/programs';
import { applyGroups, MAIN, openService } from '../../support/service';

/** A case's files, with its entry as `main.jp`. */
function textsOf(entry: string): Record<string, string> {
  const read = (path: string) => diskTree.read(path)!.text;
  if (baseName(entry) !== 'main.jp') return { 'main.jp': read(entry) };
  const folder = folderOf(entry);
  const paths = findFiles(folder, diskTree);
  return Object.fromEntries(paths.map((path) => [relativePath(folder, path), read(path)]));
}

function unlessRefused<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

describe('renaming any name keeps the output', () => {
  const SUFFIX = '-renamed';
  it.each(RUN_CASES.filter(({ name }) => !name.startsWith('names-')))('of $name', (each) => {
    const { service, texts } = openService(textsOf(each.entry));
    const tried = new Set<string>();
    for (const [path, text] of Object.entries(texts)) {
      for (const { start, end } of scanText(text).filter(isNameToken)) {
        const name = text.slice(start, end);
        const declared = service.definition(path, start);
        const key = `${declared?.source.path} ${declared?.span.start} ${name}`;
        if (declared === null || tried.has(key)) continue;
        tried.add(key);
        // A name that cannot be renamed says so beforehand; any other must take a fresh name.
        if (!unlessRefused(() => service.prepareRename(path, start)) || name.endsWith('__'))
          continue;

        const edited = applyGroups(texts, service.rename(path, start, name + SUFFIX));
        expect(edited).not.toEqual(texts);
        const program = linkFile(MAIN, new MemoryTree(edited));
        // A class's or a member's name may be printed, and so is data.
        const printed = runProgram(program, 'machine', each.input).output.replaceAll(SUFFIX, '');
        expect(printed, `after renaming ${name} at ${path}:${start}`).toBe(each.output);
      }
    }
  });
});

it('every request survives a file that is cut off', () => {
  const cut = fc.record({ each: fc.constantFrom(...RUN_CASES), at: fc.nat(), cursor: fc.nat() });
  const survives = fc.property(cut, ({ each, at, cursor }) => {
    const texts = textsOf(each.entry);
    const text = texts['main.jp'].slice(0, at % (texts['main.jp'].length + 1));
    const { service } = openService({ ...texts, 'main.jp': text });
    const spans = service.diagnostics(MAIN).map(({ span }) => span);
    for (const node of service.outline(MAIN)) {
      spans.push(node.place.span, node.extent.span);
      service.inherited(MAIN, node.id);
    }
    service.format(MAIN);
    unlessRefused(() => service.newClass(MAIN, 'Fresh', null));
    for (const offset of [text.length, cursor % (text.length + 1)]) {
      service.signature(MAIN, offset);
      service.definition(MAIN, offset);
      service.references(MAIN, offset);
      service.implementations(MAIN, offset);
      unlessRefused(() => service.rename(MAIN, offset, 'fresh'));
      const actions = service.actions(MAIN, { start: offset, end: offset });
      const answers = [service.completions(MAIN, offset), service.hover(MAIN, offset)];
      for (const each of [...answers, ...actions.flatMap(({ edits }) => edits)]) {
        if (each) spans.push(each.span);
      }
    }
    return spans.every(({ start, end }) => start >= 0 && start <= end && end <= text.length);
  });
  fc.assert(survives, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) });
});
