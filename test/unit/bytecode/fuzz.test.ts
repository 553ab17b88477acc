/** Damaged files whose checksum has been mended, so that it is the verifier that must cope. */
import { expect, test } from 'vitest';
import { stampChecksum } from '../../../shared/joopathon/bytecode/checksum';
import { unpackSections } from '../../../shared/joopathon/bytecode/container';
import { BadBytecode, SECTION_NAMES } from '../../../shared/joopathon/bytecode/format';
import { listCode } from '../../../shared/joopathon/bytecode/inspect';
import { readBytecode, type Bytecode } from '../../../shared/joopathon/bytecode/read';
import type { Io } from '../../../shared/world/io';
import { NO_FILES } from '../../support/no-files';
import { runnableOf } from '../../../shared/joopathon/runnable';
import { loadMachine } from '../../../shared/joopathon/machine/machine-runtime';
import { capturingIo } from '../../support/programs';
import { frozenFile, withSections } from './support';

/** Set `JOOP_FUZZ_ROUNDS` for a longer hunt. */
const ROUNDS = Number(process.env.JOOP_FUZZ_ROUNDS ?? 2000);
const MOST_STEPS = 20_000;
const MOST_BUFFER_GROWTH = 32 * 2 ** 20;
const SAMPLES = ['release.jpbc', 'debug.jpbc'].map(frozenFile);

type Random = (below: number) => number;

function seeded(state: number): Random {
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

function mutate(original: Uint8Array, random: Random): Uint8Array {
  const bytes = [...original];
  for (let changes = random(4) === 0 ? 2 + random(4) : 1; changes > 0; changes--) {
    const [at, other, length] = [random(bytes.length), random(bytes.length), 1 + random(6)];
    const kinds = [
      () => (bytes[at] = random(256)),
      () => (bytes[at] = bytes[other]),
      () => (bytes[at] += random(2) === 0 ? 1 : -1),
      () => (bytes[at] ^= 1 << random(8)),
      () => bytes.splice(at, length),
      () => bytes.splice(at, random(2) * length, ...bytes.slice(other, other + length)),
      () => bytes.splice(at, 1, ...Array(length).fill(0xff), 0x7f),
    ];
    kinds[random(kinds.length)]();
  }
  return Uint8Array.from(bytes);
}

/** Null if the file is refused, which must be done in one line and without much memory. */
function tryReading(file: Uint8Array): Bytecode | null {
  const before = process.memoryUsage().arrayBuffers;
  try {
    return readBytecode(file);
  } catch (error) {
    if (!(error instanceof BadBytecode) || error.message.includes('\n')) throw error;
    return null;
  } finally {
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(MOST_BUFFER_GROWTH);
  }
}

/** A changed program may call anything, so it gets no files and no real clock. */
function harmlessIo() {
  const harmless: Partial<Io> = {
    ...NO_FILES,
    ...{ sleep() {}, time: () => 0, monotonic: () => 0, entropy: () => 1 },
  };
  return Object.assign(capturingIo(), harmless);
}

test('changes to the stored bytes are refused or read', () => {
  const random = seeded(1);
  let refused = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const file = stampChecksum(mutate(SAMPLES[round % 2], random));
    if (tryReading(file) === null) refused++;
  }
  expect(refused).toBeGreaterThan(ROUNDS / 2);
});

test.each(SECTION_NAMES)('changes inside the %s section are refused or read', (name) => {
  const random = seeded(2);
  const sample = SAMPLES[name === 'debug' || name === 'names' ? 1 : 0];
  const section = unpackSections(sample).sections[name];
  let accepted = 0;
  for (let round = 0; round < ROUNDS / 4; round++) {
    const bytecode = tryReading(withSections(sample, { [name]: mutate(section, random) }));
    if (bytecode === null) continue;
    listCode(bytecode, () => {});
    accepted++;
  }
  expect(accepted).toBeGreaterThan(0);
  expect(accepted).toBeLessThan(ROUNDS / 4);
});

test.each(['code', 'definitions'] as const)(
  'what passes with a changed %s section runs alike on both engines',
  (name) => {
    const random = seeded(3);
    const section = unpackSections(SAMPLES[0]).sections[name];
    let compared = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const file = withSections(SAMPLES[0], { [name]: mutate(section, random) });
      const bytecode = tryReading(file);
      if (bytecode === null) continue;
      const [slow, fast] = [harmlessIo(), harmlessIo()];
      const machine = loadMachine(bytecode.program, slow);
      if (machine.run(MOST_STEPS) !== 'done') continue;
      const outcome = runnableOf(readBytecode(file).program).run(fast, { engine: 'compiled' });
      const where = `round ${round}`;
      expect([fast.output, outcome], where).toEqual([slow.output, machine.result]);
      compared++;
    }
    expect(compared).toBeGreaterThan(ROUNDS / 50);
  },
);
