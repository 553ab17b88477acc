import { expect, test } from 'vitest';
import { expectLikeCPython, Float } from '../../support/cpython';

const python = 'def run(a, b): return [a, a // b]';

test('twins that agree pass, whatever sort of data they are given', () => {
  const joopathon = 'defun (run a b) do (return (lyst a (// a b)));';
  const cases = [
    [7, -2],
    [new Float(4), 2],
    [10n ** 20n, 1],
    [1, 0],
    [{ '😀': null }, 1],
  ];
  expect(expectLikeCPython({ python, joopathon }, cases)).toEqual([
    '[7, -4]',
    '[4.0, 2.0]',
    '[100000000000000000000, 100000000000000000000]',
    'raises ZeroDivisionError',
    'raises TypeError',
  ]);
});

test('twins that differ fail, even by an int for a float', () => {
  const joopathon = 'defun (run a b) do (return (lyst a (/ a b)));';
  expect(() => expectLikeCPython({ python, joopathon }, [[4, 2]])).toThrow('1 of 1 differ');
});
