import { expect, test, vi } from 'vitest';
import { CompiledGenerator } from '../../../shared/joopathon/compiler/emit/compiled-generator';
import { linkText, runProgram } from '../../support/programs';

function run(expression: string): { output: string; usesGenerator: boolean } {
  const resume = vi.spyOn(CompiledGenerator.prototype, 'resume');
  const { output } = runProgram(linkText(`set xs (lyst 1 2); print ${expression};`), 'compiled');
  const usesGenerator = resume.mock.calls.length > 0;
  resume.mockRestore();
  return { output, usesGenerator };
}

test.each([
  ['(sum (max (* x y) for y in xs) for x in xs)', '6'],
  ['(some (> x 1) for x in xs)', 'true'],
  ['(every (> x 1) for x in xs)', 'false'],
  ['(min x for x in xs (= key (lambda (x) (- x))) (= default 0))', '2'],
  ['(: (str 0) (join (str x) for x in xs))', '102'],
  ['(next x for x in xs)', '1'],
  ['(len (hashset (% x 1) for x in xs))', '1'],
])('%s makes no generator', (expression, output) => {
  expect(run(expression)).toEqual({ output, usesGenerator: false });
});

test('a generator that is not used up at once is made', () => {
  const passedOn = '(call (lambda (items) (next items)) (iter x for x in xs))';
  expect(run(passedOn)).toEqual({ output: '1', usesGenerator: true });
});
