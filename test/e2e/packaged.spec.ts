/** The Linux folder that electron-builder makes, with its archive and its fuses. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { ROOT } from '../../build/paths.js';
import { makeTemporaryFolder, removeFolder } from '../support/folders';
import { expect, needsElectron, test } from './support';

const BUILD_MILLISECONDS = 10 * 60_000;
/** In the executable, a version, a count and then one digit for each fuse follow this. */
const FUSE_SENTINEL = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';

needsElectron();
test.skip(process.platform !== 'linux', 'Only the Linux folder is tested.');
test.skip(
  Boolean(process.env.ELECTRON_OVERRIDE_DIST_PATH) && !process.env.JOOP_ELECTRON_DIST,
  'Electron is not from its own download, so JOOP_ELECTRON_DIST must name one to package.',
);

let output: string;
let executablePath: string;

test.beforeAll(() => {
  test.setTimeout(BUILD_MILLISECONDS);
  output = makeTemporaryFolder();
  const args = [`${ROOT}/build/package.js`, '--linux', 'dir', `-c.directories.output=${output}`];
  execFileSync(process.execPath, args, { stdio: 'pipe' });
  const folder = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`;
  executablePath = `${output}/${folder}/joopathon-studio`;
});
test.afterAll(() => removeFolder(output));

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
