import { expect, test } from 'vitest';
import { loadMap } from '../../../shared/joopathon/bytecode/map';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import { traceText } from '../../../shared/joopathon/bytecode/trace';
import type { Program } from '../../../shared/joopathon/code/program';
import { buildRelease } from '../../../shared/joopathon/release';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { relativePath } from '../../../shared/project/paths';
import { CONFORMANCE, ERROR_CASES } from '../../support/conformance';
import { linkFile, linkText, runProgram } from '../../support/programs';
import { tracebackText } from './support';

const parseMap = (text: string) => loadMap('/a.map', new MemoryTree({ '/a.map': text }));

function release(program: Program, root = '/') {
  const { bytes, map } = buildRelease(program, root);
  return { map: parseMap(map), traceback: tracebackText(runProgram(readBytecode(bytes).program)) };
}

function expectRestored(program: Program, root = '/') {
  const { map, traceback } = release(program, root);
  const { pieces, misfit, isChecked } = traceText(traceback, map);
  const original = tracebackText(runProgram(program), (path) => relativePath(root, path));
  expect(traceback).toMatch(/\(@\d+\)/);
  expect([pieces.map(({ text }) => text).join(''), misfit, isChecked]).toEqual([
    original,
    null,
    true,
  ]);
}

test.each(ERROR_CASES.filter(({ fault }) => fault !== 'compile'))(
  'restores the traceback of $name',
  ({ entry }) => expectRestored(linkFile(entry), CONFORMANCE),
);

test.each([
  'class Apple do (); println "😀" (+ (Apple) 1);',
  'defun (area width height) do (); area (= width 1);',
  'class Own ValueError do (); try do ( ? (/ 1 0); ) except Exception as e do ( raise Own from e; );',
  'defun (outer) do ( return (map (lambda (x) (/ x 0)) (lyst 1)); ); outer;',
  'defun (shown) do ( println shown (/ 1 0); ); shown;',
])('restores the traceback of %s', (text) => expectRestored(linkText(text)));

test('leaves the text around a traceback alone', () => {
  const { map, traceback } = release(linkText('defun (halve) do ( ? (/ 1 0); );\nhalve;'));
  const { pieces } = traceText(`It broke!\n${traceback.replace(/^(?=.)/gm, '> ')}Thanks`, map);
  expect(pieces.map(({ text }) => text).join('')).toMatch(
    /^It broke!\n> ZeroDivisionError.*\n> {3}at halve \(main.jp:1:22\)\n> {3}at <module> \(main.jp:2:1\)\nThanks$/,
  );
});

test('refuses the map of a program that differs in one constant', () => {
  const [first, second] = [1, 2].map((n) =>
    release(linkText(`defun (f) do ( ? (/ ${n} 0); ); f;`)),
  );
  for (const text of [
    first.traceback,
    first.traceback.replaceAll('\n', ' '),
    second.traceback + first.traceback,
  ]) {
    expect(traceText(text, second.map)).toMatchObject({
      pieces: [{ text }],
      misfit: expect.stringMatching(/another build \(\w{8}, not \w{8}\)/),
    });
  }
});

test('goes by the frames where a traceback names no build', () => {
  const { traceback, map } = release(linkText('defun (f) do ( ? (/ 1 0); ); f;'));
  const cut = traceback.replace(/.*in build.*\n/, '');
  expect(traceText(cut, map)).toMatchObject({ frames: 2, misfit: null, isChecked: false });
  expect(traceText(cut, release(linkText('println 1;')).map).misfit).not.toBeNull();
});

test.each([
  ['it is not JSON', '{"format": "joop'],
  ['it is not the map of a release build', '{"version": 3, "sources": []}'],
  ['it has map version 2', '{"format": "joopathon-map", "version": 2}'],
  ['checksum is not valid', '{"format": "joopathon-map", "version": 1}'],
])('refuses a map: %s', (message, text) => expect(() => parseMap(text)).toThrow(message));
