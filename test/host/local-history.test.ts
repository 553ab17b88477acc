import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';
import { LocalHistory } from '../../electron/host/local-history/local-history';
import { Storage } from '../../electron/host/storage/storage';
import { CHANGES } from '../../shared/protocol/changes';
import { FILES } from '../../shared/protocol/files';
import { writeFiles } from '../support/folders';
import { hostWith } from '../support/host';
import { temporaryFolder } from '../support/joop';

async function textsIn(history: LocalHistory, path: string) {
  const versions = await history.versions(path);
  return Promise.all(versions.map(async ({ id }) => (await history.read(path, id)).text));
}

test('saves are kept with what they replaced, and follow a move', async () => {
  const { host, root } = await hostWith({ 'lib/a.jp': Buffer.from('\ufeffone\r\n', 'utf16le') });
  const path = `${root}/lib/a.jp`;
  const { format } = await host.request(FILES.read, { path });
  const save = (text: string) => host.request(FILES.save, { path, text, format, expected: null });
  await save('two\n');
  await save('two\n');
  writeFiles(root, { 'lib/a.jp': 'theirs\n' });
  await save('three\n');
  await host.request(FILES.move, { from: path, to: `${root}/lib/b.jp` });
  await host.request(FILES.move, { from: `${root}/lib`, to: `${root}/src` });

  const moved = { path: `${root}/src/b.jp` };
  const versions = await host.request(CHANGES.versions, moved);
  const read = await Promise.all(
    versions.map((it) => host.request(CHANGES.read, { ...moved, ...it })),
  );
  expect(read.map(({ text }) => text)).toEqual(['three\n', 'theirs\n', 'two\n', 'one\n']);
  expect(read[3].format).toEqual(format);
});

test('the oldest versions go, for each file and in all', async () => {
  const folder = temporaryFolder();
  const limits = { versionsOfFile: 3, fileBytes: 10, totalBytes: 6 * 4096 };
  const history = new LocalHistory(new Storage(`${folder}/data`), limits);
  async function save(name: string, text: string) {
    await history.around(`${folder}/${name}`, async () => {
      writeFileSync(`${folder}/${name}`, text);
      return { kind: 'saved' };
    });
    return textsIn(history, `${folder}/${name}`);
  }
  for (const text of '1234') await save('a', text);
  expect(await save('a', '5')).toEqual(['5', '4', '3']);
  expect(await save('large', 'more than ten bytes')).toEqual([]);
  for (const name of 'bcdefghijk') await save(name, name);
  expect(await textsIn(history, `${folder}/a`)).toEqual([]);
  expect(await textsIn(history, `${folder}/k`)).toEqual(['k']);
  expect(readdirSync(`${folder}/data/local-history/format-1`)).toHaveLength(5);
});

test('the frozen sample of format 1 opens', async () => {
  const folder = temporaryFolder();
  cpSync(`${ROOT}/test/fixtures/local-history`, `${folder}/local-history`, { recursive: true });
  const history = new LocalHistory(new Storage(folder));
  expect(await textsIn(history, '/project/main.jp')).toEqual(['println "é";\n', 'println 1;\n']);
  expect((await history.versions('/project/main.jp'))[1].time).toBe(1_700_000_000_000);
});
