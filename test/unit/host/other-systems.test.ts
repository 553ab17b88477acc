/** What only another system or a newer Electron does is given here to the real functions. */
import { EventEmitter } from 'node:events';
import { readdirSync, readFileSync, watch } from 'node:fs';
import { rename } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dialog, utilityProcess } from 'electron';
import { afterEach, expect, test, vi } from 'vitest';
import { isSupportedNode } from '../../../build/prepare.js';
import { explainFailedStart } from '../../../cli/desktop-ide';
import { writeAtomically } from '../../../electron/host/files/atomic-write';
import { FileWatcher } from '../../../electron/host/files/file-watcher';
import { systemError } from '../../../shared/world/file-errors';
import { nativeDesktop } from '../../../electron/main/native-desktop';
import { spawnUtilityProcess } from '../../../electron/main/spawn-utility-process';
import { temporaryFolder } from '../../support/joop';

vi.mock('electron', () => ({
  dialog: { showOpenDialog: vi.fn(async () => ({ canceled: true })) },
  utilityProcess: { fork: vi.fn(() => new EventEmitter()) },
}));
vi.mock('node:fs', async (original) => {
  const real = await original<typeof import('node:fs')>();
  return { ...real, watch: vi.fn(real.watch) };
});
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  return { ...real, rename: vi.fn(real.rename) };
});

const { platform } = process;
const runOn = (value: string) => Object.defineProperty(process, 'platform', { value });

afterEach(() => {
  runOn(platform);
  vi.mocked(rename).mockReset();
  vi.doUnmock('node:path');
});

test('on Windows a save outlasts a scanner, and gives up on a file that stays held', async () => {
  const folder = temporaryFolder({ 'a.jp': 'old' });
  runOn('win32');
  for (const code of ['EPERM', 'EACCES', 'EBUSY']) {
    vi.mocked(rename).mockRejectedValueOnce(systemError(code));
  }
  await writeAtomically(`${folder}/a.jp`, 'new');
  vi.mocked(rename).mockRejectedValue(systemError('EBUSY'));
  await expect(writeAtomically(`${folder}/a.jp`, 'newer')).rejects.toThrow('EBUSY');
  expect([readdirSync(folder), readFileSync(`${folder}/a.jp`, 'utf8')]).toEqual([['a.jp'], 'new']);
});

test('on Windows the disk and the language server spell a drive alike', async () => {
  vi.resetModules();
  vi.doMock('node:path', async (original) => (await original<typeof import('node:path')>()).win32);
  const { absolutePath } = await import('../../../electron/host/system/disk');
  const { pathOfFileUri } = await import('../../../electron/host/lsp/served-files');
  expect(absolutePath('c:\\proj\\main.jp')).toBe('C:/proj/main.jp');
  expect(pathOfFileUri('file:///c%3A/proj/main.jp')).toBe('C:/proj/main.jp');
});

test('a watcher event with no name reports the whole folder', () => {
  const folder = temporaryFolder();
  const [watcher, heard] = [new FileWatcher(), vi.fn()];
  watcher.onChange(heard);
  watcher.watchFolder(folder);
  vi.mocked(watch).mock.results.at(-1)!.value.emit('change', 'change', null);
  watcher.watchProject(null);
  expect(heard).toHaveBeenCalledWith([{ path: folder, kind: 'changed' }]);
});

test("a utility process's fatal error ends that process alone", () => {
  const onExit = vi.fn();
  spawnUtilityProcess('worker.cjs', [], { onMessage: vi.fn(), onExit });
  const child = vi.mocked(utilityProcess.fork).mock.results[0].value;
  child.emit('error', 'FatalError', 'heap', '{}');
  child.emit('exit', 1);
  expect(onExit).toHaveBeenCalledOnce();
});

test('with no project, Open Folder starts at home', async () => {
  const window = { native: { webContents: new EventEmitter() } };
  await nativeDesktop(window as never).pick({ kind: 'folder', title: 'Open Folder' });
  expect(dialog.showOpenDialog).toHaveBeenCalledWith(
    window.native,
    expect.objectContaining({ defaultPath: homedir() }),
  );
});

test('npm start takes the versions of Node that Vite does', () => {
  const versions = ['18.20.0', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '24.0.0'];
  expect(versions.filter(isSupportedNode)).toEqual(['20.19.0', '22.12.0', '24.0.0']);
});

test.skipIf(platform === 'win32')('a sandbox that AppArmor stops is given its remedy', () => {
  const said =
    '[1:FATAL:setuid_sandbox_host.cc(163)] The SUID sandbox helper binary was found, but is not configured correctly.\n';
  expect(explainFailedStart("/it's/electron", said)).toContain(
    "sudo chmod 4755 '/it'\\''s/chrome-sandbox'",
  );
  expect(explainFailedStart('/electron', 'a\nb\n')).toBe('Electron did not start (b)');
});
