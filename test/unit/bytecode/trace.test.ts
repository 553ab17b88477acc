import { expect, test } from 'vitest';
import { loadMap, writeMap } from '../../../shared/joopathon/bytecode/map';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import { traceText } from '../../../shared/joopathon/bytecode/trace';
import { writeBytecode } from '../../../shared/joopathon/bytecode/write';
import type { Program } from '../../../shared/joopathon/code/program';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { relativePath } from '../../../shared/project/paths';
import { CONFORMANCE, ERROR_CASES } from '../../support/conformance';
import { linkFile, linkText, runProgram } from '../../support/programs';
import { tracebackText } from './support';

const parseMap = (text: string) => loadMap('/a.map', new MemoryTree({ '/a.map': text }));

function release(program: Program, root = '/') {
  const built = readBytecode(writeBytecode(program, { debug: false, root }));
  const map = parseMap(writeMap(program, built.checksum, root));
  return { map, traceback: tracebackText(runProgram(built.program)) };
}

function expectRestored(program: Program, root = '/') {
  const { map, traceback } = release(program, root);
  const { pieces, misfits } = traceText(traceback, map);
  const original = tracebackText(runProgram(program), (path) => relativePath(root, path));
  expect(traceback).toMatch(/\(@\d+\)/);
  expect([pieces.map(({ text }) => text).join(''), misfits]).toEqual([original, 0]);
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
])('restores the traceback of %s', (text) => expectRestored(linkText(text)));

test('leaves the text around a traceback alone', () => {
  const { map, traceback } = release(linkText('defun (halve) do ( ? (/ 1 0); );\nhalve;'));
  const { pieces } = traceText(`It broke!\n${traceback.replace(/^(?=.)/gm, '> ')}Thanks`, map);
  expect(pieces.map(({ text }) => text).join('')).toMatch(
    /^It broke!\n> ZeroDivisionError.*\n> {3}at halve \(main.jp:1:22\)\n> {3}at <module> \(main.jp:2:1\)\nThanks$/,
  );
});

test('notices the map of another program', () => {
  const { traceback } = release(linkText('defun (f) do ( ? (/ 1 0); ); f;'));
  const { map } = release(linkText('println 1;'));
  expect(traceText(traceback, map).misfits).toBeGreaterThan(0);
});

test.each([
  ['it is not JSON', '{"format": "joop'],
  ['it is not the map of a release build', '{"version": 3, "sources": []}'],
  ['it has map version 2', '{"format": "joopathon-map", "version": 2}'],
  ['checksum is not valid', '{"format": "joopathon-map", "version": 1}'],
])('refuses a map: %s', (message, text) => expect(() => parseMap(text)).toThrow(message));
