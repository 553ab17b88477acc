import { expect, test } from 'vitest';
import { debugText } from '../../support/debugging';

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
