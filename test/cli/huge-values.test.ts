/** Unguarded, each of these would end the process, so they run in one of their own. */
import { expect, test } from 'vitest';
import { joop, temporaryFolder } from '../support/joop';

const TOO_LARGE = [
  '(list long)',
  '(sorted long)',
  '(: long (split "a"))',
  '(: "" (join long))',
  '(map len long)',
  '(zip long long)',
  '(: (list (slice long 0 100000000)) (insert 0 1))',
];

test(
  'a value that is too large to build is a MemoryError, which can be caught',
  { timeout: 120_000 },
  () => {
    const attempts = TOO_LARGE.map(
      (form) => `try do ( ? ${form}; ) except MemoryError do ( println "caught"; );`,
    );
    const text = `set long (* "a" 140000000); ${attempts.join('\n')} for c in long do ( println c; break; );`;
    expect(joop(['run', 'huge.jp'], { cwd: temporaryFolder({ 'huge.jp': text }) })).toEqual({
      status: 0,
      stdout: `${'caught\n'.repeat(TOO_LARGE.length)}a\n`,
      stderr: '',
    });
  },
);
