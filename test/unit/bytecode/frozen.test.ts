/** The samples were written by the first release. They are never to be built again. */
import { describe, expect, test } from 'vitest';
import { diskTree } from '../../../electron/host/system/disk';
import { loadMap } from '../../../shared/joopathon/bytecode/map';
import { inPrefixOrder } from '../../../shared/joopathon/bytecode/prefix-order';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import { traceText } from '../../../shared/joopathon/bytecode/trace';
import { Op } from '../../../shared/joopathon/code/op';
import { ENGINES, runProgram } from '../../support/programs';
import { FROZEN, frozenFile, tracebackText } from './support';

const textOf = (name: string) => Buffer.from(frozenFile(name)).toString();
const load = (name: string) => readBytecode(frozenFile(name));

describe.each(ENGINES)('%s', (engine) => {
  test('runs the debug sample', () => {
    const result = runProgram(load('debug.jpbc').program, engine);
    expect(result.output).toBe(textOf('output.txt'));
    expect(tracebackText(result)).toBe(textOf('traceback.txt'));
  });

  test('runs the release sample, whose map restores its traceback', () => {
    const result = runProgram(load('release.jpbc').program, engine);
    expect(result.output).toBe(textOf('output.txt'));
    const map = loadMap(`${FROZEN}/release.jpbc.map`, diskTree);
    const { pieces } = traceText(tracebackText(result), map);
    expect(pieces.map(({ text }) => text).join('')).toBe(textOf('traceback.txt'));
  });
});

test('the debug sample holds its source', () => {
  expect(load('debug.jpbc').sources.map(({ path, text }) => [path, text])).toEqual([
    ['shapes.jp', textOf('source/shapes.jp')],
    ['main.jp', textOf('source/main.jp')],
  ]);
});

test('the samples hold every operator of version 1', () => {
  const used = new Set<Op>();
  for (const { body } of load('release.jpbc').program.functions) {
    inPrefixOrder(body, ({ op }) => used.add(op));
  }
  expect(used.size).toBe(Op.OrAssign + 1);
});
