/** Each version has samples that a product of its time wrote. They are never to be built again. */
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

describe.each([1, 2])('version %i', (version) => {
  const sample = (name: string) => `../format-${version}/${name}`;
  const traced = (text: string) => {
    const { pieces } = traceText(
      text,
      loadMap(`${FROZEN}/${sample('release.jpbc.map')}`, diskTree),
    );
    return pieces.map((piece) => piece.text).join('');
  };

  test.each(ENGINES)('the debug sample runs on the engine %s', (engine) => {
    const result = runProgram(load(sample('debug.jpbc')).program, engine);
    expect(result.output).toBe(textOf(sample('output.txt')));
    expect(tracebackText(result)).toBe(textOf(sample('traceback.txt')));
  });

  test.each(ENGINES)('the release sample runs on the engine %s, and is traced', (engine) => {
    const result = runProgram(load(sample('release.jpbc')).program, engine);
    expect(result.output).toBe(textOf(sample('output.txt')));
    expect(traced(tracebackText(result))).toBe(textOf(sample('traceback.txt')));
  });

  test('a traceback of its time is traced', () => {
    expect(traced(textOf(sample('release-traceback.txt')))).toBe(textOf(sample('traceback.txt')));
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
