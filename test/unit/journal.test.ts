import { expect, test } from 'vitest';
import { EFFECTS, type EffectName } from '../../shared/world/effects';
import { IoError, wrapIo, type AnyCall } from '../../shared/world/io';
import { Journal, journalStart } from '../../shared/world/journal';
import { capturingIo } from '../support/programs';

/** Every call is counted, and answers with the count. */
function countingJournal() {
  const world = { calls: 0 };
  return { world, journal: new Journal(wrapIo(capturingIo(), () => () => ++world.calls)) };
}

const NAMES = Object.keys(EFFECTS) as EffectName[];
const attaches = (name: EffectName) => EFFECTS[name].kind === 'attach';

test.each(NAMES.filter(attaches))('%s reaches the host in each replay', (name) => {
  const { world, journal } = countingJournal();
  for (const run of [1, 2]) {
    (journal.ioFrom(journalStart())[name] as AnyCall)('a');
    expect(world.calls).toBe(run);
  }
});

test.each(NAMES.filter((name) => !attaches(name)))('%s reaches the world once', (name) => {
  const { world, journal } = countingJournal();
  const run = () => {
    const call = journal.ioFrom(journalStart())[name] as AnyCall;
    return [call('a'), call('b')];
  };
  expect(run()).toEqual(run());
  expect(world.calls).toBe(2);
});

test('a run can go on from a copy of a position', () => {
  const { journal } = countingJournal();
  const position = journalStart();
  const io = journal.ioFrom(position);
  io.time();
  const middle = { ...position };
  expect(io.time()).toBe(journal.ioFrom(middle).time());
});

test('another course keeps the input, and asks the rest anew', () => {
  const { journal } = countingJournal();
  const run = () => {
    const io = journal.ioFrom(journalStart());
    return [io.readLine(), io.time(), io.exists('a')];
  };
  expect(run()).toEqual([1, 2, 3]);
  journal.forgetAfter(journalStart());
  expect(run()).toEqual([1, 4, 5]);
});

test('text is shown once, however it is cut', () => {
  const world = capturingIo();
  const journal = new Journal(world);
  journal.ioFrom(journalStart()).write('ab');
  const again = journal.ioFrom(journalStart());
  for (const piece of ['a', 'bc', 'd']) again.write(piece);
  expect(world.output).toBe('abcd');
});

test('a failure comes again, and a list comes as it first was', () => {
  let failures = 0;
  const readFile = () => {
    throw new IoError(`failure ${++failures}`);
  };
  const journal = new Journal({ ...capturingIo(), readFile, listFolder: () => ['a'] });
  for (const io of [journal.ioFrom(journalStart()), journal.ioFrom(journalStart())]) {
    expect(() => io.readFile('a')).toThrow('failure 1');
    expect(io.listFolder('.').push('b')).toBe(2);
  }
});
