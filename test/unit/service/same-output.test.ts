/** Whatever a tool does to a program that works, the program prints the same afterwards. */
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { advise } from '../../../shared/joopathon/from-python/advice';
import { applyEdits } from '../../../shared/joopathon/service/rename-check';
import { scanText } from '../../../shared/joopathon/syntax/lexer/scanner';
import { isNameToken } from '../../../shared/joopathon/syntax/lexer/token';
import type { EditGroup } from '../../../shared/language/intelligence';
import { isSourceFile } from '../../../shared/project/module-files';
import { followEntry, pathAfter } from '../../../shared/project/moves';
import { baseName, folderOf } from '../../../shared/project/paths';
import { applyGroups, MAIN, openService } from '../../support/service';
import { outputOf, SAMPLES, unlessRefused } from './samples';

const MANIFEST = '/p/joopathon.json';
const SUFFIX = '-renamed';
/** How many of a program's names and moves are tried. */
const TRIES = Number(process.env.FUZZ_RUNS ?? 8);

/** Each slip, where it can be made, what is then written there, and the fix for it. */
const SLIPS: [string, RegExp, string, RegExp][] = [
  ['a lost ;', /;(?=\n *(set|println|if|for|defun) )/g, '', /missing `;`/],
  ['a spare ;', /;$/gm, ';;', /Remove the `;`/],
  ['a ; before else', /\) else do/g, '); else do', /Remove the `;`/],
  ['a lost do', /(?<=^ *(if|while) \(.*\) )do \($/gm, '(', /missing `do`/],
  ['an infix assignment', /(?<=^ *)set [a-z]+(?= (\d+|"[a-z]*");$)/gm, '$& =', /^Change/],
  ['a constant of Python', /(?<=^ *return )true(?=;)/gm, 'True', /^Change/],
  ['a lost gvar', /\(gvar [a-z]+\)(?= do \(\n.*(set|\+=|\+\+) )/g, '', /to \(gvar/],
  ['an unused variable', /\(var (?<=\bdefun .*\(var )/g, '$&spare ', /Remove the variable `spare`/],
  ['an unused import', /^import (?=\w)/gm, '$&(as time spare) ', /Remove the import of `spare`/],
  ['unreachable code', /(?<=^ *)return [^;\n]*;$/gm, '$& println 1;', /Remove the unreachable/],
];

function some<T>(items: T[], count = TRIES): T[] {
  const size = Math.min(count, items.length);
  const subset = fc.shuffledSubarray(items, { minLength: size, maxLength: size });
  return fc.sample(subset, { seed: 11, numRuns: 1 })[0];
}

/** A yes to any other question is said to be safe, and must be. */
function isRisky({ question }: EditGroup): boolean {
  return /built-in type|The library|may compare/.test(question?.description ?? '');
}

describe.each(SAMPLES)('$name prints the same', ({ files: given, input }) => {
  const { service, texts, files } = openService(given);
  const paths = Object.keys(texts).filter(isSourceFile);
  const names = paths.flatMap((path) =>
    scanText(texts[path])
      .filter(isNameToken)
      .map(({ start, end }) => ({ path, start, name: texts[path].slice(start, end) })),
  );
  let known: string | undefined;
  const original = () => (known ??= outputOf(texts, input));
  const renamable = some(names, 5 * TRIES).filter(({ path, start, name }) => {
    // No suffix can follow a name such as `__proto__`.
    return !name.startsWith('__') && unlessRefused(() => service.prepareRename(path, start));
  });

  it('after a rename to a fresh name', () => {
    for (const { path, start, name } of renamable.slice(0, TRIES)) {
      const groups = service.rename(path, start, name + SUFFIX);
      const edited = applyGroups(texts, groups);
      expect(edited).not.toEqual(texts);
      if (groups.some(isRisky)) continue;
      const printed = outputOf(edited, input).replaceAll(SUFFIX, '');
      expect(printed, `${name} at ${path}:${start}`).toBe(original());
    }
  });

  it('after a rename to a name that is in use, or is that of an accessor', () => {
    const taken = some(names).flatMap(({ name }) => [name, `set-${name}`]);
    for (const [at, { path, start, name }] of renamable.slice(-TRIES).entries()) {
      const newName = taken[at % taken.length];
      const groups = unlessRefused(() => service.rename(path, start, newName));
      if (groups === null || groups.some(isRisky)) continue;
      // Either name may be printed, as that of a class or in a message.
      const words = [name, newName].sort((a, b) => b.length - a.length);
      const blur = (text: string) => words.reduce((rest, word) => rest.replaceAll(word, '_'), text);
      const printed = outputOf(applyGroups(texts, groups), input);
      if (printed === original()) continue;
      expect(blur(printed), `${name} at ${path}:${start} to ${newName}`).toBe(blur(original()));
    }
  });

  it('after each quick fix, action, new class and formatting', () => {
    for (const path of paths) {
      const source = files.read(path)!;
      const classes = service.outline(path).filter(({ kind }) => kind === 'class');
      const members = classes.flatMap(({ children }) => children);
      const changes = [
        // The fix for any other warning is there to change what a faulty statement does.
        ...service
          .diagnostics(path)
          .filter(({ isUnnecessary }) => isUnnecessary)
          .flatMap(({ fixes = [] }) => fixes),
        ...[...classes, ...some(members, 2)].flatMap(({ place }) =>
          service.actions(path, place.span),
        ),
        ...some(names, 3).map(({ name }) => ({
          title: `New class ${name}`,
          edits: unlessRefused(() => service.newClass(path, name, null)) ?? [],
        })),
        {
          title: 'Format',
          edits: [{ span: { start: 0, end: source.text.length }, text: service.format(path)! }],
        },
      ];
      for (const change of changes.filter(({ edits }) => edits.length > 0)) {
        const own = change.edits.map((edit) => ({ ...edit, source }));
        const others = ('consequences' in change && change.consequences) || [];
        const edited = applyGroups(texts, [{ edits: [...own, ...others] }]);
        expect(outputOf(edited, input), `${change.title} in ${path}`).toBe(original());
      }
    }
  });

  it('after a slip is made and its quick fix taken', () => {
    for (const [slip, place, written, title] of SLIPS) {
      for (const { 0: text, index } of some([...texts[MAIN].matchAll(place)], 1)) {
        const start = texts[MAIN].slice(0, index);
        if (!scanText(texts[MAIN]).some((token) => token.start === index)) continue;
        const rest = texts[MAIN].slice(index + text.length);
        const slipped = start + written.replace('$&', () => text) + rest;
        const findings = openService({ ...given, 'main.jp': slipped }).service.diagnostics(MAIN);
        const fix = findings
          .map(advise)
          .flatMap(({ fixes = [] }) => fixes)
          .find((each) => title.test(each.title));
        expect(fix, slip).toBeDefined();
        const mended = { ...texts, [MAIN]: applyEdits(slipped, fix!.edits) };
        expect(outputOf(mended, input), `${slip} at ${index}`).toBe(original());
      }
    }
  });

  if (paths.length === 1) return;
  it('after a module or a folder is renamed or moved', () => {
    const folders = [...new Set(paths.map(folderOf))].filter((folder) => folder !== '/p');
    const moves = [...paths, ...folders].flatMap((from) =>
      [
        from.replace(/(\.\w+)?$/, `${SUFFIX}$1`),
        `/p/new/place/${baseName(from)}`,
        ...['/p', ...folders].map((folder) => `${folder}/${baseName(from)}`),
      ]
        .filter((to) => !(to in texts) && !folders.includes(to) && !to.startsWith(`${from}/`))
        .map((to) => ({ from, to })),
    );
    for (const move of some(moves, 3 * TRIES)) {
      const edited = applyGroups(texts, [{ edits: service.followMoves([move]) }]);
      const toEntry = MANIFEST in texts && followEntry(files.read(MANIFEST)!, [move], MAIN);
      if (toEntry) edited[MANIFEST] = applyEdits(texts[MANIFEST], [toEntry]);
      const moved = Object.entries(edited).map(([path, text]) => [pathAfter([move], path), text]);
      const entry = MANIFEST in texts ? undefined : pathAfter([move], MAIN);
      const printed = outputOf(Object.fromEntries(moved), input, entry);
      expect(printed.replaceAll(SUFFIX, ''), `${move.from} to ${move.to}`).toBe(original());
    }
  });
});
