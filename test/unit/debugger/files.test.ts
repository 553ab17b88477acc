import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluateIn } from '../../../shared/tools/debugger/inspection';
import { debugFile } from '../../support/debugging';
import { writeFiles } from '../../support/folders';
import { temporaryFolder } from '../../support/joop';

const program = (folder: string, mode: string) => `set mark "+";
set source (open "${folder}/in");
with (open "${folder}/out" "${mode}") as out do (
  for line in source do ( : out (write (+ mark line)); );
);`;

/** Run to its end, with the step at which `out` first held a line. */
function runToEnd(mode: string) {
  const folder = temporaryFolder({ in: 'a\nb\nc\n', out: 'old\n' });
  writeFiles(folder, { 'main.jp': program(folder, mode) });
  const { session } = debugFile(`${folder}/main.jp`);
  const written = () => readFileSync(`${folder}/out`, 'utf8');
  let afterFirstLine = 0;
  for (session.start(true); session.pause; session.move({ kind: 'instruction' })) {
    if (afterFirstLine === 0 && written().endsWith('a\n')) afterFirstLine = session.target.steps;
  }
  return { session, written, afterFirstLine };
}

test('going back and on again writes nothing twice', () => {
  const { session, written, afterFirstLine } = runToEnd('a');
  session.move({ kind: 'seek', step: afterFirstLine });
  expect(session.target.steps).toBe(afterFirstLine);
  expect(session.move({ kind: 'continue' })).toBeNull();
  expect([session.target.outcome?.exitCode, written()]).toEqual([0, 'old\n+a\n+b\n+c\n']);
});

test.each([
  ['w', '+a\nb\nc\n'],
  ['a', 'old\n+a\nb\nc\n'],
])('another course, in the mode %s, reads and writes from the earlier place', (mode, text) => {
  const { session, written, afterFirstLine } = runToEnd(mode);
  session.move({ kind: 'seek', step: afterFirstLine });
  const watched = evaluateIn(session.evaluator, 0, '(: source (readline))', 'watch');
  expect(watched).toMatchObject({ value: { text: '"b\\n"' } });
  evaluateIn(session.evaluator, 0, 'set mark ""', 'console');
  session.move({ kind: 'continue' });
  expect(written()).toBe(text);
});
