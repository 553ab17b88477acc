import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { intelligence } from '../../shared/retro/analysis/intelligence';
import { debugging } from '../../shared/retro/debugging/debugging';
import { CONFORMANCE } from '../support/conformance';
import { stateOf } from '../support/debugging';
import { capturingIo } from '../support/programs';
import { RETRO_PATH, retroTree, runRetro } from '../support/retro';

const CASES = readdirSync(`${CONFORMANCE}/retro`)
  .filter((file) => file.endsWith('.retro'))
  .map((file) => ({
    file,
    text: readFileSync(`${CONFORMANCE}/retro/${file}`, 'utf8'),
    output: readFileSync(`${CONFORMANCE}/retro/${file.replace(/retro$/, 'out')}`, 'utf8'),
  }));

describe.each(CASES)('$file', ({ text, output }) => {
  test('prints what RETRO does', () => {
    expect(runRetro(text)).toMatchObject({ output, error: null, exitCode: 0 });
  });

  test('has no finding', () => {
    expect(intelligence.check!(RETRO_PATH, retroTree(text))).toEqual([]);
  });

  test('prints the same when it is stepped and looked into', () => {
    const io = capturingIo();
    const target = debugging.load(RETRO_PATH, retroTree(text), {}).debuggee!.start(io);
    while (target.run(target.steps + 1, null) !== 'done') {
      if (target.steps > 20 && target.steps % 97 !== 0) continue;
      expect(stateOf(target).fault).toBeNull();
      expect(target.frames()).toHaveLength(target.depth + 1);
    }
    expect([io.output, target.outcome?.exitCode]).toEqual([output, 0]);
  });
});
