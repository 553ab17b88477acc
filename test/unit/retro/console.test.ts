import { expect, test } from 'vitest';
import { interaction } from '../../../shared/retro/interaction';
import { capturingIo } from '../../support/programs';
import { RETRO_PATH, retroTree } from '../../support/retro';

function open(checkForInterrupt = () => {}) {
  const files = retroTree('Prose ~~~ :twice dup + ; ~~~');
  const session = interaction.open({ io: capturingIo(), files, folder: '/', checkForInterrupt });
  const enter = (text: string) => {
    const reply = session.enter(text);
    return reply.kind === 'done' ? (reply.echo?.text ?? null) : reply.kind;
  };
  return { session, enter };
}

test.each([
  [':f dup', true],
  ['[ { } ', true],
  [':f [ ] ;', false],
  ["$[ '[ // [", false],
])('%s is unfinished: %s', (text, isUnfinished) => {
  expect(interaction.isUnfinished(text)).toBe(isUnfinished);
});

test('keeps its words and its stack, and shows the stack', () => {
  const { session, enter } = open();
  session.load(RETRO_PATH);
  expect(['#1 #2', 'twice', 'reset', 'bye'].map(enter)).toEqual(['1 2', '1 4', null, 'exited']);
  expect(session.complete('#1 &twi')).toEqual({
    start: 4,
    candidates: [{ name: 'twice', detail: '' }],
  });
});

test('an error leaves the stack as it was, and no half-made word', () => {
  const { enter } = open();
  const entries = [':f #1 ; #5', 'drop :g #2 ; :f [ nope', 'f g'];
  expect(entries.map(enter)).toEqual(['5', 'failed', '5 1 2']);
});

test('an endless loop can be interrupted', () => {
  let checks = 0;
  const { enter } = open(() => {
    if (++checks === 20) throw new Error('interrupted');
  });
  expect(() => enter('#1 [ ] forever')).toThrow('interrupted');
  expect(enter('#2')).toBe('2');
});
