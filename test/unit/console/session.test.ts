import { describe, expect, test } from 'vitest';
import { CommandedSession } from '../../../shared/tools/console/commanded-session';
import { interaction } from '../../../shared/joopathon/console/joopathon-console';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { capturingIo } from '../../support/programs';

const BANK = `do (
enum Kind saving current;
class Account (var owner log) (ivar pin) (cvar (= opened 0)) do (
  defun (__init__ name) do ( set owner name; set log (lyst); set pin 1234; );
  defun (overdraw) do ();
  idefun (audit) do ();
);
)`;

class Interrupt extends Error {}

function openConsole(texts: Record<string, string> = { '/p/bank.jp': BANK }) {
  const io = capturingIo();
  const files = new MemoryTree(texts);
  let checksLeft = Infinity;
  const session = new CommandedSession(interaction, {
    io,
    files,
    folder: '/p',
    checkForInterrupt() {
      if (--checksLeft === 0) throw new Interrupt();
    },
  });

  /** The echo of the last entry, or else how it failed. */
  function enter(...entries: string[]) {
    const reply = entries.map((text) => session.enter(text)).at(-1)!;
    if (reply.kind === 'done') return reply.echo?.text;
    if (reply.kind === 'refused') return reply.diagnostics[0].message;
    const { failure } = reply.outcome;
    return failure?.kind === 'exception' ? failure.traceback.type : (failure ?? reply.kind);
  }

  function interrupt(text: string) {
    checksLeft = 5;
    expect(() => session.enter(text)).toThrow(Interrupt);
  }

  const complete = (text: string) => session.complete(text).candidates.map(({ name }) => name);
  return { session, io, files, enter, interrupt, complete };
}

describe('entries', () => {
  test('earlier code uses a later definition', () => {
    const { enter } = openConsole();
    enter('defun (one) do ( return 1; )', 'defun (two) do ( return (* 2 (one)); )');
    expect(enter('defun (one) do ( return 10; )', '(two)')).toBe('20');
    expect(enter('set one 3', 'one')).toBe('3');
  });

  test('an entry that is refused defines nothing, and one that fails keeps what it did', () => {
    const { enter } = openConsole();
    expect(enter('set a 1; oops', 'a')).toBe('`a` is not declared');
    expect(enter('set b 2; (/ b 0)', 'b')).toBe('2');
  });

  test('a result is shown by its __str__, whose failure is the entry’s', () => {
    const { enter } = openConsole();
    enter('class Odd (var text) do ( defun (__str__) do ( return (+ text "!"); ); )');
    expect(enter('set odd (Odd)', 'odd')).toBe('TypeError');
    expect(enter('set (: odd text) "hi"', 'odd')).toBe('hi!');
  });

  test('an interrupt within a handler keeps the names and forgets the exception', () => {
    const { enter, interrupt } = openConsole();
    interrupt(
      'set n 0; try do ( raise KeyError; ) except KeyError do ( while true do ( ++ n; ); )',
    );
    expect(enter('(> n 0)')).toBe('true');
    expect(enter('raise')).toBe('RuntimeError');
  });

  test('loading again takes in the edits of a file and of its imports', () => {
    const { enter, files } = openConsole({
      '/p/my app.jp': 'from lib import size; set twice (* 2 size);',
      '/p/lib.jp': 'set size 1;',
    });
    expect(enter('.load my app.jp', 'twice')).toBe('2');
    files.set('/p/lib.jp', 'set size 4;');
    expect(enter('.load "my app.jp"', 'twice')).toBe('8');
  });

  test('an import whose start-up failed starts again', () => {
    const { enter, files } = openConsole({ '/p/lib.jp': 'set size (/ 1 0);' });
    expect(enter('import lib')).toBe('ZeroDivisionError');
    files.set('/p/lib.jp', 'set size 4;');
    expect(enter('import lib', '(: lib size)')).toBe('4');
  });
});

describe('commands', () => {
  test('.inspect shows private fields, and spells out only what a line does not show', () => {
    const { enter } = openConsole();
    enter('.load bank.jp', 'set a (Account "Ada")', ': a log (extend (lyst 1 2))');
    expect(enter('.inspect (lyst a)')).toBe(
      [
        '#1 (lyst <Account #2>)',
        '  0: <Account #2>',
        '    owner: "Ada"',
        '    log: #3 (lyst 1 2)',
        '    pin: 1234',
        '    opened: 0',
      ].join('\n'),
    );
  });

  test('the parts of a wide or cyclic value are bounded', () => {
    const { session, enter } = openConsole();
    enter('set row (list (range 300))', 'set grid (* (lyst row) 300)', ': row (insert 0 row)');
    const reply = session.enter('grid');
    const parts = (reply.kind === 'done' && reply.echo?.parts) || [];
    expect(parts).toHaveLength(101);
    expect(JSON.stringify(parts).length).toBeLessThan(100_000);
  });

  test('.reset forgets, .exit leaves, and a slip is explained', () => {
    const { enter } = openConsole();
    expect(enter('set a 1', '.reset', 'a')).toBe('`a` is not declared');
    expect(enter('.exit')).toBe('exited');
    expect(enter('.lod x')).toMatchObject({ message: expect.stringContaining('mean .load?') });
    expect(enter('.load')).toMatchObject({ message: 'write it as: .load FILE' });
  });
});

test.each([
  ['(Acc', ['Account']],
  ['printl', ['println']],
  ['(divm', ['divmod']],
  ['(: ada o', ['opened', 'overdraw', 'owner']],
  [': ada (', ['log', 'opened', 'overdraw', 'owner']],
  ['(: ada log (ap', ['append']],
  ['(: ada owner (up', ['upper']],
  ['(: Kind ', ['current', 'saving']],
  ['(: Account ', ['opened']],
  ['(: math sq', ['sqrt']],
  ['(dict (: "a" ad', ['ada', 'add', 'addset']],
  ['import tu', ['turtle']],
  ['.in', ['.inspect']],
  ['(: nobody ', []],
  ['"Acc', []],
  ['# Acc', []],
])('%j completes to %j', (text, names) => {
  const { enter, complete } = openConsole();
  enter('.load bank.jp', 'import math', 'set ada (Account "Ada")');
  expect(complete(text)).toEqual(names);
});
