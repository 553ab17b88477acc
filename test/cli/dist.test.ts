import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readBytecode } from '../../shared/joopathon/bytecode/read';
import { joop, temporaryFolder } from '../support/joop';

const PROGRAM = `import sys files;
# a-private-comment
defun (depth-of n) do ( return (? (== n 0) 0 (+ 1 (depth-of (- n 1)))); );
println (slice (: sys argv) 1 all) (input) (depth-of 20000) (: files (read "here.txt"));
exit 3;`;

/** Makes the zip of a project, and unpacks it in a new folder. */
function unpacked(name: string, program = PROGRAM, folderName = 'app') {
  const cwd = temporaryFolder({ 'joopathon.json': JSON.stringify({ name }), 'main.jp': program });
  expect(joop(['dist', '--format', 'zip', '-o', 'out.zip'], { cwd }).status).toBe(0);
  const folder = `${temporaryFolder()}/${folderName}`;
  execFileSync('unzip', ['-q', `${cwd}/out.zip`, '-d', folder]);
  return { project: cwd, folder };
}

function runtimeIn(folder: string) {
  const [, packed] = /from\('(.*)', 'base64'/.exec(readFileSync(`${folder}/demo.cjs`, 'utf8'))!;
  return brotliDecompressSync(Buffer.from(packed, 'base64')).toString();
}

function launch(path: string, args: string[] = []) {
  const cwd = temporaryFolder({ 'here.txt': 'found' });
  const { status, stdout, stderr } = spawnSync(path, args, { cwd, input: 'é\n', encoding: 'utf8' });
  return { status, stdout, stderr };
}

describe.skipIf(process.platform === 'win32')('a zip', () => {
  test('holds launchers, a runtime and release byte code, and nothing else', () => {
    const { folder } = unpacked('demo');
    const names = readdirSync(folder);
    expect(names).toEqual(['demo', 'demo.cjs', 'demo.cmd', 'demo.jpbc']);
    expect(readBytecode(readFileSync(`${folder}/demo.jpbc`)).sources).toEqual([]);
    for (const name of names) {
      expect(readFileSync(`${folder}/${name}`, 'latin1')).not.toMatch(/a-private-comment|depth-of/);
    }
  });

  test.each([
    ['demo', 'app'],
    ["it's $(a) `b` 100%", 'a é 字 # % $'],
  ])('%s runs from another folder, with its arguments, input and status', (name, folderName) => {
    const { folder } = unpacked(name, PROGRAM, folderName);
    expect(launch(`${folder}/${name}`, ['two words', '--help', '', '*'])).toEqual({
      status: 3,
      stdout: '(lyst "two words" "--help" "" "*") é 20000 found\n',
      stderr: '',
    });
  });

  test('carries only the modules that its program uses, and the resolver only for compile', () => {
    const plain = unpacked('demo', 'println 1;').folder;
    const rich = unpacked(
      'demo',
      'import bisect json;\nprintln (: json (dumps (: bisect (bisect (lyst 1 3) (compile 2)))));',
    ).folder;
    const carried = (folder: string) =>
      ['lo cannot be negative', 'written as JSON', 'is no colour', 'is a module variable'].map(
        (text) => runtimeIn(folder).includes(text),
      );
    expect(carried(plain)).toEqual([false, false, false, false]);
    expect(carried(rich)).toEqual([true, true, false, true]);
    expect(launch(`${rich}/demo`)).toEqual({ status: 0, stdout: '1\n', stderr: '' });
  });

  test('carries only the functions of the library that its program names', () => {
    const carried = (program: string) => {
      const runtime = runtimeIn(unpacked('demo', program).folder);
      return ['no inverse for that modulus', '(perm '].map((text) => runtime.includes(text));
    };
    expect(carried('import math; println (: math (comb 3 2));')).toEqual([false, false]);
    expect(carried('import math; println (: math (perm 3 (pow 2 1)));')).toEqual([true, true]);
  });

  test.each([
    ['the machine', 'println 1;', [true, false]],
    ['the compiler', 'for n in (range 1 2) do ( println n; );', [false, true]],
    [
      'both engines, if it may be too wide to compile',
      `defun (f (* items)) do ( println (// (len items) 70000); );\nf ${'0 '.repeat(70_000)};`,
      [true, true],
    ],
  ])('carries %s', (_, program, engines) => {
    const { folder } = unpacked('demo', program);
    const runtime = runtimeIn(folder);
    expect(['onThreaded', 'const closures = '].map((text) => runtime.includes(text))).toEqual(
      engines,
    );
    expect(launch(`${folder}/demo`)).toEqual({ status: 0, stdout: '1\n', stderr: '' });
  });

  test('refuses an unknown name in compiled data, with no module at hand to suggest', () => {
    const { folder } = unpacked('demo', 'compile (quote (sqrt 4));');
    expect(launch(`${folder}/demo`).stderr).toMatch(/^ValueError: the data cannot be compiled/);
  });

  test('compiles data as `joop run` does, though its parser is cut down', () => {
    const program = readFileSync(`${__dirname}/../fixtures/compile-at-random.jp`, 'utf8');
    const { project, folder } = unpacked('demo', program);
    const { stdout } = joop(['run'], { cwd: project });
    expect(stdout).toMatch(/^\(lyst 1 2\)\n[^]*`do` is missing[^]*is not declared[^]*\ndone\n$/);
    expect(launch(`${folder}/demo`)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('runs through a relative link that is called through a linked folder', () => {
    const { folder } = unpacked('demo', 'println 1;');
    const top = dirname(folder);
    mkdirSync(`${top}/usr/bin`, { recursive: true });
    renameSync(folder, `${top}/usr/lib`);
    symlinkSync('usr/bin', `${top}/bin`);
    symlinkSync('../lib/demo', `${top}/usr/bin/tool`);
    expect(launch(`${top}/bin/tool`)).toEqual({ status: 0, stdout: '1\n', stderr: '' });
  });

  test('runs through a link, and its traceback is restored by the map beside the zip', () => {
    const { folder, project } = unpacked('demo', 'defun (halve) do ( ? (/ 1 0); );\nhalve;');
    symlinkSync('app/demo', `${folder}/../linked`);
    const { status, stderr } = launch(`${folder}/../linked`);
    const traced = joop(['trace', 'out.zip.map'], { cwd: project, input: stderr }).stdout;
    expect([status, traced]).toEqual([1, expect.stringContaining('at halve (main.jp:1:22)')]);
  });
});

test.each(['zip', 'html'])('the same source gives the same %s, at any time and place', (format) => {
  const [first, second] = ['UTC', 'Asia/Tokyo'].map((TZ) => {
    const cwd = temporaryFolder({ 'main.jp': PROGRAM });
    joop(['dist', 'main.jp', '--format', format], { cwd, env: { TZ } });
    return readFileSync(`${cwd}/main.${format}`);
  });
  expect(first.equals(second)).toBe(true);
});

test.each([[[]], [['--format', 'msi']], [['--format', 'zip', '--node', 'node']]])(
  'joop dist %j is wrong usage',
  (options) => {
    const cwd = temporaryFolder({ 'main.jp': PROGRAM });
    expect([joop(['dist', ...options], { cwd }).status, readdirSync(cwd)]).toEqual([
      2,
      ['main.jp'],
    ]);
  },
);

test.each([
  ['index.html', ['dist', '--format', 'html']],
  ['index.html.map', ['dist', '--format', 'html']],
  ['index.zip', ['dist', '--format', 'zip']],
  ['index.jpbc', ['build']],
  ['site/index.html', ['dist', '--format', 'html', '-o', 'site']],
])(
  "the user's own %s gives way only when -o names it, and an earlier build always",
  (name, command) => {
    const cwd = temporaryFolder({ 'index.jp': 'println 1;', [name]: 'mine' });
    const pack = (...more: string[]) => joop([...command, 'index.jp', ...more], { cwd });
    expect(pack()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`cannot write ${name}: a file that is not`),
    });
    expect(readFileSync(`${cwd}/${name}`, 'utf8')).toBe('mine');
    expect(pack('-o', name.replace('.map', '')).status).toBe(0);
    expect(pack().status).toBe(0);
  },
);
