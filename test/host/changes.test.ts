/** What is committed is compared with what the real git makes of the same files. */
import { chmodSync, existsSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CHANGES, type RepositoryStatus } from '../../shared/protocol/changes';
import { writeFiles, type Files } from '../support/folders';
import { gitIn, hasGit, IDENTITY } from '../support/git';
import { startHost } from '../support/host';
import { joop, temporaryFolder } from '../support/joop';

const PATIENCE = { timeout: 10_000 };

/** A repository whose first commit has these files, and a host on a folder of it. */
async function repository(first: Files, { config = IDENTITY, folder = '', init = true } = {}) {
  const sandbox = temporaryFolder();
  const [top, home] = [`${sandbox}/top`, `${sandbox}/home`];
  const root = top + folder;
  writeFiles(home, { '.gitconfig': config });
  writeFiles(top, first);
  const git = gitIn(top, home);
  if (init) {
    git('init', '-b', 'main');
    git('add', '-A');
    git('commit', '-m', 'First');
  }
  const { host } = await startHost(root, home);
  const seen = { status: null as RepositoryStatus | null };
  host.on(CHANGES.status, (status) => (seen.status = status));
  await host.request(CHANGES.follow);

  const commit = (...names: string[]) =>
    host.request(CHANGES.commit, { paths: names.map((it) => `${root}/${it}`), message: 'Ours' });
  const changed = () => Object.fromEntries(seen.status?.files ?? []);
  const write = (files: Files) => writeFiles(top, files);

  /** Git stages everything in a copy of the index, and the two trees must be the same. */
  async function expectSameAsGit() {
    const index = readFileSync(`${top}/.git/index`);
    git('add', '-A');
    const tree = git('write-tree').trim();
    const names = git('diff', '--cached', '--name-only', '--no-renames', '-z').split('\0');
    write({ '.git/index': index });
    await host.request(CHANGES.follow);
    expect(Object.keys(changed()).sort()).toEqual(names.filter(Boolean).sort());
    await commit(...Object.keys(changed()));
    expect(git('ls-tree', '-r', '-t', 'HEAD')).toBe(git('ls-tree', '-r', '-t', tree));
    expect(git('rev-parse', 'HEAD^{tree}').trim()).toBe(tree);
    expect([git('status', '--porcelain'), changed()]).toEqual(['', {}]);
    git('fsck', '--strict');
  }
  return { top, root, home, git, host, seen, commit, changed, write, expectSameAsGit };
}

describe.skipIf(!hasGit)('Changes', () => {
  test('ignore rules of every rank are honoured', async () => {
    const { home, write, changed, expectSameAsGit } = await repository({ 'kept.log': 'old' });
    writeFiles(home, { '.config/git/ignore': '*.swp\n*.bak\n' });
    write({
      '.git/info/exclude': 'private/\n!wanted.bak\n',
      '.gitignore': '*.log\r\nbuild/\r\n/top.txt\r\ndocs/**/*.tmp\r\n\\#odd\r\n',
      'sub/.gitignore': '!build/\n!good.log\n/own.txt\ndeep/x\n',
      'a [1]/.gitignore': '*.txt\n',
    });
    const names =
      'kept.log,a.log,A.LOG,a.swp,a.bak,wanted.bak,private/a,build/a,top.txt,#odd,docs/a/b/c.tmp,c.tmp,' +
      'sub/build/a,sub/good.log,sub/in/good.log,sub/bad.log,sub/own.txt,sub/in/own.txt,sub/top.txt,' +
      'sub/deep/x,sub/in/deep/x,a [1]/b.txt,a 1/b.txt,.hidden/a,żółw 🐢.jp';
    write(Object.fromEntries(names.split(',').map((name) => [name, name])));
    await expect.poll(changed, PATIENCE).toMatchObject({ 'kept.log': 'modified' });
    await expectSameAsGit();
  });

  test.each(['false', 'true', 'input'])('line ends, with core.autocrlf %s', async (setting) => {
    const { git, write, expectSameAsGit } = await repository({ 'stored.txt': 'a\r\nb\r\n' });
    git('config', 'core.autocrlf', setting);
    const wide = Buffer.from('\ufeffa\r\nb\r\n', 'utf16le');
    const contents = { crlf: 'a\r\nb\r\n', mixed: 'a\r\nb\n', cr: 'a\rb\r\n', nul: '\0\r\n', wide };
    for (const folder of ['plain', 'text', 'auto', 'raw', 'eol', 'one', 'one/two', 'text/off']) {
      for (const [name, content] of Object.entries(contents)) {
        write({ [`${folder}/${name}`]: content });
      }
    }
    write({
      '.gitattributes':
        'text/** text\nauto/* text=auto\nraw/* binary\neol/* eol=crlf\none/* text\nplain text\n' +
        '*.ps1 text working-tree-encoding=UTF-16\n',
      'text/off/.gitattributes': '* -text\nmixed !text\n',
      'a.ps1': wide,
      'stored.txt': 'a\r\nb\r\nc\r\n',
      'latin.txt': Buffer.from('caf\xe9\r\n', 'latin1'),
    });
    await expectSameAsGit();
  });

  test.skipIf(process.platform === 'win32')('modes, links, renames and swaps', async () => {
    const first = { run: '1', old: '2', 'was-file': '3', 'was-folder/a': '4', 'gone/a/b': '5' };
    const { top, git, write, expectSameAsGit } = await repository(first);
    git('gc');
    chmodSync(`${top}/run`, 0o755);
    symlinkSync('../nowhere', `${top}/link`);
    renameSync(`${top}/old`, `${top}/new`);
    for (const name of ['was-file', 'was-folder', 'gone'])
      rmSync(`${top}/${name}`, { recursive: true });
    write({ 'was-file/a': '3', 'was-folder': '4', 'was-file.x': '', bytes: Uint8Array.of(0, 255) });
    await expectSameAsGit();

    git('config', 'core.filemode', 'false');
    chmodSync(`${top}/run`, 0o644);
    write({ run: 'edited' });
    await expectSameAsGit();
    expect(git('reflog', '--format=%gs')).toMatch(/^commit: Ours\ncommit: Ours\n/);
  });

  test('in a subfolder, only the chosen files go in, and what was staged stays so', async () => {
    const first = { 'app/a': '1', 'app/b': '1', 'app/c': '1', out: '1', '.gitignore': '*.log' };
    const { git, write, commit, changed } = await repository(first, { folder: '/app' });
    write({ 'app/a': '2', 'app/b': 'staged', out: '2', 'app/x.log': '', 'app/later': 'x' });
    git('add', 'app/b', 'out');
    git('add', '--intent-to-add', 'app/later');
    write({ 'app/b': 'unstaged' });
    await commit('a', 'x.log', '../out');
    expect(git('show', '--name-only', '--format=%an %s')).toBe('Tester Ours\n\napp/a\n');
    expect(git('status', '--porcelain')).toBe('MM app/b\n A app/later\nM  out\n');
    expect(git('show', ':app/b')).toBe('staged');
    expect(changed()).toEqual({ b: 'modified', later: 'added' });
  });

  test('a linked working tree commits to its own branch', async () => {
    const { top, home, git } = await repository({ a: '1' });
    const other = `${top}-other`;
    git('worktree', 'add', '-b', 'side', other);
    writeFiles(other, { a: '2' });
    const { host } = await startHost(other, home);
    await host.request(CHANGES.commit, { paths: [`${other}/a`], message: 'Side' });
    expect([git('show', 'side:a'), git('show', 'main:a')]).toEqual(['2', '1']);
    expect(gitIn(other, home)('status', '--porcelain')).toBe('');
  });

  test('a repository is started, and asks for an identity that is missing', async () => {
    const options = { config: '', init: false };
    const { root, git, host, seen, commit } = await repository({ a: '1', 'a.jpbc': '' }, options);
    expect(seen.status).toBeNull();
    await host.request(CHANGES.startRepository);
    expect(seen.status).toMatchObject({ branch: 'main', head: null, hasIdentity: false });
    await expect(commit('a')).rejects.toThrow('Git needs your name and email address.');
    const identity = { name: 'Tëster #1', email: 'tester@example.com' };
    const paths = [`${root}/a`, `${root}/.gitignore`];
    await host.request(CHANGES.commit, { paths, message: '# One\n\nTwo', identity });
    expect(git('log', '--format=%an|%B')).toBe('Tëster #1|# One\n\nTwo\n\n');
    expect([git('config', 'user.name'), git('status', '--porcelain')]).toEqual(['Tëster #1\n', '']);
    await expect(host.request(CHANGES.startRepository)).rejects.toThrow('already');
  });

  test('what only git can do is refused, and nothing is touched', async () => {
    const { top, git, write, commit, changed } = await repository({ a: '1\n', b: '1\n' });
    const state = () => [readFileSync(`${top}/.git/index`), git('rev-parse', 'HEAD')];
    async function expectRefusal(reason: string) {
      const before = state();
      await expect(commit('b')).rejects.toThrow(reason);
      expect(state()).toEqual(before);
      expect(changed()).toMatchObject({ b: 'modified' });
    }
    git('checkout', '-b', 'side');
    write({ a: 'side\n' });
    git('commit', '-am', 'Side');
    git('checkout', 'main');
    write({ a: 'main\n' });
    git('commit', '-am', 'Main');
    expect(() => git('merge', 'side')).toThrow();
    write({ b: '2\n' });
    await expectRefusal('A merge is in progress');
    expect(changed().a).toBe('conflicted');
    git('merge', '--abort');

    git('update-index', '--index-version', '4');
    await expectRefusal('only git reads');
    expect(changed()).toEqual({ b: 'modified' });
    git('update-index', '--index-version', '2');
    git('update-index', '--split-index');
    await expectRefusal('only git reads');
    git('update-index', '--no-split-index');
    const index = readFileSync(`${top}/.git/index`);
    write({ '.git/index': index.subarray(0, 40) });
    await expectRefusal('damaged');
    write({ '.git/index': index, '.git/index.lock': 'theirs' });
    await expectRefusal('Git is using the repository');
    rmSync(`${top}/.git/index.lock`);

    write({ '.git/info/attributes': 'b filter=shout' });
    git('config', 'filter.shout.clean', 'touch ran');
    await expectRefusal('filter=shout');
    expect(existsSync(`${top}/ran`)).toBe(false);
    rmSync(`${top}/.git/info/attributes`);
    write({ '...': '' });
    await expect(commit('b', '...')).rejects.toThrow('Cannot commit: The filepath "..."');
    rmSync(`${top}/...`);
    await commit('b');
    expect(git('status', '--porcelain')).toBe('');
  });

  test('a new project ignores its byte code', () => {
    const cwd = temporaryFolder();
    joop(['new', 'demo'], { cwd });
    expect(joop(['build', 'main.jp'], { cwd: `${cwd}/demo` }).status).toBe(0);
    const git = gitIn(`${cwd}/demo`, `${cwd}/home`);
    git('init');
    expect(git('status', '--porcelain', '--ignored')).toBe(
      '?? .gitignore\n?? joopathon.json\n?? main.jp\n!! main.jpbc\n!! main.jpbc.map\n',
    );
  });

  test('a repository of another kind says so', async () => {
    const { git, seen } = await repository({ a: '1' }, { init: false });
    git('init', '--object-format=sha256');
    git('add', 'a');
    git('commit', '-m', 'First');
    await expect.poll(() => seen.status?.obstacle, PATIENCE).toContain('it uses sha256');
  });

  test('what git does outside shows by itself', async () => {
    const { top, git, seen, write, changed } = await repository({ a: '1' }, { init: false });
    git('init', '-b', 'main');
    await expect.poll(changed, PATIENCE).toEqual({ a: 'added' });
    git('add', 'a');
    git('commit', '-m', 'First');
    await expect.poll(changed, PATIENCE).toEqual({});
    git('checkout', '-b', 'topic/x');
    await expect.poll(() => seen.status?.branch, PATIENCE).toBe('topic/x');
    write({ '.hidden/in/a': '1' });
    await expect.poll(changed, PATIENCE).toEqual({ '.hidden/in/a': 'added' });
    write({ '.hidden/in/b': '1', '.git/info/exclude': 'in/a\n.hidden/in/a' });
    await expect.poll(changed, PATIENCE).toEqual({ '.hidden/in/b': 'added' });
    rmSync(`${top}/.git`, { recursive: true });
    await expect.poll(() => seen.status, PATIENCE).toBeNull();
  });

  test("a file's history follows a rename, and reads any encoding", async () => {
    const wide = (text: string) => Buffer.from(`\ufeff${text}\r\n`, 'utf16le');
    const { root, git, host, write } = await repository({ old: wide('one'), bytes: '\0\0\0\x01' });
    git('mv', 'old', 'new');
    git('commit', '-m', 'Rename');
    git('commit', '--allow-empty', '-m', 'Other');
    write({ new: wide('two') });
    git('commit', '-am', 'Edit');
    await host.request(CHANGES.follow);
    const path = `${root}/new`;
    const versions = await host.request(CHANGES.versions, { path });
    expect(versions.map(({ summary }) => summary)).toEqual(
      ['Edit', 'Rename', 'First'].map((subject) => `${subject} (Tester)`),
    );
    expect((await host.request(CHANGES.read, { path, ...versions[2] })).text).toBe('one\n');
    expect((await host.request(CHANGES.committed, { path }))?.text).toBe('two\n');
    await expect(host.request(CHANGES.committed, { path: `${root}/bytes` })).rejects.toThrow(
      'bytes is not a text file.',
    );
  });
});
