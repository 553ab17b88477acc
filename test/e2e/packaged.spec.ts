/** The IDE's deb and tar.gz, unpacked. */
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { ROOT } from '../../build/paths.js';
import { makeTemporaryFolder, removeFolder } from '../support/folders';
import { findBase } from '../support/node-base';
import { expect, needsElectron, test } from './support';

const BUILD_MILLISECONDS = 10 * 60_000;
/** In the executable, a version, a count and then one digit for each fuse follow this. */
const FUSE_SENTINEL = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';

needsElectron();
test.skip(process.platform !== 'linux', 'Only the Linux packages are tested.');
test.skip(
  Boolean(process.env.ELECTRON_OVERRIDE_DIST_PATH) && !process.env.JOOP_ELECTRON_DIST,
  'Electron is not from its own download, so JOOP_ELECTRON_DIST must name one to package.',
);

const BASE = findBase();
test.skip(BASE === undefined, 'There is no self-contained Node for the package to carry.');
test.skip(spawnSync('dpkg-deb', ['--version']).status !== 0, 'There is no dpkg-deb.');

let output: string;
let stem: string;
let executablePath: string;

function command(program: string, ...args: string[]): string {
  return execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
}

test.beforeAll(() => {
  test.setTimeout(BUILD_MILLISECONDS);
  output = makeTemporaryFolder();
  const args = ['--linux', 'tar.gz', 'deb', `-c.directories.output=${output}`];
  const env = { ...process.env, JOOP_TRIAL_PACKAGE: '1', JOOP_NODE_BASE: BASE };
  execFileSync(process.execPath, [`${ROOT}/build/package.js`, ...args], { stdio: 'pipe', env });
  stem = readdirSync(output)
    .find((name) => name.endsWith('.deb'))!
    .slice(0, -'.deb'.length);
  command('dpkg-deb', '--extract', `${output}/${stem}.deb`, `${output}/root`);
  executablePath = `${output}/root/usr/bin/joopathon-studio`;
});
test.afterAll(() => removeFolder(output));

test('the deb has a working launcher and sandbox, and the tar.gz the same files', () => {
  const entry = readFileSync(
    `${output}/root/usr/share/applications/joopathon-studio.desktop`,
    'utf8',
  );
  const [, launched] = /^Exec=(\S+) %f$/m.exec(entry)!;
  expect(realpathSync(`${output}/root${launched}`)).toBe(realpathSync(executablePath));
  const home = dirname(realpathSync(executablePath));
  expect(
    readFileSync(`${home}/resources/app.asar`).includes(
      '"desktopName": "joopathon-studio.desktop"',
    ),
  ).toBe(true);
  expect(command('dpkg-deb', '--contents', `${output}/${stem}.deb`)).toMatch(
    /^-rwsr-xr-x root\/root .*\/chrome-sandbox$/m,
  );

  command('tar', '-xzf', `${output}/${stem}.tar.gz`, '-C', output);
  expect(command('diff', '--recursive', `${output}/${stem}`, home)).toBe('');
});

test('cannot be made to act as Node, and loads only its archive', () => {
  const executable = readFileSync(executablePath);
  const start = executable.indexOf(FUSE_SENTINEL) + FUSE_SENTINEL.length + 2;
  const [runAsNode, , nodeOptions, , , onlyArchive] = executable.toString(
    'latin1',
    start,
    start + 6,
  );
  expect([runAsNode, nodeOptions, onlyArchive]).toEqual(['0', '0', '1']);
});

test('runs, debugs and packages a program', async ({ studio }) => {
  studio.executablePath = executablePath;
  const page = await studio.open({ 'main.jp': 'set answer (* 6 7);\nprintln "it is" answer;\n' });
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const printed = page.getByRole('tabpanel', { name: 'Output' });
  await press('Run');
  await expect(printed).toContainText('it is 42');

  await press('Debug');
  await press('Step over');
  await expect(page.getByRole('treeitem', { name: /answer.*42/ })).toBeVisible();
  await expect(printed).not.toContainText('it is 42');
  await press('Continue');
  await expect(printed).toContainText('it is 42');

  await press('Package');
  const dialog = page.getByRole('dialog', { name: 'Package' });
  await dialog.getByRole('radio', { name: 'Zip' }).check();
  await dialog.getByRole('button', { name: 'Package' }).click();
  await expect(dialog).toContainText('Wrote project.zip');
  execFileSync('unzip', ['-q', studio.path('project.zip'), '-d', studio.path('app')]);
  expect(String(execFileSync(studio.path('app/project')))).toBe('it is 42\n');
});

test('makes an executable where there is no Node', async ({ studio }) => {
  studio.executablePath = executablePath;
  const { PATH } = process.env;
  process.env.PATH = '';
  const page = await studio
    .open({ 'main.jp': 'println "it is" (* 6 7);\nexit 3;\n' })
    .finally(() => (process.env.PATH = PATH));
  await page.getByRole('button', { name: 'Package', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Package' });
  await dialog.getByRole('radio', { name: 'Executable' }).check();
  await dialog.getByRole('button', { name: 'Package' }).click();
  await expect(dialog).toContainText('Wrote project', { timeout: 100_000 });
  const ran = spawnSync(studio.path('project'), { encoding: 'utf8', env: { PATH: '' } });
  expect(ran).toMatchObject({ status: 3, stdout: 'it is 42\n', stderr: '' });
});
