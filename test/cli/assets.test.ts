import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readBytecode } from '../../shared/joopathon/bytecode/read';
import { Dap } from '../support/dap';
import { writeFiles } from '../support/folders';
import { joop, temporaryFolder } from '../support/joop';

const FROZEN = `${__dirname}/../fixtures/assets`;
const PICTURE = Buffer.from('\x89PNG\r\n\x1a\n' + '\0\0\0\x01\xff'.repeat(50), 'latin1');
const OUTPUT = 'ours theirs ours theirs café\n2\nOSError\nFileNotFoundError\n';

const manifest = (library: string) =>
  JSON.stringify({ name: 'app', assets: ['data/**'], libraries: { words: library } });

const PROJECTS = {
  'app/joopathon.json': manifest('../words'),
  'app/main.jp': `from files import resource; from (: words read) import own given;
    println (resource "./data/x.txt") (own) (given "data/app.txt") (resource "data/x.txt" (= library "words")) (resource "data/é.txt");
    for path in (lyst "data/a.png" (strcat "data/" "none")) do (
      try do ( resource path; ) except OSError as e do ( println (typeof e); );
    );`,
  'app/data/x.txt': 'ours',
  'app/data/app.txt': 'ours',
  'app/data/e\u0301.txt': Buffer.from('café\r\n2', 'latin1'),
  'app/data/a.png': PICTURE,
  'words/joopathon.json': '{ "assets": ["data"] }',
  'words/read.jp': `import files;
    defun (own) do ( return (: files (resource "data/x.txt")); );
    defun (given path) do ( return (: files (resource path)); );`,
  'words/data/x.txt': 'theirs',
};

test('assets are read from source, from byte code and from a zip, in any folder', () => {
  const cwd = temporaryFolder({ ...PROJECTS, 'data/x.txt': 'neither' });
  expect(joop(['run', 'app'], { cwd })).toEqual({ status: 0, stdout: OUTPUT, stderr: '' });
  expect(joop(['check', 'app'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  const input = 'import files;\n(: files (resource "data/x.txt"))\n';
  expect(joop(['repl'], { cwd: `${cwd}/app`, input }).stdout).toContain('ours');
  expect(joop(['build', 'app', '-o', 'a.jpbc'], { cwd }).stderr).toMatch(
    /^Wrote.*\nIt holds 5 assets/,
  );

  rmSync(`${cwd}/app`, { recursive: true });
  rmSync(`${cwd}/words`, { recursive: true });
  expect(joop(['run', 'a.jpbc'], { cwd }).stdout).toBe(OUTPUT);
  const { assets } = readBytecode(readFileSync(`${cwd}/a.jpbc`));
  expect(Buffer.from(assets[0].read())).toEqual(PICTURE);
  joop(['dist', 'a.jpbc', '--format', 'zip'], { cwd });
  execFileSync('unzip', ['-q', 'a.zip', '-d', 'zip'], { cwd });
  expect(execFileSync(process.execPath, ['zip/a.cjs'], { cwd, encoding: 'utf8' })).toBe(OUTPUT);
});

test('a library that is named is the only place to look', () => {
  const cwd = temporaryFolder({
    ...PROJECTS,
    'app/main.jp': `from files import resource;
      for (tuple path name) in (lyst (tuple "data/x.txt" "nope") (tuple "data/app.txt" "words")) do (
        try do ( println (resource path (= library name)); ) except FileNotFoundError as e do ( println e; );
      );`,
  });
  const expected = `cannot read the asset data/x.txt: there is no library \`nope\` that has it
cannot read the asset data/app.txt: there is no library \`words\` that has it\n`;
  expect(joop(['run', 'app'], { cwd }).stdout).toBe(expected);
  joop(['build', 'app'], { cwd });
  expect(joop(['run', 'app/app.jpbc'], { cwd }).stdout).toBe(expected);
});

test('a library in byte code brings its assets', () => {
  const cwd = temporaryFolder({ ...PROJECTS, 'app/joopathon.json': manifest('../w.jpbc') });
  expect(joop(['build', '--library', 'words', '-o', 'w.jpbc'], { cwd }).status).toBe(0);
  rmSync(`${cwd}/words`, { recursive: true });
  expect(joop(['run', 'app'], { cwd }).stdout).toBe(OUTPUT);
  joop(['build', 'app'], { cwd });
  expect(joop(['run', 'app/app.jpbc'], { cwd }).stdout).toBe(OUTPUT);
});

test('the frozen samples with assets still run', () => {
  expect(joop(['run', `${FROZEN}/program-format-2.jpbc`]).stdout).toBe(OUTPUT);
  const library = `${FROZEN}/library-format-1.jpbc`;
  const cwd = temporaryFolder({ ...PROJECTS, 'app/joopathon.json': manifest(library) });
  expect(joop(['run', 'app'], { cwd }).stdout).toBe(OUTPUT);
});

test('a debug build is stepped with its libraries and its assets', async () => {
  const cwd = temporaryFolder(PROJECTS);
  joop(['build', 'app', '--debug', '-o', 'a.jpbc'], { cwd });
  const dap = new Dap({ 'a.jpbc': readFileSync(`${cwd}/a.jpbc`) });
  await dap.begin({ stopOnEntry: true });
  await dap.go('continue');
  expect(dap.output.stdout).toBe(OUTPUT);
});

test('going back in the debugger reads an asset as it was', async () => {
  const dap = new Dap({
    'main.jp': 'import files;\nset text (: files (resource "a.txt"));\nprintln text;\n',
    'a.txt': 'before',
  });
  await dap.begin({ breakpoints: [3] });
  writeFiles(dap.path('.'), { 'a.txt': 'after' });
  await dap.go('stepBack');
  await dap.go('next');
  expect(await dap.value('text')).toBe('"before"');
});

test.each(['jpbc', 'zip', 'html'])(
  'a second %s build is the same, though all is an asset',
  (kind) => {
    const cwd = temporaryFolder({
      'joopathon.json': '{ "name": "app", "assets": ["**"] }',
      'main.jp': 'println 1;',
      'b.txt': 'b',
    });
    const [first, second] = [1, 2].map(() => {
      joop(kind === 'jpbc' ? ['build'] : ['dist', '--format', kind], { cwd });
      return readFileSync(`${cwd}/app.${kind}`);
    });
    expect(first.equals(second)).toBe(true);
  },
);

test('check and build warn, and the build is still written', () => {
  const cwd = temporaryFolder({
    'joopathon.json': '{ "name": "app", "assets": ["data", "none/*"] }',
    'main.jp': 'import files;\nprintln (: files (resource "notes.txt"));',
    'tests/a.jp': 'import files; defun (test-a) do ( : files (resource "notes.txt"); );',
    'notes.txt': '',
    'data/.env': '',
  });
  for (const command of ['check', 'build']) {
    const { status, stderr } = joop([command], { cwd });
    expect([status, ...stderr.match(/^\S+ warning.*/gm)!]).toEqual([
      0,
      'joopathon.json:1:37: warning: the pattern `none/*` matches nothing',
      'joopathon.json:1:29: warning: the asset `data/.env` looks like a secret, by its name',
      'main.jp:2:28: warning: `notes.txt` is a file of the project but no asset, so a build leaves it out',
    ]);
  }
  expect(existsSync(`${cwd}/app.jpbc`)).toBe(true);
});

test.each([
  ['["../x"]', "leads out of the project's folder"],
  ['"large"', 'must be a list of patterns'],
  ['["large"]', 'with `large`, the assets pass the limit of 48 MiB'],
])('the assets %s stop a build, and no run', (assets, cause) => {
  const cwd = temporaryFolder({
    'joopathon.json': `{ "name": "app", "assets": ${assets} }`,
    'main.jp': 'println 1;',
    large: '',
  });
  truncateSync(`${cwd}/large`, 49 * 2 ** 20);
  expect(joop(['build'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
  expect(existsSync(`${cwd}/app.jpbc`)).toBe(false);
  expect(joop(['run'], { cwd })).toEqual({ status: 0, stdout: '1\n', stderr: '' });
});
