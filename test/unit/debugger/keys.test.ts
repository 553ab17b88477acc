import { expect, test } from 'vitest';
import { evaluateIn } from '../../../shared/tools/debugger/inspection';
import { debugText, loadText } from '../../support/debugging';
import { capturingIo } from '../../support/programs';

const PROGRAM = `
class K do (
  defun (__eq__ other) do ( return true; );
  defun (__hash__) do ( return 1; );
);
set d (dict (: (K) "old"));
println (slice d (K));`;

test('stepping into a look-up goes through __hash__ and then __eq__', () => {
  const { session } = debugText(PROGRAM);
  session.start(true);
  session.move({ kind: 'over' });
  const entered = [1, 2].map(
    () => session.move({ kind: 'into' }) && session.target.frames(1)[0].name,
  );
  expect(entered).toEqual(['K.__hash__', 'K.__eq__']);
});

test('the value under such a key is shown, and can be changed', () => {
  const { session, io } = debugText(PROGRAM);
  session.start(true);
  session.move({ kind: 'over' });
  const [frame] = session.target.frames(1);
  const variables = frame.scopes().flatMap(({ items }) => items.slice(0, items.count));
  const [entry] = variables.find(({ name }) => name === 'd')!.items!.slice(0, 1);
  expect(entry.text).toBe('"old"');
  entry.assign!('"new"', { steps: 1000, mayChange: true });
  session.move({ kind: 'continue' });
  expect(io.output).toBe('new\n');
});

test('`hash` gives objects the same numbers from whichever checkpoint the run goes on', () => {
  const io = capturingIo();
  const target = loadText(`${PROGRAM} class A do ();
    set items (hashset (A) for i in (range 3));
    println (in (K) items) (hash (A));
    : items (insert (A)); println (hash (A));
    : items (pop); : items (insert (A)); println (hash (A));`).start(io);
  const marks = [];
  do marks.push({ checkpoint: target.checkpoint(), printed: io.output.length });
  while (target.run(target.steps + 1, () => false) !== 'done');
  const { output } = io;

  for (const { checkpoint, printed } of marks) {
    target.restore(checkpoint);
    const { length } = io.output;
    while (target.run(target.steps + 1000, () => false) !== 'done');
    expect(io.output.slice(length)).toBe(output.slice(printed));
  }
});

test('a watch that hashes an object leaves the hashes of later ones as they were', () => {
  const outputs = ['a', '(hash a)'].map((watch) => {
    const { session, io } = debugText('class A do (); set a (A); println (hash (A)) (hash a);');
    session.start(true);
    session.move({ kind: 'over' });
    expect(evaluateIn(session.evaluator, 0, watch, 'watch').kind).toBe('value');
    session.move({ kind: 'continue' });
    return io.output;
  });
  expect(outputs[1]).toBe(outputs[0]);
});
