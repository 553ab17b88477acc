import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { HostClient } from '../../shared/protocol/client';
import { FILES } from '../../shared/protocol/files';
import { MOST_MATCHES, SEARCH } from '../../shared/protocol/search';
import type { FileMatches } from '../../shared/tools/search/matches';
import { writeFiles } from '../support/folders';
import { hostWith } from '../support/host';
import { joop } from '../support/joop';

const ENDLESS = { 'a.txt': `${'a'.repeat(60)}!` };
let lastId = 0;

async function search(
  host: HostClient,
  text: string,
  buffers = [] as { path: string; text: string }[],
) {
  const id = ++lastId;
  const files: FileMatches[] = [];
  host.on(SEARCH.found, (batch) => batch.id === id && files.push(...batch.files));
  const query = { text, regexp: true, caseSensitive: false, wholeWord: false, replacement: '' };
  return { end: await host.request(SEARCH.start, { id, query, buffers }), files };
}

test('a search prefers unsaved text, and passes over tool folders, binary files and links', async () => {
  const { host, root, sandbox } = await hostWith({
    'a.jp': 'needle',
    'lib/b.jp': 'hay\r\n  a needle',
    '.git/c': 'needle',
    'node_modules/d.jp': 'needle',
    'e.bin': 'needle\0\0\x01\x02',
  });
  writeFiles(sandbox, { 'outside.txt': 'needle' });
  symlinkSync(`${sandbox}/outside.txt`, `${root}/link.txt`);
  const { files } = await search(host, 'needle', [{ path: `${root}/a.jp`, text: 'hay' }]);
  expect(files).toMatchObject([
    { path: `${root}/lib/b.jp`, matches: [{ line: 2, start: 8, before: 'a ', text: 'needle' }] },
  ]);
});

test('a search passes over packaged pages, maps and byte code, but not over other pages', async () => {
  const source = `defun (name) do (); # ${'name '.repeat(2000)}`;
  const { host, root } = await hostWith({ 'main.jp': source, 'own.html': '<!doctype html>name' });
  expect(joop(['dist', '--format', 'html'], { cwd: root }).status).toBe(0);
  expect(joop(['build', 'main.jp', '--debug'], { cwd: root }).status).toBe(0);
  writeFiles(root, { main: 'name', 'main.cmd': 'name', 'main.cjs': 'name' });
  const { files } = await search(host, 'name');
  expect(files.map(({ path }) => path).sort()).toEqual([`${root}/main.jp`, `${root}/own.html`]);
});

test('a search stops at its cap, and says so only if there is more', async () => {
  const { host } = await hostWith({ 'a.txt': `${'x\n'.repeat(MOST_MATCHES)}y` });
  expect((await search(host, 'x')).end).toBe('complete');
  const { end, files } = await search(host, 'x|y');
  expect([end, files[0].matches.length]).toEqual(['capped', MOST_MATCHES]);
});

test('an endless pattern blocks nothing, and gives way to Stop and to the next search', async () => {
  const { host, root } = await hostWith(ENDLESS);
  const first = search(host, '(a+)+$');
  expect(await host.request(FILES.list, { path: root })).toHaveLength(1);
  await host.request(SEARCH.stop);
  expect((await first).end).toBe('stopped');

  const [second, third] = await Promise.all([search(host, '(a+)+$'), search(host, '!')]);
  expect([second.end, third.end, third.files.length]).toEqual(['stopped', 'complete', 1]);
});

test('an endless pattern that nobody stops ends with a reason', async () => {
  const { host } = await hostWith(ENDLESS);
  await expect(search(host, '(a+)+$')).rejects.toThrow('took too long');
});
