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
];

/** It is within our limit, but only from version 24 on can Node grow an array that far. */
const INSERTION = '(: (list (slice long 0 100000000)) (insert 0 1))';
const CAUGHT = TOO_LARGE.length + (parseInt(process.versions.node) < 24 ? 1 : 0);

test(
  'a value that is too large to build is a MemoryError, which can be caught',
  { timeout: 120_000 },
  () => {
    const attempts = [...TOO_LARGE, INSERTION].map(
      (form) => `try do ( ? ${form}; ) except MemoryError do ( println "caught"; );`,
    );
    const text = `set long (* "a" 140000000); ${attempts.join('\n')} for c in long do ( println c; break; );`;
    expect(joop(['run', 'huge.jp'], { cwd: temporaryFolder({ 'huge.jp': text }) })).toEqual({
      status: 0,
      stdout: `${'caught\n'.repeat(CAUGHT)}a\n`,
      stderr: '',
    });
  },
);
