import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import type { HostClient } from '../../shared/protocol/client';
import { FILES, type FileChange } from '../../shared/protocol/files';
import { writeFiles } from '../support/folders';
import { hostWith } from '../support/host';

function watchChanges(host: HostClient) {
  const changes: FileChange[] = [];
  host.on(FILES.changed, (batch) => changes.push(...batch));
  return async (path: string, kind: FileChange['kind']) => {
    await vi.waitFor(() => expect(changes).toContainEqual({ path, kind }), 20_000);
    changes.length = 0;
  };
}

test('a folder lists folders first, then names in their natural order', async () => {
  const files = { 'b10.jp': '', 'B2.jp': '', 'a.jp': '', 'z/x.jp': '', '.git/HEAD': '' };
  const { host, root } = await hostWith(files);
  const entries = await host.request(FILES.list, { path: root });
  expect(entries.map(({ name }) => name)).toEqual(['z', 'a.jp', 'B2.jp', 'b10.jp']);
});

test('the list of all files leaves out tool folders and follows no link', async () => {
  const { host, root } = await hostWith({ 'a.jp': '', 'b/c.jp': '', 'node_modules/d.jp': '' });
  fs.symlinkSync('..', `${root}/b/loop`);
  const { paths } = await host.request(FILES.listAll);
  expect(paths.filter((path) => path.endsWith('.jp'))).toEqual(['a.jp', 'b/c.jp']);
});

test('what is not text, is too large or would never end is refused', async () => {
  const { host, root } = await hostWith({ 'a.png': new Uint8Array(64), 'big.jp': '' });
  fs.truncateSync(`${root}/big.jp`, 2 ** 30);
  execFileSync('mkfifo', [`${root}/pipe`]);
  const failure = (name: string) =>
    host.request(FILES.read, { path: `${root}/${name}` }).catch(({ kind }) => kind);
  const kinds = await Promise.all(['a.png', 'big.jp', 'pipe', 'none.jp'].map(failure));
  expect(kinds).toEqual(['binary', 'too-large', 'binary', 'missing']);
});

test('creating and renaming never overwrite', async () => {
  const { host, root } = await hostWith({ 'a.jp': 'a', 'b.jp': 'b', 'in/c.jp': '' });
  const [a, b] = [`${root}/a.jp`, `${root}/b.jp`];
  const exists = { kind: 'exists' };
  await expect(host.request(FILES.create, { path: a, kind: 'file' })).rejects.toMatchObject(exists);
  await expect(host.request(FILES.move, { from: a, to: b })).rejects.toMatchObject(exists);
  await expect(
    host.request(FILES.move, { from: `${root}/in`, to: `${root}/in/in` }),
  ).rejects.toThrow('Cannot move in into itself.');
  await host.request(FILES.move, { from: a, to: `${root}/new/A.jp` });
  expect([`${root}/new/A.jp`, b].map((path) => fs.readFileSync(path, 'utf8'))).toEqual(['a', 'b']);
});

test('where there is no trash, nothing is deleted without a second request', async () => {
  const { host, root } = await hostWith({ 'in/a.jp': '' });
  expect(await host.request(FILES.trash, { path: `${root}/in` })).toBe(false);
  expect(fs.readdirSync(root)).toEqual(['in']);
  await host.request(FILES.delete, { path: `${root}/in` });
  expect(fs.readdirSync(root)).toEqual([]);
});

test('changes from outside are reported, also in a folder that was made anew', async () => {
  const { host, root } = await hostWith({ 'in/a.jp': '' });
  const reported = watchChanges(host);
  const path = `${root}/in/a.jp`;
  await host.request(FILES.read, { path });

  fs.writeFileSync(path, 'edited');
  await reported(path, 'changed');
  fs.rmSync(path);
  await reported(path, 'deleted');

  fs.rmSync(`${root}/in`, { recursive: true });
  writeFiles(root, { 'in/deep/b.jp': '' });
  await reported(`${root}/in/deep/b.jp`, 'changed');
  fs.writeFileSync(path, 'back');
  await reported(path, 'changed');
});

test('a project of 20,000 files is listed and watched', async () => {
  const names = Array.from({ length: 20_000 }, (_, n) => `part-${n % 200}/file-${n}.jp`);
  const { host, root } = await hostWith(Object.fromEntries(names.map((name) => [name, ''])));
  const reported = watchChanges(host);
  const { paths, complete } = await host.request(FILES.listAll);
  expect([new Set(paths), complete]).toEqual([new Set(names), true]);
  expect(await host.request(FILES.list, { path: `${root}/part-199` })).toHaveLength(100);
  fs.rmSync(`${root}/${names.at(-1)}`);
  await reported(`${root}/${names.at(-1)}`, 'deleted');
});
