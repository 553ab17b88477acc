import * as fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { BACKUPS } from '../../shared/protocol/backups';
import { SHELL } from '../../shared/protocol/shell';
import { STORAGE } from '../../shared/protocol/storage';
import { WORKSPACE } from '../../shared/protocol/workspace';
import { DEFAULT_FORMAT } from '../../shared/text/encoding';
import { writeFiles } from '../support/folders';
import { connect, hostWith, startHost } from '../support/host';
import { temporaryFolder } from '../support/joop';

const backupOf = (id: string, path: string | null) => {
  return { id, path, name: id, text: `text of ${id}`, format: DEFAULT_FORMAT, stamp: null };
};

const historyIsStored = (home: string) =>
  vi.waitFor(() => fs.accessSync(`${home}/data/history.json`), 20_000);

test('a folder opens with its name and entry, and a file opens the project around it', async () => {
  const manifest = '{ "name": "Demo", "main": "src/go.jp" }';
  const { opened, root, home } = await hostWith({ 'joopathon.json': manifest, 'src/go.jp': '' });
  const project = {
    root,
    name: 'Demo',
    entry: `${root}/src/go.jp`,
    manifestProblems: [],
    libraries: [],
  };
  expect(opened).toEqual({ project, file: null, notices: [] });
  const byFile = await startHost(project.entry, home);
  expect(byFile.opened).toEqual({ project, file: project.entry, notices: [] });
});

test('a project with a bad manifest opens, with the place and the cause', async () => {
  const { opened, root } = await hostWith({ 'joopathon.json': '{\n  "name" "x"\n}' });
  expect(opened.project?.root).toBe(root);
  expect(opened.project?.manifestProblems).toMatchObject([
    { severity: 'error', line: 2, column: 10, message: expect.stringContaining('`:` is missing') },
  ]);
});

test('the last project, its state, the settings and the backups survive SIGKILL', async () => {
  const { host, server, root, home } = await hostWith({ 'a.jp': '' });
  const [kept, untitled] = [backupOf('a', `${root}/a.jp`), backupOf('b', null)];
  await Promise.all([
    host.request(STORAGE.write, { project: null, key: 'theme', value: 'dark' }),
    host.request(STORAGE.write, { project: null, key: 'zoom', value: 2 }),
    host.request(STORAGE.write, { project: root, key: 'tabs', value: ['a.jp'] }),
    ...[kept, untitled, backupOf('c', null)].map((each) => host.request(BACKUPS.write, each)),
    host.request(BACKUPS.discard, { id: 'c' }),
    historyIsStored(home),
  ]);
  await server.kill();

  const { host: next, opened } = await startHost(null, home);
  expect(opened.project?.root).toBe(root);
  expect(await next.request(STORAGE.read, { project: null })).toEqual({ theme: 'dark', zoom: 2 });
  expect(await next.request(STORAGE.read, { project: root })).toEqual({ tabs: ['a.jp'] });
  expect(new Set(await next.request(BACKUPS.list))).toEqual(new Set([kept, untitled]));
});

test('a folder that has gone gives a notice, and its unsaved text comes back', async () => {
  const { host, server, root, home } = await hostWith({ 'a.jp': '' });
  await host.request(BACKUPS.write, backupOf('a', `${root}/a.jp`));
  await historyIsStored(home);
  await server.kill();
  fs.rmSync(root, { recursive: true });

  const { host: next, opened } = await startHost(null, home);
  expect(opened.project).toBeNull();
  expect(opened.notices).toEqual([`Cannot open ${root}: there is no such file or folder.`]);
  expect(await next.request(BACKUPS.list)).toEqual([backupOf('a', null)]);
});

test("another project's backups wait for it, and the user is told", async () => {
  const { host, root, home } = await hostWith({ 'a.jp': '' });
  await host.request(BACKUPS.write, backupOf('a', `${root}/a.jp`));
  const { host: other, opened } = await startHost(temporaryFolder(), home);
  expect(await other.request(BACKUPS.list)).toEqual([]);
  expect(opened.notices).toEqual([`There is unsaved text in ${root}. Open it to get that back.`]);
});

test.each(['page', 'server'])(
  'a second %s can neither take nor discard a backup until the first has gone',
  async (kind) => {
    const { host, server, socket, root, home } = await hostWith({ 'a.jp': '' });
    const backup = backupOf('a', `${root}/a.jp`);
    await host.request(BACKUPS.write, backup);
    const { host: second } = await (kind === 'page' ? connect(server) : startHost(root, home));
    const { notices } = await second.request(WORKSPACE.restore);
    expect(notices).toEqual(['Another window has unsaved changes to a.']);
    expect(await second.request(BACKUPS.list)).toEqual([]);
    await second.request(BACKUPS.discard, { id: 'a' });

    await (kind === 'page' ? socket.close() : server.kill());
    await expect.poll(() => second.request(BACKUPS.list), { timeout: 20_000 }).toEqual([backup]);
    const { host: third } = await startHost(root, home);
    expect(await third.request(BACKUPS.list)).toEqual([]);
  },
);

test('the server comes back on the port that it had for a project, or takes another', async () => {
  const portOf = ({ server }: { server: { url: string } }) => new URL(server.url).port;
  const first = await hostWith({});
  const other = await startHost(temporaryFolder(), first.home);
  await Promise.all([first.server.kill(), other.server.kill()]);
  expect(portOf(await startHost(first.root, first.home))).toBe(portOf(first));
  expect(portOf(await startHost(first.root, first.home))).not.toBe(portOf(first));
});

test.each([
  ['{ "formatVersion": 1, "val', 'was damaged'],
  ['\0\0\0\0\0\0', 'was damaged'],
  ['{ "formatVersion": 1, "values": [] }', 'was damaged'],
  ['{ "formatVersion": 2, "values": {} }', 'is from a newer version'],
])('settings of %j are set aside with a notice', async (content, cause) => {
  const home = temporaryFolder({ 'data/settings.json': content });
  const { host, opened } = await startHost(null, home);
  expect(opened.notices).toEqual([expect.stringContaining(`settings.json ${cause}`)]);
  expect(await host.request(STORAGE.read, { project: null })).toEqual({});
  expect(fs.readFileSync(`${home}/data/settings.json.old`, 'utf8')).toBe(content);
});

test('the IDE starts where it can store nothing', async () => {
  const home = temporaryFolder({ data: 'a file, where a folder should be' });
  const { host, opened } = await startHost(temporaryFolder({ 'main.jp': '' }), home);
  expect(opened.project?.entry).toMatch(/main\.jp$/);
  await expect(host.request(BACKUPS.write, backupOf('a', null))).rejects.toThrow('Cannot back up');
});

test('what format 1 stored is still read', async () => {
  const home = temporaryFolder();
  fs.cpSync('test/fixtures/storage/format-1', `${home}/data`, { recursive: true });
  const { host, opened } = await startHost(null, home);
  expect(opened.notices).toEqual([]);
  expect(fs.readFileSync(`${home}/data/ports.json`, 'utf8')).toContain('"port": 45871');
  expect(await host.request(STORAGE.read, { project: null })).toEqual({ sample: { size: 15 } });
  expect(await host.request(WORKSPACE.recent)).toEqual([{ root: '/projects/demo', name: 'demo' }]);
  expect(await host.request(BACKUPS.list)).toMatchObject([{ text: 'println "kept";\n' }]);
});

test("an example opens as the user's own copy, which keeps their edits", async () => {
  const home = temporaryFolder();
  const { host } = await startHost(null, home);
  const [{ id }] = await host.request(WORKSPACE.examples);
  const { project } = await host.request(WORKSPACE.openExample, { id });
  expect(project?.root).toBe(`${home}/Joopathon/${id}`);
  fs.writeFileSync(project!.entry!, 'edited');
  await host.request(WORKSPACE.openExample, { id });
  expect(fs.readFileSync(project!.entry!, 'utf8')).toBe('edited');
});

test.each([
  ['a project', { 'Joopathon/maze/joopathon.json': '{ "name": "Maze" }' }],
  ['a folder', { 'Joopathon/maze/main.jp': 'mine' }],
  ['a file', { 'Joopathon/maze': 'mine' }],
])("an example's copy takes a number where %s of the user's has its name", async (_, files) => {
  const home = temporaryFolder(files);
  const { host } = await startHost(null, home);
  const open = async () => (await host.request(WORKSPACE.openExample, { id: 'maze' })).project!;
  const { root, entry } = await open();
  expect(root).toBe(`${home}/Joopathon/maze-2`);
  expect(fs.readFileSync(entry!)).toEqual(fs.readFileSync('examples/maze/main.jp'));

  fs.rmSync(`${home}/Joopathon/maze`, { recursive: true });
  fs.appendFileSync(`${root}/joopathon.json`, 'broken');
  expect((await open()).root).toBe(root);
});

test('a new project opens, and never takes the place of another', async () => {
  const { host } = await startHost(null, temporaryFolder());
  const { projectsFolder: parent } = await host.request(SHELL.info);
  const create = (name: string) =>
    host.request(WORKSPACE.create, { parent, name, template: 'basic' });
  expect((await create('née')).project?.entry).toBe(`${parent}/née/main.jp`);
  writeFiles(parent, { 'taken/notes.txt': '' });
  await expect(create('taken')).rejects.toMatchObject({ kind: 'exists' });
  await expect(create('../up')).rejects.toThrow('cannot be the name of a folder');
});
