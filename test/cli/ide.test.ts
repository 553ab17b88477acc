import * as fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { listTemplates } from '../../electron/host/workspace/starters';
import { WORKSPACE } from '../../shared/protocol/workspace';
import { environmentWithHome } from '../support/folders';
import { connect, hostWith } from '../support/host';
import { joop, temporaryFolder } from '../support/joop';
import { startServer } from '../support/server';

const NO_DISPLAY = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined };
const onLinux = test.runIf(process.platform === 'linux');

test.each(listTemplates())('a new project from $id runs, and its test passes', ({ id }) => {
  const cwd = temporaryFolder();
  expect(joop(['new', 'é 1', '--template', id], { cwd }).status).toBe(0);
  expect(JSON.parse(fs.readFileSync(`${cwd}/é 1/joopathon.json`, 'utf8')).name).toBe('é 1');
  expect(joop(['check', 'é 1'], { cwd })).toMatchObject({ status: 0 });
  expect(joop(['run', 'é 1'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  const tested = joop(['test', 'é 1'], { cwd });
  expect(tested.status).toBe(0);
  expect(tested.stdout + tested.stderr).toMatch(/1 passed/);
});

test('joop new leaves a folder that is in use alone, and names the templates', () => {
  const cwd = temporaryFolder({ 'demo/main.jp': 'mine' });
  expect(joop(['new', 'demo'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is already there'),
  });
  expect(joop(['new', 'other', '--template', 'none'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There are: basic, classes'),
  });
  expect(fs.readdirSync(cwd, { recursive: true })).toHaveLength(2);
  expect(fs.readFileSync(`${cwd}/demo/main.jp`, 'utf8')).toBe('mine');
});

test('joop serve refuses a missing path, a bad port and one that is in use', async () => {
  const { server, home } = await hostWith({});
  const { port } = new URL(server.url);
  const env = environmentWithHome(home);
  expect(joop(['serve', '--port', port], { env })).toEqual({
    status: 2,
    stdout: '',
    stderr: `joop: port ${port} is in use; leave out --port to take a free one\n`,
  });
  expect(joop(['serve', '--port', '70000'], { env }).status).toBe(2);
  expect(joop(['serve', 'nowhere'], { env }).stderr).toContain('no file or folder nowhere');
});

onLinux('joop ide says why there can be no window', () => {
  expect(joop(['ide'], { env: NO_DISPLAY })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('there is no display'),
  });
});

onLinux.each([
  ['there is no display', NO_DISPLAY],
  ['Electron does not start', { DISPLAY: 'unused', ELECTRON_OVERRIDE_DIST_PATH: '/nowhere' }],
])('joop ide --or-serve serves the project if %s', async (_, variables) => {
  const root = temporaryFolder();
  const env = { ...environmentWithHome(temporaryFolder()), ...variables };
  const server = await startServer(['ide', '--or-serve', root], env);
  onTestFinished(server.kill);
  const { host } = await connect(server);
  expect((await host.request(WORKSPACE.restore)).project?.root).toBe(root);
});
