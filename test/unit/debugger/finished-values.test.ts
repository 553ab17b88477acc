/**
 * A tuple or frozenset never changes, so no checkpoint holds its items. To go back to when they
 * were being gathered must not change the one that a later checkpoint has.
 */
import { expect, test } from 'vitest';
import { loadText } from '../../support/debugging';
import { capturingIo } from '../../support/programs';

const PRELUDE = `import collections copy functools itertools operator;
  defun (numbers (= count 20)) do ( for i in (range count) do ( yield (% (* i 7) 23); ); );
  defun (rest (* args)) do ( return args; );
  class Item do (
    defun (__getitem__ key) do ( return key; );
    defun (__deepcopy__ memo) do ( return 1; );
  );
  defun (five) do ( return (lyst (numbers 1) for i in (range 5)); );
  set getter (: operator (itemgetter 1 2 3 4 5));`;

/** It makes enough objects for the last checkpoint to drop all that are dead. */
const ENDING = `set litter (lyst (lyst) for i in (range 16000));
  println "ready";
  println made (lyst (in item made) for item in made);`;

test.each([
  '(totuple (numbers))',
  '(tuple (* (numbers)))',
  '(rest (* (numbers)))',
  '(apply rest (numbers))',
  '(: (: functools (partial rest (* (numbers)))) args)',
  '(zip (* (five)))',
  '(map rest (* (five)))',
  '(list (: itertools (zip_longest (* (five)))))',
  '(getter (Item))',
  '(: copy (deepcopy (totuple (Item) for i in (range 5))))',
  '(: (: collections (namedtuple "Row" "a b c d e")) (_make (numbers 5)))',
  '(frozenset (numbers))',
  '(: (frozenset (lyst 1)) (union (numbers)))',
])('%s', (expression) => {
  const io = capturingIo();
  const target = loadText(`${PRELUDE} set made ${expression}; println "made"; ${ENDING}`).start(io);
  const runBy = (steps: number) => target.run(target.steps + steps, () => false);
  const early = [];
  for (; io.output === ''; runBy(10)) early.push(target.checkpoint());
  while (!io.output.includes('ready')) runBy(5);
  const late = target.checkpoint({ emptiesDead: true });
  const ending = () => {
    const { length } = io.output;
    while (runBy(10_000) !== 'done');
    return io.output.slice(length);
  };

  const wanted = ending();
  expect(wanted).toContain('true');
  for (const checkpoint of early) {
    target.restore(checkpoint);
    target.restore(late);
    expect(ending()).toBe(wanted);
  }
});
