import { execFileSync } from 'node:child_process';
import {
  statSync,
  copyFileSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { describe, expect, test } from 'vitest';
import { joop, temporaryFolder } from '../support/joop';

const PROJECT = {
  'joopathon.json': '{ "name": "demo", "main": "start.jp" }',
  'start.jp':
    'import sys (: geo ratio);\nprintln (: ratio (share-of (int (slice (: sys argv) 1))));',
  'geo/ratio.jp': 'do (\ndefun (share-of whole) do (\n  return (// 100 whole);\n);\n)',
};

const TRACEBACK =
  /^ZeroDivisionError.*\n {2}at share-of \(geo\/ratio.jp:3:10\)\n {2}at <module> \(start.jp:2:9\)\n$/;

function built(...options: string[]) {
  const cwd = temporaryFolder(PROJECT);
  expect(joop(['build', ...options], { cwd })).toMatchObject({ status: 0, stdout: '' });
  return cwd;
}

describe('joop build', () => {
  test.each(['app.jpbc', 'APP.JPBC', 'old.jptx', 'a é 字 # % $.JpTx'])(
    'writes one file that runs alone as %s',
    (name) => {
      const cwd = temporaryFolder({ [name]: readFileSync(`${built()}/demo.jpbc`) });
      expect(joop(['run', name, '--', '4'], { cwd })).toEqual({
        status: 0,
        stdout: '25\n',
        stderr: '',
      });
    },
  );

  test('gives the same bytes and the same map in another folder', () => {
    const [first, second] = [built(), built()];
    for (const name of ['demo.jpbc', 'demo.jpbc.map']) {
      expect(readFileSync(`${first}/${name}`)).toEqual(readFileSync(`${second}/${name}`));
    }
  });

  test('says which names it kept', () => {
    const cwd = temporaryFolder({
      'a.jp': 'class Dog do (); class Cat do (); Cat; println (typeof (Dog));',
    });
    expect(joop(['build', 'a.jp'], { cwd }).stderr).toContain('can ask for: Dog.\n');
    expect(joop(['run', 'a.jpbc'], { cwd }).stdout).toBe('Dog\n');
  });

  test('--debug keeps names and lines, and writes no map', () => {
    const cwd = built('--debug', '-o', 'new/folder/app.jpbc');
    expect(readdirSync(`${cwd}/new/folder`)).toEqual(['app.jpbc']);
    expect(joop(['run', 'new/folder/app.jpbc', '--', '0'], { cwd }).stderr).toMatch(TRACEBACK);
  });

  test('turns a debug build into the release build of its source', () => {
    const cwd = built();
    joop(['build', '--debug', '-o', 'debug.jpbc'], { cwd });
    joop(['build', 'debug.jpbc', '-o', 'again.jpbc'], { cwd });
    for (const end of ['jpbc', 'jpbc.map']) {
      expect(readFileSync(`${cwd}/again.${end}`)).toEqual(readFileSync(`${cwd}/demo.${end}`));
    }
  });

  test('leaves the older output alone when the program has an error', () => {
    const cwd = built();
    const outputs = () =>
      ['demo.jpbc', 'demo.jpbc.map'].map((name) => readFileSync(`${cwd}/${name}`));
    const before = outputs();
    writeFileSync(`${cwd}/start.jp`, 'println nothing;');
    const { status, stderr } = joop(['build'], { cwd });
    expect([status, stderr.split(': ')[0]]).toEqual([1, 'start.jp:1:9']);
    expect(outputs()).toEqual(before);
  });

  test('refuses a program with too many identifiers', () => {
    const names = Array.from({ length: 40_000 }, (_, at) => `v${at}`).join(' ');
    const cwd = temporaryFolder({ 'main.jp': `do ( gdefun (var ${names}) do (); )` });
    const { status, stderr } = joop(['build'], { cwd });
    expect([status, readdirSync(cwd)]).toEqual([1, ['main.jp']]);
    expect(stderr).toMatch(/^joop: .*too many identifiers.*\n$/);
  });

  test.each([
    ['start.jp', 'that is the name of a source file'],
    ['link.jpbc', 'that is the name of a source file'],
    ['joopathon.json', 'that is the name of a source file'],
    ['start.jp/app.jpbc', 'a part of the path is not a folder'],
  ])('will not write to %s', (output, reason) => {
    const cwd = temporaryFolder(PROJECT);
    symlinkSync('start.jp', `${cwd}/link.jpbc`);
    const stderr = `joop: cannot write ${output}: ${reason}\n`;
    expect(joop(['build', '-o', output], { cwd })).toEqual({ status: 2, stdout: '', stderr });
    expect(readFileSync(`${cwd}/start.jp`, 'utf8')).toBe(PROJECT['start.jp']);
  });

  test.each(['app.jpbc', 'app.jpbc.map'])('will not replace a pipe or a device at %s', (name) => {
    const cwd = temporaryFolder(PROJECT);
    execFileSync('mkfifo', [name], { cwd });
    const stderr = `joop: cannot write ${name}: it is not a plain file\n`;
    expect(joop(['build', '-o', 'app.jpbc'], { cwd })).toEqual({ status: 2, stdout: '', stderr });
    expect(statSync(`${cwd}/${name}`).isFIFO()).toBe(true);
  });

  test('writes into a folder that is named with a final slash', () => {
    expect(readdirSync(`${built('-o', 'out/')}/out`)).toEqual(['demo.jpbc', 'demo.jpbc.map']);
  });

  test('does not apply to RETRO', () => {
    const cwd = temporaryFolder({ 'main.retro': '#1 n:put' });
    const stderr = 'joop: packaging does not apply to RETRO, which has no byte code\n';
    expect(joop(['build', 'main.retro'], { cwd })).toEqual({ status: 2, stdout: '', stderr });
  });

  test("keeps a project's name from leading out of its folder", () => {
    const cwd = temporaryFolder({ 'joopathon.json': '{ "name": "../up" }', 'main.jp': '? 1;' });
    joop(['build'], { cwd });
    expect(readdirSync(cwd)).toContain('up.jpbc');
  });
});

test.each(['run', 'inspect'])('joop %s says in one line what is wrong with a file', (command) => {
  const cwd = built();
  const bytes = readFileSync(`${cwd}/demo.jpbc`);
  for (const [content, cause] of [
    [bytes.subarray(0, 30), 'it is truncated or damaged (it ends too soon)'],
    [bytes.with(12, bytes[12] ^ 1), 'it is damaged (its checksum is wrong)'],
    [
      bytes.with(4, 9),
      'it needs a newer version of Joopathon Studio (it has format version 9, and this one reads up to 2)',
    ],
  ] as const) {
    writeFileSync(`${cwd}/bad.jpbc`, content);
    const stderr = `joop: cannot load bad.jpbc: ${cause}\n`;
    expect(joop([command, 'bad.jpbc'], { cwd })).toEqual({ status: 2, stdout: '', stderr });
  }
});

test('joop inspect shows sizes that add up, and the tree beside its bytes', () => {
  const cwd = built();
  const { stdout } = joop(['inspect', 'demo.jpbc'], { cwd });
  const stored = [...stdout.matchAll(/^[a-z]+ +(\d+) +\d+$/gm)].map((match) => Number(match[1]));
  expect(stored.reduce((sum, size) => sum + size)).toBe(readFileSync(`${cwd}/demo.jpbc`).length);
  expect(stdout).toMatch(/ 1d 02 +FloorDivide ×2\n.* 01 00 +Constant 100\n/);
  expect(stdout).not.toMatch(/share-of|whole|ratio/);
});

describe('joop trace', () => {
  test('restores a traceback, also one that came by way of Windows', () => {
    const cwd = built();
    const { status, stderr } = joop(['run', 'demo.jpbc', '--', '0'], { cwd });
    expect([status, /share-of|\.jp/.test(stderr)]).toEqual([1, false]);
    const windows = Buffer.from(`\ufeff${stderr.replaceAll('\n', '\r\n')}`, 'utf16le');
    for (const input of [stderr, windows]) {
      const traced = joop(['trace', 'demo.jpbc.map'], { cwd, input });
      expect(traced).toEqual({ status: 0, stdout: expect.stringMatching(TRACEBACK), stderr: '' });
    }
  });

  test('says when the map is of another build, or no map', () => {
    const cwd = built();
    const input = 'ValueError\n  at function#9 (@9000)\n';
    const misfit = joop(['trace', 'demo.jpbc.map'], { cwd, input });
    expect(misfit).toEqual({
      status: 1,
      stdout: input,
      stderr: expect.stringContaining('another build'),
    });
    copyFileSync(`${cwd}/joopathon.json`, `${cwd}/wrong.map`);
    expect(joop(['trace', 'wrong.map'], { cwd, input }).status).toBe(2);
  });
});
