import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import type { HostClient } from '../../shared/protocol/client';
import { FILES } from '../../shared/protocol/files';
import { DEFAULT_FORMAT } from '../../shared/text/encoding';
import { hostWith, startHost } from '../support/host';

const read = (path: string) => fs.readFileSync(path, 'utf8');

function save(host: HostClient, path: string, text: string, expected: string | null = null) {
  return host.request(FILES.save, { path, text, format: DEFAULT_FORMAT, expected });
}

function works([command, ...args]: string[]): boolean {
  return spawnSync(command, [...args, 'true']).status === 0;
}

test('a save keeps the encoding, the mark and the line ends', async () => {
  const encode = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const { host, root } = await hostWith({ 'a.jp': encode('é\r\n') });
  const path = `${root}/a.jp`;
  const { text, format, stamp } = await host.request(FILES.read, { path });
  await host.request(FILES.save, { path, text: `${text}ü\n`, format, expected: stamp });
  expect(fs.readFileSync(path)).toEqual(encode('é\r\nü\r\n'));
});

test('text that does not fit the encoding is not saved', async () => {
  const { host, root } = await hostWith({ 'a.jp': Uint8Array.of(0xe9) });
  const path = `${root}/a.jp`;
  const { format } = await host.request(FILES.read, { path });
  const result = await host.request(FILES.save, { path, text: 'éλ', format, expected: null });
  expect(result).toEqual({ kind: 'unencodable', character: 'λ' });
  expect([...fs.readFileSync(path)]).toEqual([0xe9]);
});

test('a save keeps the mode and goes through a symbolic link', async () => {
  const { host, root } = await hostWith({ 'real/a.jp': 'old' });
  fs.chmodSync(`${root}/real/a.jp`, 0o771);
  fs.symlinkSync('real/a.jp', `${root}/link.jp`);
  await save(host, `${root}/link.jp`, 'new');
  expect(fs.readlinkSync(`${root}/link.jp`)).toBe('real/a.jp');
  expect(read(`${root}/real/a.jp`)).toBe('new');
  expect(fs.statSync(`${root}/real/a.jp`).mode & 0o777).toBe(0o771);
});

test('saves sent at once land in order, and do not conflict with each other', async () => {
  const { host, root } = await hostWith({ 'a.jp': 'old' });
  const path = `${root}/a.jp`;
  const { stamp } = await host.request(FILES.read, { path });
  const texts = ['a'.repeat(3_000_000), 'b'.repeat(10_000), 'last'];
  const results = await Promise.all(texts.map((text) => save(host, path, text, stamp)));
  expect(results.map(({ kind }) => kind)).toEqual(['saved', 'saved', 'saved']);
  expect(read(path)).toBe('last');
});

test("another program's edit is not overwritten, even at the same size and time", async () => {
  const { host, root } = await hostWith({ 'a.jp': 'old' });
  const path = `${root}/a.jp`;
  const { stamp } = await host.request(FILES.read, { path });
  const { atime, mtime } = fs.statSync(path);
  fs.writeFileSync(path, 'new');
  fs.utimesSync(path, atime, mtime);

  const theirs = await host.request(FILES.stamp, { path });
  expect(await save(host, path, 'mine', stamp)).toEqual({ kind: 'conflict', stamp: theirs });
  expect(read(path)).toBe('new');
  await save(host, path, 'mine', theirs);
  expect(read(path)).toBe('mine');
});

test('going back to a version that the IDE once saved counts as an edit too', async () => {
  const { host, root } = await hostWith({});
  const path = `${root}/a.jp`;
  await save(host, path, 'first');
  fs.writeFileSync(path, 'second');
  const { stamp } = await host.request(FILES.read, { path });
  fs.writeFileSync(path, 'first');
  expect((await save(host, path, 'second, edited', stamp)).kind).toBe('conflict');
});

test('a file is saved again after its whole project was deleted', async () => {
  const { host, root } = await hostWith({ 'deep/a.jp': 'old' });
  const path = `${root}/deep/a.jp`;
  const { stamp } = await host.request(FILES.read, { path });
  fs.rmSync(root, { recursive: true });
  await save(host, path, 'mine', stamp);
  expect(read(path)).toBe('mine');
});

test('SIGKILL during saves leaves one whole version', async () => {
  const versions = ['a', 'b'].map((letter) => letter.repeat(4_000_000));
  const { root, home, server: first } = await hostWith({ 'a.jp': versions[0] });
  await first.kill();
  for (const delay of [0, 1, 2, 4, 8]) {
    const { host, server } = await startHost(root, home);
    const watcher = fs.watch(root);
    const writing = new Promise((resolve) => watcher.once('change', resolve));
    for (let turn = 0; turn < 4; turn++) {
      save(host, `${root}/a.jp`, versions[turn % 2]).catch(() => undefined);
    }
    await writing;
    if (delay > 0) await sleep(delay);
    await server.kill();
    watcher.close();
    expect(versions.includes(read(`${root}/a.jp`))).toBe(true);
  }
  const { host } = await startHost(root, home);
  expect(await host.request(FILES.list, { path: root })).toEqual([
    { name: 'a.jp', isFolder: false },
  ]);
});

// To the writer, a limit on file size is a disk that fills: a short write, then an error.
const SIZE_LIMITED = ['sh', '-c', 'ulimit -f 64 && exec "$@"', 'sh'];

test.runIf(works(SIZE_LIMITED))('a write that is cut short keeps the old bytes', async () => {
  const { host, root } = await hostWith({ 'a.jp': 'old' }, { wrapper: SIZE_LIMITED });
  await expect(save(host, `${root}/a.jp`, 'x'.repeat(200_000))).rejects.toMatchObject({
    kind: 'disk-full',
    message: 'Cannot save a.jp: the disk takes no file that large.',
  });
  expect([fs.readdirSync(root), read(`${root}/a.jp`)]).toEqual([['a.jp'], 'old']);
});

/** Runs a command with a file system of 64 kB, which only it can see, over a folder. */
function onSmallDisk(folder: string): string[] {
  const script = 'mount -t tmpfs -o size=64k small "$0" && exec "$@"';
  return ['unshare', '--map-root-user', '--mount', 'sh', '-c', script, folder];
}

test.runIf(works(onSmallDisk('/mnt')))('a full disk keeps the old bytes', async () => {
  const { root, home } = await hostWith({});
  const { host } = await startHost(root, home, onSmallDisk(root));
  const path = `${root}/a.jp`;
  await save(host, path, 'old');
  await expect(save(host, path, 'x'.repeat(200_000))).rejects.toMatchObject({
    kind: 'disk-full',
    message: 'Cannot save a.jp: the disk is full.',
  });
  expect((await host.request(FILES.read, { path })).text).toBe('old');
  expect((await save(host, path, 'y'.repeat(40_000))).kind).toBe('saved');
});

// Root may write anywhere, unless it gives up that right.
const UNPRIVILEGED =
  process.getuid?.() === 0
    ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-all']
    : ['env'];

test.runIf(works(UNPRIVILEGED)).each([
  ['file', 'in/a.jp', 0o444],
  ['folder', 'in', 0o555],
])('a read-only %s keeps the old bytes', async (_, name, mode) => {
  const { host, root } = await hostWith({ 'in/a.jp': 'old' }, { wrapper: UNPRIVILEGED });
  fs.chmodSync(`${root}/${name}`, mode);
  await expect(save(host, `${root}/in/a.jp`, 'new')).rejects.toMatchObject({
    kind: 'denied',
    message: 'Cannot save a.jp: permission is denied.',
  });
  expect(read(`${root}/in/a.jp`)).toBe('old');
  fs.chmodSync(`${root}/${name}`, 0o755);
});
