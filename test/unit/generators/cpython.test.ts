import { expect, test } from 'vitest';
import { expectLikeCPython } from '../../support/cpython';
import { CASES, SHARED } from './cases';

const python = `
notes = []
def note(value):
    notes.append(value)
    return value
${SHARED[1]}
${CASES.map(([, body], at) => `def case${at}():\n${body.replace(/^/gm, '    ')}`).join('\n')}
def run(title, at):
    notes.clear()
    globals()[f"case{at}"]()
    return notes
`;

const joopathon = `
set notes (lyst);
defun (note value) do ( : notes (append value); return value; );
${SHARED[2]}
${CASES.map(([, , body], at) => `defun (case${at}) (var a b g) do ( ${body} );`).join('\n')}
defun (run title at) do (
  : notes (clear);
  call (slice (lyst ${CASES.map((_, at) => `case${at}`).join(' ')}) at);
  return notes;
);`;

test(
  'generators and comprehensions do what CPython does, in its order',
  { timeout: 60_000 },
  () => {
    const cases = CASES.map(([title], at) => [title, at]);
    const lines = expectLikeCPython({ python, joopathon }, cases);
    expect(lines.filter((line) => line.startsWith('raises ') || line === '[]')).toEqual([]);
  },
);
