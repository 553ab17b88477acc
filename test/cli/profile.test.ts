import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { CpuProfile } from '../../shared/tools/profiler/cpu-profile';
import { JOOP, joop, temporaryFolder } from '../support/joop';

const ROW = /^ *[\d.]+ m?s +([\d.]+)% +[\d.]+ m?s +([\d.]+)% {2}(.+?)(?: {2,}(\S+))?$/gm;
const LINE = /^ *[\d.]+ m?s +[\d.]+% {2}(\S+:\d+)$/gm;

/** The report's functions in its order, with their times as percentages. */
function rowsOf(report: string) {
  return [...report.matchAll(ROW)].map(([, own, total, name, where]) => {
    return { name, where, own: Number(own), total: Number(total) };
  });
}

const rowOf = (report: string, name: string) => rowsOf(report).find((row) => row.name === name)!;
const placesOf = (report: string) => rowsOf(report).map(({ name, where }) => `${name} ${where}`);
const linesOf = (report: string) => [...report.matchAll(LINE)].map(([, where]) => where);

/** Each sort of function is on the stack during one wait, so that none is missed by chance. */
const NESTED = {
  'joopathon.json': '{ "name": "nested" }',
  'main.jp': `import bisect;
from shapes import Box;
defun (countdown n) do (
  if (> n 0) do ( return (countdown (- n 1)); );
  return (: bisect (bisect-left (lyst 1) 1 (= key (lambda (x) (sum (: (Box) (sides)))))));
);
println (sorted (lyst 5) (= key countdown));
`,
  'shapes.jp': `import time;

class Box do (
  defun (sides) do (
    yield 1;
    : time (sleep 0.3);
  );
);
`,
};
const NESTED_PLACES = [
  'time.sleep library',
  'Box.sides shapes.jp:4',
  'sum library',
  '<lambda> main.jp:5',
  'bisect.bisect-left library',
  'countdown main.jp:3',
  'sorted library',
  '<module> main.jp:1',
];

test('names each sort of function, counts recursion once, and writes a .cpuprofile', () => {
  const cwd = temporaryFolder(NESTED);
  const { status, stdout, stderr } = joop(['profile', '--output', 'out.cpuprofile'], { cwd });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '(lyst 5)\n' });
  expect(placesOf(stderr)).toEqual(expect.arrayContaining(NESTED_PLACES));
  const own = rowsOf(stderr).map((row) => row.own);
  expect(own).toEqual(own.toSorted((a, b) => b - a));
  expect(rowOf(stderr, 'countdown').total).toBeGreaterThanOrEqual(rowOf(stderr, 'time.sleep').own);
  expect(rowOf(stderr, 'countdown').total).toBeLessThanOrEqual(rowOf(stderr, '<module>').total);
  expect(linesOf(stderr)[0]).toBe('shapes.jp:6');

  const file: CpuProfile = JSON.parse(readFileSync(`${cwd}/out.cpuprofile`, 'utf8'));
  const { nodes, samples = [], timeDeltas } = file;
  expect(timeDeltas).toHaveLength(samples.length);
  expect(nodes.reduce((sum, { hitCount }) => sum + hitCount!, 0)).toBe(samples.length);
  const chain = [nodes.find(({ callFrame }) => callFrame.functionName === 'time.sleep')!];
  while (chain[0] !== nodes[0])
    chain.unshift(nodes.find((it) => it.children?.includes(chain[0].id))!);
  expect(chain.map(({ callFrame }) => callFrame.functionName)).toEqual([
    ...['(root)', '<module>', 'sorted', ...Array(6).fill('countdown')],
    ...['bisect.bisect-left', '<lambda>', 'sum', 'Box.sides', 'time.sleep'],
  ]);
  expect(samples).toContain(chain.at(-1)!.id);
  expect(chain.at(-2)!.callFrame).toMatchObject({
    url: pathToFileURL(`${cwd}/shapes.jp`).href,
    lineNumber: 3,
  });
});

test("byte code is named by its map, and says so when that is another build's or gone", () => {
  const cwd = temporaryFolder(NESTED);
  joop(['build', '-o', 'app.jpbc'], { cwd });
  const profile = () => joop(['profile', 'app.jpbc'], { cwd }).stderr;
  const mapped = profile();
  expect(placesOf(mapped)).toEqual(expect.arrayContaining(NESTED_PLACES));
  expect(linesOf(mapped)[0]).toBe('shapes.jp:6');

  const map = `${cwd}/app.jpbc.map`;
  writeFileSync(map, JSON.stringify({ ...JSON.parse(readFileSync(map, 'utf8')), checksum: 1 }));
  expect(profile()).toContain('app.jpbc.map is the map of another build');
  rmSync(map);
  const bare = profile();
  expect(bare).toContain('A release build has names and lines only in its map: there is no file');
  expect(bare).toMatch(/function#\d+/);
  expect(bare).not.toContain('shapes.jp');
});

test("the runtime's helpers are charged to the function and the line that use them", () => {
  const cwd = temporaryFolder({
    'main.jp': `defun (grow) (var n) do (
  set n 1;
  for i in (range 1 12000) do (
    set n (* n i);
  );
  return n;
);
for i in (range 10) do ( grow; );
? (: (* "a b " 2000000) (split));`,
  });
  const { stderr } = joop(['profile'], { cwd });
  const known = ['grow', '<module>', 'str.split', 'range', '(garbage collector)', '(runtime)'];
  expect(known).toEqual(expect.arrayContaining(rowsOf(stderr).map(({ name }) => name)));
  expect(placesOf(stderr)).toEqual(expect.arrayContaining(['grow main.jp:1', 'str.split library']));
  expect(linesOf(stderr).slice(0, 2).sort()).toEqual(['main.jp:4', 'main.jp:9']);
});

test('calls beyond the depth that a sample holds are shown as such', () => {
  const cwd = temporaryFolder({
    'main.jp': `import time;
defun (dive n) do ( if (> n 0) do ( dive (- n 1); ) else do ( : time (sleep 0.2); ); );
dive 5000;`,
  });
  const { stderr } = joop(['profile'], { cwd });
  expect(rowOf(stderr, '(deep calls)').total).toBeGreaterThanOrEqual(
    rowOf(stderr, 'time.sleep').own,
  );
  expect(rowOf(stderr, 'dive').total).toBeLessThanOrEqual(100);
});

test.each([
  ['exit 7;', 7, /^\nProfile of/],
  ['? (/ 1 0);', 1, /^ZeroDivisionError: .*\n {2}at <module> .*\n\nProfile of/],
])(
  'keeps the input, arguments, output and status of a program that ends by `%s`',
  (end, status, report) => {
    const cwd = temporaryFolder({ 'main.jp': `import sys; println (input) (: sys argv); ${end}` });
    expect(joop(['profile', '--', '--top', 'x'], { cwd, input: 'typed\n' })).toEqual({
      status,
      stdout: joop(['run', '--', '--top', 'x'], { cwd, input: 'typed\n' }).stdout,
      stderr: expect.stringMatching(report),
    });
  },
);

describe.runIf(process.platform !== 'win32')('a signal', () => {
  test.each([
    ['SIGINT', 'spin;'],
    ['SIGINT', 'try do ( spin; ) eotry do ( ? 1; );'],
    ['SIGTERM', 'spin;'],
  ] as const)('%s still gives the report and the file of `%s`', async (signal, call) => {
    const cwd = temporaryFolder({
      'main.jp': `import sys;
defun (spin) (var n) do (
  println "begun"; : (: sys stderr) (write "ready\\n"); set n 0;
  while true do ( set n (% (+ n 1) 7); );
);
${call}`,
    });
    const child = spawn(process.execPath, [JOOP, 'profile', '-o', 'out.cpuprofile'], { cwd });
    onTestFinished(() => void child.kill('SIGKILL'));
    const seen = { stdout: '', stderr: '' };
    child.stdout.on('data', (piece) => (seen.stdout += piece));
    child.stderr.on('data', (piece) => (seen.stderr += piece));
    await once(child.stderr, 'data');
    await sleep(400);
    const closed = once(child, 'close');
    child.kill(signal);
    // `timeout` sends it a second time, to the process's group.
    if (signal === 'SIGTERM') await sleep(5).then(() => child.kill(signal));
    expect(await closed).toEqual([null, signal]);
    expect(seen.stdout).toBe('begun\n');
    expect(placesOf(seen.stderr)).toContain('spin main.jp:2');
    expect(linesOf(seen.stderr)).toContain('main.jp:4');
    expect(readFileSync(`${cwd}/out.cpuprofile`, 'utf8')).toContain('"functionName":"spin"');
  });
});

test.each([
  [['words.retro'], 'joop: profile does not apply to RETRO, which is not compiled\n'],
  [['-o', 'main.jp'], 'joop: cannot write main.jp: that is the name of a source file\n'],
  [['-o', 'app.jpbc'], 'joop: cannot write app.jpbc: that is the name of a program\n'],
  [['-o', 'nowhere/p'], 'joop: cannot write nowhere/p: there is no such folder\n'],
])('refuses %j before anything runs', (args, stderr) => {
  const cwd = temporaryFolder({ 'main.jp': 'println 1;', 'words.retro': '#1 n:put' });
  expect(joop(['profile', ...args], { cwd })).toEqual({ status: 2, stdout: '', stderr });
});
