/** The product as npm installs it, outside the checkout. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../build/paths.js';
import {
  environmentWithHome,
  makeTemporaryFolder,
  removeFolder,
  writeFiles,
} from '../support/folders';
import { descendantsOf } from '../support/processes';
import { expect, isElectron, test } from './support';

const INSTALL_MILLISECONDS = 15 * 60_000;

function command(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Each gives what to install. */
const SOURCES: Record<string, (sandbox: string) => string> = {
  'npm pack': (sandbox) => {
    const lines = command(ROOT, 'npm', 'pack', '--pack-destination', sandbox).split('\n');
    return `${sandbox}/${lines.at(-1)}`;
  },
  // A repository of its own, so that what is tested is the files as they stand, committed or not.
  'a git URL': (sandbox) => {
    const repository = `${sandbox}/repository`;
    const listed = command(ROOT, 'git', 'ls-files', '-z', '-co', '--exclude-standard').split('\0');
    for (const path of listed.filter((path) => path !== '' && existsSync(`${ROOT}/${path}`))) {
      cpSync(`${ROOT}/${path}`, `${repository}/${path}`);
    }
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
    command(repository, 'git', 'init');
    command(repository, 'git', 'add', '--all');
    command(repository, 'git', ...identity, 'commit', '--quiet', '--message', 'All');
    return `git+${pathToFileURL(repository).href}`;
  },
};

test.skip(process.platform === 'win32', 'It starts npm and joop without a shell.');

for (const [name, prepare] of Object.entries(SOURCES)) {
  test.describe(`installed from ${name}`, () => {
    test.describe.configure({ mode: 'serial' });
    let sandbox: string;
    let joop: string;
    let project: string;

    function startJoop(...args: string[]) {
      const env = environmentWithHome(`${sandbox}/home`);
      const child = spawn(joop, args, { cwd: project, env, stdio: ['ignore', 'pipe', 'ignore'] });
      const exited = once(child, 'exit');
      return { child, end: () => Promise.all([exited, child.kill()]) };
    }

    test.beforeAll(() => {
      test.setTimeout(INSTALL_MILLISECONDS);
      sandbox = makeTemporaryFolder();
      const place = `${sandbox}/place`;
      [joop, project] = [`${place}/node_modules/.bin/joop`, `${sandbox}/project`];
      writeFiles(project, { 'main.jp': 'println (* 6 7);' });
      mkdirSync(place);
      const options = ['--prefix', place, '--prefer-offline', '--no-audit', '--no-fund'];
      command(place, 'npm', 'install', ...options, prepare(sandbox));
    });
    test.afterAll(() => removeFolder(sandbox));

    test('joop runs, builds and distributes', () => {
      expect(command(project, joop, 'run')).toBe('42');
      command(project, joop, 'build');
      expect(command(project, joop, 'run', 'project.jpbc')).toBe('42');
      command(project, joop, 'dist', '--format', 'zip');
      command(project, 'unzip', 'project.zip', '-d', 'unpacked');
      expect(command(project, 'unpacked/project')).toBe('42');
    });

    test('joop serve serves the IDE', async () => {
      const { child, end } = startJoop('serve', '.');
      try {
        const [url] = await once(child.stdout, 'data');
        const response = await fetch(String(url).trim());
        expect(await response.text()).toContain('<script type="module"');
      } finally {
        await end();
      }
    });

    test('joop ide opens the window', async () => {
      expect(existsSync(`${sandbox}/place/node_modules/electron/install.js`)).toBe(true);
      test.skip(!isElectron, 'Electron cannot be had here.');
      const { child, end } = startJoop('ide', '.');
      try {
        // The host starts a spare worker only once its page has loaded and connected.
        const spares = () => descendantsOf(child.pid!, 'node.mojom.NodeService').length;
        await expect.poll(spares, { timeout: 60_000 }).toBeGreaterThan(0);
      } finally {
        await end();
      }
    });
  });
}
