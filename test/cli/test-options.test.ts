import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { joop, temporaryFolder } from '../support/joop';

const FILES = {
  'main.jp': `defun (test-sum) do (assert (== (+ 1 2) 3););
    defun (test-text) do (assert (== 1 2) (+ "<&]]>\\"" (chr 27) (chr 65535)););`,
  'broken & co.jp': 'defun (test-other) do (missing;);',
};

test('--filter runs the tests whose names contain the text', () => {
  const cwd = temporaryFolder(FILES);
  expect(joop(['test', '--filter', 'sum'], { cwd })).toMatchObject({
    status: 0,
    stdout: 'main.jp\n  ok    test-sum\n\n1 passed\n',
  });
  expect(joop(['test', '-k', 'none'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no test has "none" in its name'),
  });
});

test('--junit writes XML that a parser reads back, whatever the text', () => {
  const cwd = temporaryFolder(FILES);
  const { status, stdout } = joop(['test', '--junit', 'out/results.xml'], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/left: {2}1\n +right: 2/);
  const script = `import json, xml.etree.ElementTree as tree
cases = tree.parse("out/results.xml").iter("testcase")
print(json.dumps({c.get("name"): [[e.tag, e.get("message")] for e in c] for c in cases}))`;
  expect(JSON.parse(execFileSync('python3', ['-c', script], { cwd, encoding: 'utf8' }))).toEqual({
    'test-other': [['error', expect.stringContaining('broken & co.jp')]],
    'test-sum': [],
    'test-text': [['failure', 'AssertionError: <&]]>"\\u001b\\uffff']],
  });
});
